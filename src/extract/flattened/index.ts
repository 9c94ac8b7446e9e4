/**
 * Rebuilds a table that conversion to text has flattened: its header as a run of words, then its cells as a run of
 * numbers, row by row or column by column.
 */
import type { Passage } from '../../model/blocks.js';
import { lastOf, runsOf } from '../../model/lists.js';
import { lastIndexAtMost } from '../../model/search.js';
import { cuesIn } from '../cues.js';
import type { Grid, Section } from '../grid.js';
import { EMPTY_PASSAGE, slicePassage } from '../passages.js';
import { startsLine, type Token, tokenize } from '../tokens.js';
import { arrange, byLines, type Part } from './arrangements.js';
import { type Chunk, chunksIn } from './chunks.js';
import { FlattenedHeader, type Span } from './header.js';
import { headingsOf } from './headings.js';
import { sectionAcross, sectionDown, type Slice } from './lined-section.js';
import { findLinedTables, type Line } from './lines.js';

export interface FlattenedTable {
  /** Offsets in the passage. */
  start: number;
  end: number;
  /** Absent where the cells could not be matched with the header. */
  section?: Section;
  /** In place of a section, for a table of thresholds: a row of distances, then one for each frequency. */
  thresholds?: Grid;
}

const MIN_CELLS = 4;
const MIN_LABELS = 2;
const MAX_ROW_NAME_WORDS = 3;
const RULE_RANGE =
  /^(?:0[.,]3|1[.,]34|3(?:[.,]0)?|30|300|1[ ,]?500) ?[-~ ] ?(?:1[.,]34|3(?:[.,]0)?|30|300|1[ ,]?500|100[ ,]?000)\s/;
const DISTANCE_STEP = /^\d*[05]$/;
const CHANNEL_NUMBER = /^\d{1,3}$/;

/** The words before a row's first cell, on its line. */
function rowName(tokens: readonly Token[], firstCell: number): Span {
  let first = firstCell;
  while (tokens[first - 1]?.kind === 'word' && !startsLine(tokens[first]) && firstCell - first < MAX_ROW_NAME_WORDS) {
    first--;
  }
  return { first, last: firstCell - 1 };
}

/** A leading column of channel numbers shares its label with the frequencies after it. */
function headersOf({ labels, rows }: Part, slice: Slice): Passage[][] {
  const [firstRow = []] = rows;
  const named = labels.map((label) => (label.above ? [label.above, label] : [label]).map(slice));
  const hasChannelNumbers =
    firstRow.length > labels.length &&
    cuesIn(named[0]?.[0]?.text ?? '').has('channel') &&
    rows.every(([cell]) => cell && CHANNEL_NUMBER.test(slice(cell).text));
  const unlabelledCount = firstRow[0]?.isChannel || hasChannelNumbers ? 1 : 0;
  return firstRow.map((_, column) => named[column - unlabelledCount] ?? []);
}

function sectionOf(parts: readonly Part[], slice: Slice, tokens: readonly Token[]): Section {
  const rows = (parts[0]?.rows ?? []).map(([firstCell], index) => {
    const spans = [rowName(tokens, firstCell?.first ?? 0), ...parts.flatMap((part) => part.rows[index] ?? [])];
    return { cells: spans.map(slice) };
  });
  return { headers: [[], ...parts.flatMap((part) => headersOf(part, slice))], rows };
}

/** Tables whose cells run on, whatever the lines. */
function runOnTables(text: string, tokens: readonly Token[], slice: Slice): FlattenedTable[] {
  const header = new FlattenedHeader(text, tokens);
  const namesFrequency = (text: string): boolean => cuesIn(text).has('frequency') || text.includes('Hz');
  const continuesTable = (previous: Chunk, { first, labels }: Chunk): boolean =>
    previous.last + 1 === first &&
    !byLines(previous, tokens) &&
    !labels.some((label) => namesFrequency(header.textOf(label)));

  return runsOf(chunksIn(header, tokens), continuesTable).flatMap((run) => {
    const cells = run.flatMap((chunk) => chunk.cells);
    if (cells.length < MIN_CELLS || run.flatMap(({ labels }) => labels).length < MIN_LABELS) return [];
    const parts = arrange(run, tokens);
    return {
      start: tokens[cells[0]?.first ?? 0]?.start ?? 0,
      end: tokens[lastOf(run).last]?.end ?? 0,
      section: parts && sectionOf(parts, slice, tokens),
    };
  });
}

/** The table of limits, whose rows open with the rule's own ranges of frequency. */
const quotesRule = (rows: readonly Line[], slice: Slice): boolean =>
  rows.every(({ first, last }) => RULE_RANGE.test(slice({ first, last }).text));

function thresholdGrid([top, ...rest]: readonly Line[], slice: Slice): Grid | undefined {
  const isMatrix = top && rest.length > 1 && rest.every(({ cells }) => cells.length >= top.cells.length + 1);
  if (!isMatrix || !top.cells.every((cell) => DISTANCE_STEP.test(slice(cell).text))) return undefined;
  return [[EMPTY_PASSAGE, ...top.cells.map(slice)], ...rest.map(({ cells }) => cells.map(slice))];
}

function linedTables(text: string, tokens: readonly Token[], slice: Slice): FlattenedTable[] {
  return findLinedTables(tokens).flatMap(({ header, rows }): FlattenedTable[] => {
    const [first, last] = [rows[0]?.cells[0]?.first, rows.at(-1)?.cells.at(-1)?.last];
    if (first === undefined || last === undefined) return [];
    const stretch = { start: tokens[first]?.start ?? 0, end: tokens[last]?.end ?? 0 };
    if (quotesRule(rows, slice)) return [{ ...stretch, section: { headers: [], rows: [] } }];
    const thresholds = thresholdGrid(rows, slice);
    if (thresholds) return [{ ...stretch, thresholds }];
    const section = sectionAcross(rows, slice) ?? sectionDown(rows, headingsOf(text, tokens, header), slice);
    return section ? [{ ...stretch, section }] : [];
  });
}

export function findFlattenedTables(passage: Passage): FlattenedTable[] {
  const tokens = tokenize(passage.text);
  const slice: Slice = ({ first, last }) =>
    first > last ? EMPTY_PASSAGE : slicePassage(passage, tokens[first]?.start ?? 0, tokens[last]?.end ?? 0);
  const lined = linedTables(passage.text, tokens, slice);
  const starts = lined.map(({ start }) => start);
  const isFree = ({ start, end }: FlattenedTable): boolean => (lined[lastIndexAtMost(starts, end)]?.end ?? -1) < start;
  return [...lined, ...runOnTables(passage.text, tokens, slice).filter(isFree)].sort((a, b) => a.start - b.start);
}
