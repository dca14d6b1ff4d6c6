import * as fc from 'fast-check';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { composeLenses, lens, lensProp, type Lens } from './lens.ts';

type Owner = { readonly name: string; readonly age: number };
type Task = { readonly owner: Owner; readonly tags: readonly string[] };

const ownerName = composeLenses(
  lensProp<Task>()('owner'),
  lensProp<Owner>()('name'),
);
const tasks = fc.record({
  owner: fc.record({ name: fc.string(), age: fc.nat() }),
  tags: fc.array(fc.string()),
});

test('obeys the three lens laws', async () => {
  const { get, set } = ownerName;
  await fc.assert(
    fc.property(tasks, fc.string(), fc.string(), (task, a, b) => {
      expect(get(set(task, a))).toBe(a);
      expect(set(task, get(task))).toEqual(task);
      expect(set(set(task, a), b)).toEqual(set(task, b));
    }),
  );
});

test('copies only the path', async () => {
  const shout = (name: string) => `${name}!`;
  await fc.assert(
    fc.property(tasks, (task) => {
      Object.freeze(Object.freeze(task).owner);
      const updated = ownerName.update(task, shout);
      expect(updated.owner.name).toBe(shout(task.owner.name));
      expect(updated.tags).toBe(task.tags);
    }),
  );
});

test('agrees with Ramda', async () => {
  const theirs = R.lensPath<Task, string>(['owner', 'name']);
  const shout = (name: string) => `${name}!`;
  await fc.assert(
    fc.property(tasks, (task) => {
      Object.freeze(Object.freeze(task).owner);
      const updated = ownerName.update(task, shout);
      expect(updated).toEqual(R.over(theirs, shout, task));
      expect(ownerName.get(task)).toBe(R.view(theirs, task));
    }),
  );
});

test('can focus on a computed part', () => {
  const minutes = lens(
    (seconds: number) => seconds / 60,
    (_, part) => part * 60,
  );
  expect(minutes.update(120, (n) => n + 1)).toBe(180);
});

test.each(['constructor', '__proto__'] as const)(
  'treats %s as a field',
  (key) => {
    type Odd = { constructor: string; ['__proto__']: string };
    const field = lensProp<Odd>()(key);
    const odd = field.set(
      { constructor: 'a', ['__proto__']: 'a' },
      'b',
    );
    expect(field.get(odd)).toBe('b');
    expect(Object.getPrototypeOf(odd)).toBe(Object.prototype);
  },
);

test('takes only the fields of a record', () => {
  expect(lensProp<Owner>()('age').get({ name: 'a', age: 1 })).toBe(1);
  expectTypeOf(ownerName).toEqualTypeOf<Lens<Task, string>>();
  // @ts-expect-error TS2345
  lensProp<string[]>()(0);
  // @ts-expect-error TS2345
  lensProp<Record<string, number>>()('any');
  // @ts-expect-error TS2345
  lensProp<Owner>()('nmae');
});
