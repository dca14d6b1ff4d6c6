import { err, ok } from '../toolkit/result.ts';
// #region attempt
import { attempt, mapError } from '../toolkit/result.ts';

const readDraft = (text: string) =>
  mapError(
    attempt((): unknown => JSON.parse(text)),
    (cause) => ({ kind: 'unreadable-draft', cause }) as const,
  );

readDraft('{"room":"Attic"}'); // => ok({ room: 'Attic' })

const torn = readDraft('{"room":"Att');
mapError(torn, ({ kind }) => kind); // => err('unreadable-draft')
// #endregion
