import { expect, test } from 'vitest';
import { search, withoutHash } from '../support/search.ts';
import { builtPages, useSite } from '../support/site.ts';
import { QUERIES } from './search-queries.ts';

const { open } = useSite();

const firstThree = async (page, query) => (await search(page, query)).slice(0, 3).map(withoutHash);

test('the forty queries name pages that exist', () => {
  expect(QUERIES).toHaveLength(40);
  const named = QUERIES.flatMap(([, ...ids]) => ids.map((id) => `/${id}/`));
  expect(builtPages()).toEqual(expect.arrayContaining(named));
});

test('nine queries in ten have their page in the first three results', async () => {
  const page = await open('/');
  const misses = [];
  for (const [query, ...ids] of QUERIES) {
    const found = await firstThree(page, query);
    if (!ids.some((id) => found.includes(`/${id}/`))) misses.push(`${query}: ${found.join(' ')}`);
  }
  console.info([`${QUERIES.length - misses.length} of ${QUERIES.length}`, ...misses].join('\n'));
  expect(misses.length).toBeLessThanOrEqual(QUERIES.length / 10);
});

test.each([
  ['Object.freeze', '/immutability/freezing-and-copying/'],
  ['deep freeze', '/reference/toolkit/deep-freeze/'],
  ['DEEPFREEZE', '/reference/toolkit/deep-freeze/'],
])('%s finds its page', async (query, address) => {
  expect(await firstThree(await open('/'), query)).toContain(address);
});
