import { judgeErrors } from '../example/diagnostics.ts';
import { inFile } from '../example/fault.ts';
import type { Example } from '../example/model.ts';
import { linesOfRegion } from '../example/parse.ts';
import { isFailingAnswer, isToolkit } from '../example/paths.ts';
import { holds } from '../example/syntax.ts';
import type { Recordings } from '../figures/record.ts';
import { keyOf, openCache } from '../gate/cache.ts';
import { exercisesOf } from '../gate/checks/exercises.ts';
import { DriftError } from '../gate/report.ts';
import type { Verification } from '../gate/verify.ts';
import { observedIn, type Observed } from '../purity/verdict.ts';
import { erasures } from '../snippet/erase.ts';
import { utilityViews, type UtilityView } from '../toolkit/view.ts';
import { createAnnotator } from './annotations.ts';
import { createColourer } from './colours.ts';
import { createFigures } from './figures.ts';
import { renderListing, type Listing } from './listing.ts';
import { plainListing } from './plain.ts';

/** A listing, with its plain text for the Markdown export. */
type Shown = Listing & { readonly text: string };

type BlockView = Shown & {
  readonly browser: boolean;
  readonly node: boolean;
  readonly observed: readonly Observed[];
};

/** What `import x from '…?example'` gives a lesson. */
export type ExampleView = {
  readonly path: string;
  /** By region; the whole file is under the empty name. */
  readonly blocks: Readonly<Record<string, BlockView>>;
  readonly quotes: Readonly<Record<string, string>>;
  /** What `drawFigure` and `figureMarkdown` read. */
  readonly figures: Recordings;
  /** The exports of a toolkit file; none for any other example. */
  readonly utilities: readonly UtilityView[];
};

/** What `import x from '…/checks.ts?exercise'` gives a lesson. */
export type ExerciseView = {
  readonly path: string;
  readonly starter: Shown;
  readonly solution: Shown;
};

export type Views = {
  readonly example: (path: string) => Promise<ExampleView>;
  readonly exercise: (path: string) => Promise<ExerciseView>;
  readonly save: () => void;
};

type Listings = Record<string, Shown>;

/** Renders the examples of a verified book as they are asked for. A warm build starts no compiler. */
export const createViews = (root: string, { book, evidence }: Verification): Views => {
  const cache = openCache<Listings>(root, 'listings');
  const figures = createFigures(root, { book, evidence });
  let annotate: ReturnType<typeof createAnnotator> | undefined;
  let colourer: ReturnType<typeof createColourer> | undefined;

  const render = async (example: Example, regions: readonly string[]): Promise<Listings> => {
    const colour = await (colourer ??= createColourer());
    const shown = regions.flatMap((name) => {
      const lines = linesOfRegion(example, name);
      return lines ? [{ name, lines }] : [];
    });
    // A starter is shown to be edited, and the editor brings its own types.
    const isStarter = isFailingAnswer(example.path);
    const annotations = isStarter
      ? { types: [], errors: [] }
      : (annotate ??= createAnnotator(root))(example, (line) =>
          shown.some(({ lines }) => holds(lines, line)),
        );
    // The gate's compiler is TypeScript 7 and Twoslash's is 6. They must tell one story.
    const faults = isStarter ? [] : inFile(example.path, judgeErrors(example, annotations.errors));
    if (faults.length > 0) throw new DriftError(faults);
    const marks = { ...annotations, colours: colour(example.text), erasures: erasures(example) };
    return Object.fromEntries(
      shown.map(({ name, lines }) => [
        name,
        { ...renderListing(example, marks, lines), text: plainListing(example, marks, lines) },
      ]),
    );
  };

  const listings = async (path: string, regions: readonly string[]): Promise<Listings> => {
    const example = book.examples.get(path);
    if (!example) throw new Error(`${path} is not an example.`);
    const key = keyOf(book.examples, [path], regions);
    const result =
      cache.get(path, key) ?? (regions.length > 0 ? await render(example, regions) : {});
    cache.set(path, key, result);
    return result;
  };

  const wholeFile = async (path = ''): Promise<Shown> => (await listings(path, ['']))[''] as Shown;

  return {
    example: async (path) => {
      const { snippets = {}, quotes = {} } = evidence.get(path) ?? {};
      const blocks = Object.entries(await listings(path, Object.keys(snippets))).map(
        ([region, listing]) => [
          region,
          {
            ...listing,
            browser: snippets[region]?.browser ?? false,
            node: snippets[region]?.node ?? false,
            observed: observedIn(book.examples, evidence, path, region),
          },
        ],
      );
      const source = isToolkit(path) ? book.examples.get(path) : undefined;
      const utilities = source ? utilityViews(source, await (colourer ??= createColourer())) : [];
      return {
        path,
        blocks: Object.fromEntries(blocks),
        quotes,
        figures: figures.of(path),
        utilities,
      };
    },
    exercise: async (path) => {
      const exercise = exercisesOf(book.examples).find(({ checks }) => checks === path);
      return {
        path,
        starter: await wholeFile(exercise?.starter),
        solution: await wholeFile(exercise?.solution),
      };
    },
    save: () => {
      cache.save();
      figures.save();
    },
  };
};
