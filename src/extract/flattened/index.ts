/**
 * Rebuilds a table that conversion to text has flattened: its header as a run of words, then its cells as a run of
 * numbers, row by row or column by column.
 */
import type { Passage } from '../../model/blocks.js';
import { remembered } from '../../model/lists.js';
import { EMPTY_PASSAGE } from '../../model/passages.js';
import { lastIndexAtMost } from '../../model/search.js';
import { excerptOf } from '../passages.js';
import { tokenize } from '../tokens.js';
import { tablesAcross, tablesDown } from './lined.js';
import { linesOf } from './lines.js';
import { namedRowTables } from './named-rows.js';
import { runOnTables } from './run-on.js';
import type { FlattenedTable, Slice } from './types.js';

/** Adds the tables that overlap none of those found before. */
function withOthers(found: FlattenedTable[], others: FlattenedTable[]): FlattenedTable[] {
  const starts = found.map(({ start }) => start);
  const isFree = ({ start, end }: FlattenedTable): boolean => (found[lastIndexAtMost(starts, end)]?.end ?? -1) < start;
  return [...found, ...others.filter(isFree)].sort((a, b) => a.start - b.start);
}

export function findFlattenedTables(passage: Passage): FlattenedTable[] {
  const tokens = tokenize(passage.text);
  // A cell that serves several rows must be one passage, so that its number is read once.
  const slices = new Map<number, Passage>();
  const slice: Slice = ({ first, last }) =>
    first > last
      ? EMPTY_PASSAGE
      : remembered(slices, first * tokens.length + last, () =>
          excerptOf(passage, tokens[first]?.start ?? 0, tokens[last]?.end ?? 0),
        );
  const lines = linesOf(tokens);
  const readings = [
    tablesAcross(lines, tokens, slice),
    tablesDown(lines, passage.text, tokens, slice),
    namedRowTables(lines, passage.text, tokens, slice),
    runOnTables(passage.text, tokens, slice),
  ];
  return readings.reduce(withOthers);
}
