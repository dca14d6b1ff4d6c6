import Slugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { inFile, type Fault, type Finding } from '../../example/fault.ts';
import type { Lesson } from '../../lesson/model.ts';
import { descendants, isElement, lineOf, stringProps, textOf } from '../../lesson/tree.ts';
import type { Book } from '../book.ts';
import { suggest } from '../nearest.ts';

/** The anchors of each address. A file that is not a page has none. */
export type Targets = ReadonlyMap<string, ReadonlySet<string>>;

const ORIGIN = 'https://handbook.invalid';

const decode = (text: string): string => {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
};

/** Where a link on `page` leads, or nothing if it leaves the site. */
export const destination = (
  page: string,
  href: string,
): { path: string; anchor: string } | undefined => {
  const url = URL.parse(href, ORIGIN + page);
  return url?.origin === ORIGIN
    ? { path: decode(url.pathname), anchor: decode(url.hash.slice(1)) }
    : undefined;
};

export const checkLink = (
  targets: Targets,
  page: string,
  href: string,
  line: number,
): Finding[] => {
  const to = destination(page, href);
  if (!to) return [];
  const anchors = targets.get(to.path) ?? targets.get(`${to.path}/`);
  if (!anchors) {
    const remedy = `${suggest(to.path, targets.keys())}Link to a page's address, as in /purity/side-effects/.`;
    return [{ kind: 11, line, expected: `a page at ${to.path}`, found: 'none', remedy }];
  }
  if (to.anchor === '' || anchors.has(to.anchor)) return [];
  const remedy = `${suggest(to.anchor, anchors)}Link to a heading that is there.`;
  return [
    { kind: 11, line, expected: `the anchor #${to.anchor} on ${to.path}`, found: 'none', remedy },
  ];
};

const anchorsOf = ({ tree }: Lesson): Set<string> => {
  const slugger = new Slugger();
  const anchors = descendants(tree).flatMap((node) => {
    if (node.type === 'heading') return [slugger.slug(textOf(node))];
    return isElement(node) ? (stringProps(node).id ?? []) : [];
  });
  return new Set(['_top', ...anchors]);
};

const hrefOf = (node: Nodes): string | undefined => {
  if (node.type === 'link' || node.type === 'definition') return node.url;
  return isElement(node) ? stringProps(node).href : undefined;
};

/** Kind 11, between pages. Links to generated files are checked in the built site. */
export const checkLinks = ({ lessons }: Book): Fault[] => {
  const targets = new Map(lessons.map((lesson) => [lesson.page, anchorsOf(lesson)]));
  const isGenerated = (page: string, href: string): boolean =>
    /\.(txt|md|json|xml|svg|png|webmanifest)$/.test(destination(page, href)?.path ?? '');
  return lessons.flatMap(({ path, page, tree }) =>
    inFile(
      path,
      descendants(tree).flatMap((node) => {
        const href = hrefOf(node);
        return href === undefined || isGenerated(page, href)
          ? []
          : checkLink(targets, page, href, lineOf(node));
      }),
    ),
  );
};
