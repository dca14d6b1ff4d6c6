import { expect, test } from 'vitest';
import config from './eslint-config.ts';

// tests/unit/style-guide.test.ts runs ESLint itself, which is slow.
test('names only rules that its plugins have', () => {
  const plugins = Object.assign(
    {},
    ...config.map((part) => part.plugins),
  );
  const names = config
    .flatMap((part) => Object.keys(part.rules ?? {}))
    .filter((name) => name.includes('/'));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const [plugin = '', rule = ''] = name.split('/');
    expect(plugins[plugin].rules).toHaveProperty([rule]);
  }
});
