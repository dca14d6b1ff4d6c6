import axe from 'axe-core';
import { expect, test } from 'vitest';
import { search } from '../support/search.ts';
import { builtPages, useSite } from '../support/site.ts';

const { open } = useSite();
const LESSON = '/purity/functions-and-procedures/';
const PHONE = { width: 320, height: 640 };

const visit = (path, options) => open(path, { init: axe.source, ...options });

/** Every rule in the light theme. Only the colour rules can change with the theme. */
const violations = (page) =>
  page.evaluate(async () => {
    const check = async (theme, options) => {
      document.documentElement.dataset.theme = theme;
      const { violations } = await window.axe.run({ resultTypes: ['violations'], ...options });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${theme}: ${id} at ${node.target}: ${node.failureSummary}`),
      );
    };
    return [
      ...(await check('light', { rules: { 'target-size': { enabled: true } } })),
      ...(await check('dark', { runOnly: ['color-contrast', 'link-in-text-block'] })),
    ];
  });

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

test.each([...builtPages(), '/404.html'])('%s passes axe and fits 320 px', async (path) => {
  const page = await visit(path);
  expect(await violations(page)).toEqual([]);
  await page.setViewportSize(PHONE);
  expect(await overflow(page)).toBe(0);
  const unreachable = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ runOnly: ['scrollable-region-focusable'] });
    return violations.flatMap(({ nodes }) => nodes.map((node) => node.html));
  });
  expect(unreachable).toEqual([]);
});

test('the check can fail, in either theme', async () => {
  const page = await visit('/404.html');
  await page.addStyleTag({ content: '.lede { color: var(--color-rule) }' });
  expect((await violations(page)).map((text) => text.split(' at ')[0])).toEqual([
    'light: color-contrast',
    'dark: color-contrast',
  ]);
});

const STATES = {
  search: (page) => search(page, 'pure function'),
  'an empty search': (page) => search(page, 'qzxwj'),
  'a type popup': async (page) => {
    await page.locator('.listing.typed').first().press('ArrowRight');
    await page.locator('.type-popup:popover-open').waitFor();
  },
  'the editor': async (page) => {
    await page.getByRole('button', { name: 'Edit', exact: true }).first().click();
    await page.locator('.cm-content').waitFor();
  },
};

test.each(Object.keys(STATES))('%s passes axe, wide and at 320 px', async (state) => {
  for (const options of [{}, { viewport: PHONE }]) {
    const page = await visit(LESSON, { reducedMotion: 'reduce', ...options });
    await STATES[state](page);
    expect(await violations(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);
  }
});

test('the menu passes axe', async () => {
  const page = await visit(LESSON, { viewport: PHONE });
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.locator('.main-frame[inert]').waitFor({ state: 'attached' });
  expect(await violations(page)).toEqual([]);
});

test('nothing moves for a reader who asks for that', async () => {
  const page = await open(LESSON);
  await page.addStyleTag({ content: 'h1 { transition: color 1s }' });
  const moving = () =>
    page
      .locator('*')
      .evaluateAll(
        (all) =>
          all
            .flatMap((element) =>
              [null, '::before', '::after'].map((part) => getComputedStyle(element, part)),
            )
            .filter((style) => style.transitionDuration !== '0s' || style.animationName !== 'none')
            .length,
      );
  expect(await moving()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await moving()).toBe(0);
});
