// Opening lines for the test files, checks and answers of a fixture.
export const VITEST =
  "import { expect, expectTypeOf, test } from 'vitest'; import * as fc from 'fast-check';";
export const KIT =
  "import { returns } from '../../checks.ts'; import { add } from './solution.ts';";
export const ADD = 'export const add = (list: number[], n: number): number[] =>';
