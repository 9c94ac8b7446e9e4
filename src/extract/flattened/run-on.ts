/** Tables whose cells run on, whatever the lines. */
import type { Passage } from '../../model/blocks.js';
import { lastOf, runsOf } from '../../model/lists.js';
import { cuesIn } from '../cues.js';
import type { Section } from '../grid.js';
import { startsLine, type Token } from '../tokens.js';
import { arrange, byLines, evenArrangements, type Part } from './arrangements.js';
import { type Chunk, chunksIn } from './chunks.js';
import { FlattenedHeader } from './header.js';
import { ordersOf } from './headings.js';
import { sectionDown } from './sections.js';
import type { FlattenedTable, Slice, Span } from './types.js';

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
  const isCountedOff = parts.length === 1 && parts.every((part) => part.labels.length === part.rows[0]?.length);
  return { isCountedOff, headers: [[], ...parts.flatMap((part) => headersOf(part, slice))], rows };
}

/** Where the labels don't count off against the columns, the numbers show which is which. */
function alignedSection(
  chunk: Chunk,
  known: Span[][] | undefined,
  text: string,
  tokens: readonly Token[],
  slice: Slice,
): Section | undefined {
  const orders = ordersOf(text, tokens, { first: chunk.first, last: (chunk.cells[0]?.first ?? 0) - 1 });
  if (orders[0].length === 0) return undefined;
  for (const rows of known ? [known] : evenArrangements(chunk, tokens)) {
    const section = sectionDown(
      rows.map((cells) => ({ name: rowName(tokens, cells[0]?.first ?? 0), cells })),
      orders,
      slice,
    );
    if (section) return section;
  }
  return undefined;
}

export function runOnTables(text: string, tokens: readonly Token[], slice: Slice): FlattenedTable[] {
  const header = new FlattenedHeader(text, tokens);
  const namesFrequency = (text: string): boolean => cuesIn(text).has('frequency') || text.includes('Hz');
  const continuesTable = (previous: Chunk, { first, labels }: Chunk): boolean =>
    previous.last + 1 === first &&
    !byLines(previous, tokens) &&
    !labels.some((label) => namesFrequency(header.textOf(label)));

  const isLabelled = ({ labels }: Chunk): boolean => labels.length > 0;
  const runs = runsOf(
    chunksIn(header, tokens),
    (previous, chunk) => [previous, chunk].every(isLabelled) && continuesTable(previous, chunk),
  );

  return runs.flatMap((run) => {
    const cells = run.flatMap((chunk) => chunk.cells);
    if (cells.length < MIN_CELLS) return [];
    const stretch = { start: tokens[cells[0]?.first ?? 0]?.start ?? 0, end: tokens[lastOf(run).last]?.end ?? 0 };
    const hasLabels = run.flatMap(({ labels }) => labels).length >= MIN_LABELS;
    const parts = hasLabels ? arrange(run, tokens) : undefined;
    const isPlain = parts?.every(({ labels, rows }) => labels.length === rows[0]?.length);
    const aligned =
      isPlain || run.length > 1 ? undefined : alignedSection(run[0], parts?.[0]?.rows, text, tokens, slice);
    const section = aligned ?? (parts && sectionOf(parts, slice, tokens));
    return section || hasLabels ? { ...stretch, section } : [];
  });
}
