/**
 * Rebuilds a table that conversion to text has flattened: its header as a run of words, then its cells as a run of
 * numbers, row by row or column by column.
 */
import type { Passage } from '../../model/blocks.js';
import { lastIndexAtMost } from '../../model/search.js';
import { EMPTY_PASSAGE, slicePassage } from '../passages.js';
import { tokenize } from '../tokens.js';
import { linedTables } from './lined.js';
import { runOnTables } from './run-on.js';
import type { FlattenedTable, Slice } from './types.js';

export function findFlattenedTables(passage: Passage): FlattenedTable[] {
  const tokens = tokenize(passage.text);
  const slice: Slice = ({ first, last }) =>
    first > last ? EMPTY_PASSAGE : slicePassage(passage, tokens[first]?.start ?? 0, tokens[last]?.end ?? 0);
  const lined = linedTables(passage.text, tokens, slice);
  const starts = lined.map(({ start }) => start);
  const isFree = ({ start, end }: FlattenedTable): boolean => (lined[lastIndexAtMost(starts, end)]?.end ?? -1) < start;
  return [...lined, ...runOnTables(passage.text, tokens, slice).filter(isFree)].sort((a, b) => a.start - b.start);
}
