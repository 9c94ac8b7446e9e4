/**
 * Rebuilds a table that conversion to text has flattened: its header as a run of words, then its cells as a run of
 * numbers, row by row or column by column.
 */
import type { Passage } from '../../model/blocks.js';
import { lastOf, runsOf } from '../../model/lists.js';
import { cuesIn } from '../cues.js';
import type { Section } from '../grid.js';
import { EMPTY_PASSAGE, slicePassage } from '../passages.js';
import { startsLine, type Token, tokenize } from '../tokens.js';
import { arrange, byLines, type Part } from './arrangements.js';
import { type Chunk, chunksIn } from './chunks.js';
import { FlattenedHeader, type Span } from './header.js';

export interface FlattenedTable {
  /** Offsets in the passage. */
  start: number;
  end: number;
  /** Absent where the cells could not be matched with the header. */
  section?: Section;
}

const MIN_CELLS = 4;
const MIN_LABELS = 2;
const MAX_ROW_NAME_WORDS = 3;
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
function headersOf({ labels, rows }: Part, slice: (span: Span) => Passage): Passage[][] {
  const [firstRow = []] = rows;
  const named = labels.map((label) => (label.above ? [label.above, label] : [label]).map(slice));
  const hasChannelNumbers =
    firstRow.length > labels.length &&
    cuesIn(named[0]?.[0]?.text ?? '').has('channel') &&
    rows.every(([cell]) => cell && CHANNEL_NUMBER.test(slice(cell).text));
  const unlabelledCount = firstRow[0]?.isChannel || hasChannelNumbers ? 1 : 0;
  return firstRow.map((_, column) => named[column - unlabelledCount] ?? []);
}

function sectionOf(parts: readonly Part[], passage: Passage, tokens: readonly Token[]): Section {
  const slice = ({ first, last }: Span): Passage =>
    first > last ? EMPTY_PASSAGE : slicePassage(passage, tokens[first]?.start ?? 0, tokens[last]?.end ?? 0);
  const rows = (parts[0]?.rows ?? []).map(([firstCell], index) => {
    const spans = [rowName(tokens, firstCell?.first ?? 0), ...parts.flatMap((part) => part.rows[index] ?? [])];
    return { cells: spans.map(slice) };
  });
  return { headers: [[], ...parts.flatMap((part) => headersOf(part, slice))], rows };
}

export function findFlattenedTables(passage: Passage): FlattenedTable[] {
  const tokens = tokenize(passage.text);
  const header = new FlattenedHeader(passage.text, tokens);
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
      section: parts && sectionOf(parts, passage, tokens),
    };
  });
}
