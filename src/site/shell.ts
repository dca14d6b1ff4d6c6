import starlight from '@astrojs/starlight';
import type { AstroIntegration } from 'astro';
import { bundleScript } from './bundle.ts';

const OVERRIDES = [
  'ContentPanel',
  'Footer',
  'Head',
  'Header',
  'PageSidebar',
  'PageTitle',
  'Sidebar',
  'ThemeProvider',
  'TwoColumnContent',
];

const beforePaint = (): AstroIntegration => ({
  name: 'before-paint',
  hooks: {
    'astro:config:setup': async ({ injectScript }) =>
      injectScript('head-inline', await bundleScript(new URL('before-paint.ts', import.meta.url))),
  },
});

// Starlight adds a sitemap unless it finds one by this name, and that one warns without an origin.
const noSitemap = (): AstroIntegration => ({ name: '@astrojs/sitemap', hooks: {} });

/** Starlight, with this handbook's look, navigation and settings. */
export const shell = (origin: string | undefined): AstroIntegration[] => [
  starlight({
    title: 'Pure Enough',
    description: 'A handbook of practical functional programming in TypeScript.',
    expressiveCode: false,
    pagefind: false,
    disable404Route: true,
    // The Sidebar and Pagination components read src/site/chapters.ts instead.
    sidebar: [],
    customCss: ['./src/styles/index.css'],
    components: Object.fromEntries(
      OVERRIDES.map((name) => [name, `./src/components/shell/${name}.astro`]),
    ),
  }),
  beforePaint(),
  ...(origin ? [] : [noSitemap()]),
];
