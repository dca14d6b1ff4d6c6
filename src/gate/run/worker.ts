// A browser's Worker, on a real thread of Node's. happy-dom has none.
import { resolveObjectURL } from 'node:buffer';
import { Worker as Thread, type Transferable } from 'node:worker_threads';

// Taken now, because happy-dom's versions replace these globals while an example runs.
const { Event, EventTarget, MessageEvent } = globalThis;

/** Messages and uncaught errors share one port, which keeps them in order. */
type Letter = { readonly data: unknown } | { readonly message: string };
type Transfer = readonly Transferable[] | { readonly transfer?: readonly Transferable[] };
type Handler = ((event: Event) => void) | null;

/** Runs first on the thread: makes a worker's global scope, and then loads the script. */
const SCOPE = `
  const { parentPort, workerData } = require('node:worker_threads');
  const events = new EventTarget();
  const report = (error) => parentPort.postMessage({ message: 'Uncaught ' + String(error) });
  Object.assign(globalThis, {
    self: globalThis,
    onmessage: null,
    addEventListener: events.addEventListener.bind(events),
    removeEventListener: events.removeEventListener.bind(events),
    postMessage: (data, list = []) =>
      parentPort.postMessage({ data }, Array.isArray(list) ? list : list.transfer),
    close: () => parentPort.close(),
  });
  events.addEventListener('message', (event) => globalThis.onmessage?.(event));
  // A browser's worker outlives an uncaught error, and tells its parent of no rejection.
  process.on('uncaughtException', report).on('unhandledRejection', () => {});
  workerData.script
    .text()
    .then((source) =>
      workerData.isModule
        ? import('data:text/javascript,' + encodeURIComponent(source))
        : void (0, eval)(source),
    )
    .catch(report)
    .then(() =>
      parentPort.on('message', (data) =>
        events.dispatchEvent(new MessageEvent('message', { data })),
      ),
    );
`;

const running = new Set<BlobWorker>();

export class BlobWorker extends EventTarget {
  onmessage: Handler = null;
  onerror: Handler = null;
  readonly #thread: Thread;

  constructor(url: string | URL, { type }: { readonly type?: string } = {}) {
    super();
    const script = resolveObjectURL(String(url));
    if (!script) {
      throw new TypeError(
        `A Worker in an example needs a live address from URL.createObjectURL, not ${url}`,
      );
    }
    this.addEventListener('message', (event) => this.onmessage?.(event));
    this.addEventListener('error', (event) => this.onerror?.(event));
    this.#thread = new Thread(`{${SCOPE}}`, {
      eval: true,
      execArgv: [],
      workerData: { script, isModule: type === 'module' },
    });
    this.#thread.on('message', (letter: Letter) => this.#deliver(letter));
    running.add(this);
  }

  postMessage(data: unknown, list: Transfer = []): void {
    this.#thread.postMessage(data, Symbol.iterator in list ? list : list.transfer);
  }

  terminate(): void {
    running.delete(this);
    this.#thread.removeAllListeners('message');
    void this.#thread.terminate();
  }

  #deliver(letter: Letter): void {
    if ('data' in letter) {
      this.dispatchEvent(new MessageEvent('message', letter));
      return;
    }
    const event = Object.assign(new Event('error', { cancelable: true }), letter);
    // As in a browser, an error that no handler cancels is uncaught in the parent too.
    if (this.dispatchEvent(event)) throw new Error(letter.message);
  }
}

/** Ends the workers that an example left running. */
export const terminateWorkers = (): void => running.forEach((worker) => worker.terminate());
