/** Tables that have kept a line for each row. */
import { EMPTY_PASSAGE } from '../../model/passages.js';
import type { Grid } from '../grid.js';
import type { Token } from '../tokens.js';
import { ordersOf } from './headings.js';
import { findLabelledRuns, findLinedTables, type Line } from './lines.js';
import { sectionAcross, sectionDown } from './sections.js';
import type { FlattenedTable, Slice } from './types.js';

const RULE_EDGE = String.raw`(?:0[.,]3|1[.,]34|3(?:[.,]0)?|30|300|1[ ,]?500|100[ ,]?000)`;
const RULE_RANGE = new RegExp(String.raw`^${RULE_EDGE} ?[-~ ] ?${RULE_EDGE}\s`);
const DISTANCE_STEP = /^\d*[05]$/;

/** The table of limits, whose rows open with the rule's own ranges of frequency. */
const quotesRule = (rows: readonly Line[], slice: Slice): boolean =>
  rows.every(({ first, last }) => RULE_RANGE.test(slice({ first, last }).text));

function thresholdGrid([top, ...rest]: readonly Line[], slice: Slice): Grid | undefined {
  const isMatrix = top && rest.length > 1 && rest.every(({ cells }) => cells.length >= top.cells.length + 1);
  if (!isMatrix || !top.cells.every((cell) => DISTANCE_STEP.test(slice(cell).text))) return undefined;
  return [[EMPTY_PASSAGE, ...top.cells.map(slice)], ...rest.map(({ cells }) => cells.map(slice))];
}

function stretchOf(rows: readonly Line[], tokens: readonly Token[]): FlattenedTable {
  const [first = 0, last = 0] = [rows[0]?.cells[0]?.first, rows.at(-1)?.cells.at(-1)?.last];
  return { start: tokens[first]?.start ?? 0, end: tokens[last]?.end ?? 0 };
}

/** A line for each quantity. */
export function tablesAcross(lines: readonly Line[], tokens: readonly Token[], slice: Slice): FlattenedTable[] {
  return findLabelledRuns(lines).flatMap((rows) => {
    const section = sectionAcross(rows, slice);
    return section ? [{ ...stretchOf(rows, tokens), section }] : [];
  });
}

/** A line for each channel. */
export function tablesDown(
  lines: readonly Line[],
  text: string,
  tokens: readonly Token[],
  slice: Slice,
): FlattenedTable[] {
  return findLinedTables(lines, tokens).flatMap(({ header, rows }): FlattenedTable[] => {
    if (rows.length === 0) return [];
    const stretch = stretchOf(rows, tokens);
    if (quotesRule(rows, slice)) return [{ ...stretch, section: { headers: [], rows: [] } }];
    const thresholds = thresholdGrid(rows, slice);
    if (thresholds) return [{ ...stretch, thresholds }];
    const section = sectionAcross(rows, slice) ?? sectionDown(rows, ordersOf(text, tokens, header), slice);
    return section ? [{ ...stretch, section }] : [];
  });
}
