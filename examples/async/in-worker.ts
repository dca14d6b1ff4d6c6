import { trend } from './trend.ts';

// #region start
export const startWorker = (
  work: (input: never) => unknown,
): Worker => {
  const script = `'use strict';
    onmessage = ({ data }) => postMessage((${work})(data));`;
  const url = URL.createObjectURL(
    new Blob([script], { type: 'text/javascript' }),
  );
  const worker = new Worker(url);
  URL.revokeObjectURL(url);
  return worker;
};
// #endregion

// #region ask
/** Sends one input. Wait for its answer before you send another. */
export const ask = <Output>(
  worker: Worker,
  input: unknown,
  transfer: Transferable[] = [],
) =>
  new Promise<Output>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
    worker.postMessage(input, transfer);
  });
// #endregion

// #region call
export const inWorker = async <Input, Output>(
  work: (input: Input) => Output,
  input: Input,
): Promise<Output> => {
  const worker = startWorker(work);
  try {
    return await ask<Output>(worker, input);
  } finally {
    worker.terminate();
  }
};

await inWorker(trend, [10, 10.5, 85, 11.5, 12]); // => 0.5
// #endregion
