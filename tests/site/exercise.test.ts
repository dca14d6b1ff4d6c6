import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { editorOf, LESSON, outputOf, runText, write } from '../support/bench.ts';
import { useSite } from '../support/site.ts';

const site = useSite();

const answer = (name) => readFileSync(`examples/purity/exercises/packing-list/${name}.ts`, 'utf8');

test('an exercise refuses wrong answers with their evidence, and remembers the right one', async () => {
  const page = await site.open(LESSON);
  const block = page.locator('[data-exercise$=".packing-list"]');
  const exercise = page.locator('pe-exercise', { has: block });
  const badge = exercise.getByRole('heading').getByText('Solved');
  expect(await exercise.locator('details .listing').isVisible()).toBe(false);
  await block.locator('.listing').click();
  await editorOf(block).waitFor();

  const wrong = await runText(
    block,
    'export const packingList = (_: readonly object[]): string[] => [];',
    'Check',
  );
  expect(wrong.rows[0]).toMatch(
    /^✗ .* input packingList\(\[\{ name: 'Tea'.* expected \['2 x Tea', '1 x Mug'\] actual \[\]$/,
  );
  expect(wrong.status).toMatch(/^Not yet: \d of \d checks failed\.$/);

  const mutating = await runText(block, answer('wrong-empties-basket'), 'Check');
  expect(mutating.rows[0]).toContain(
    'expected the arguments left as they were actual the arguments changed to []',
  );

  const mistyped = await runText(
    block,
    answer('solution').replace('readonly Line[]', 'Line[]'),
    'Check',
  );
  expect(mistyped.rows.filter((row) => row.startsWith('✗'))).toEqual([
    expect.stringMatching(
      /has types that allow a right use input .* expected no compiler error actual TS\d+/,
    ),
  ]);

  const unsound = await runText(block, `${answer('solution')}\nconst n: number = '';`, 'Check');
  expect(unsound.status).toBe('Not yet: the behaviour is right, but the code does not type-check.');
  expect(await badge.isVisible()).toBe(false);

  await write(block, answer('solution'));
  await page.keyboard.press('ControlOrMeta+Enter');
  expect((await outputOf(block)).status).toMatch(/^Solved/);
  await page.reload();
  await badge.waitFor();

  await page.goto(site.url('/purity/'));
  const count = page.locator('[data-lesson="purity/functions-and-procedures"] solved-count');
  await count.getByText(/^1 of \d solved$/).waitFor();
});
