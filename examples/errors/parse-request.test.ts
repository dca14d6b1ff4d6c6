import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { err, ok } from '../toolkit/result.ts';
import { parseEnquiry } from './parse-request.ts';
import { rooms } from './rooms.ts';

test('a good enquiry holds the room itself, and no stray field', () => {
  expect(
    parseEnquiry({ room: 'Attic', people: 1, free: true }),
  ).toEqual(ok({ room: rooms[0], people: 1 }));
});

test.each([0, 1.5, '2', NaN, undefined])('%s people', (people) => {
  expect(parseEnquiry({ room: 'Attic', people })).toEqual(
    err(['people: must be a whole number from 1']),
  );
});

test.each([null, 'Attic', 3])('%s is not an object', (input) => {
  expect(parseEnquiry(input)).toEqual(err(['expected an object']));
});

test('no JSON makes it throw', async () => {
  await fc.assert(
    fc.property(fc.jsonValue(), (input) => {
      expect(() => parseEnquiry(input)).not.toThrow();
    }),
  );
});
