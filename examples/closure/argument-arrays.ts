// #region spread
import { gatherArgs } from '../toolkit/gather-args.ts';
import { spreadArgs } from '../toolkit/spread-args.ts';

const chartRow = (title: string, plays: number): string =>
  `${title}: ${plays} plays`;
const playCounts = { 'Night Bus': 12, 'Low Tide': 30 };

Object.entries(playCounts).map(spreadArgs(chartRow));
// => ['Night Bus: 12 plays', 'Low Tide: 30 plays']

const breadcrumb = (parts: readonly string[]) => parts.join(' / ');

gatherArgs(breadcrumb)('Library', 'Jazz'); // => 'Library / Jazz'
// #endregion
