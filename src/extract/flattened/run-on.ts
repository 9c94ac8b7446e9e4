/** Tables whose cells run on, whatever the lines. */
import type { Passage } from '../../model/blocks.js';
import { lastOf, runsOf } from '../../model/lists.js';
import { cuesIn } from '../cues.js';
import type { Section } from '../grid.js';
import { startsLine, type Token } from '../tokens.js';
import { align } from './alignment.js';
import { arrange, byLines, evenArrangements, type Part } from './arrangements.js';
import { type Chunk, chunksIn } from './chunks.js';
import { ordersOf } from './headings.js';
import { columnsOf, sectionDown } from './sections.js';
import type { FlattenedTable, Slice, Span } from './types.js';

const MIN_CELLS = 4;
const MIN_LABELS = 2;
const MAX_ROW_NAME_WORDS = 3;

/** The words before a row's first cell, on its line. */
function rowName(tokens: readonly Token[], firstCell: number): Span {
  let first = firstCell;
  while (tokens[first - 1]?.kind === 'word' && !startsLine(tokens[first]) && firstCell - first < MAX_ROW_NAME_WORDS) {
    first--;
  }
  return { first, last: firstCell - 1 };
}

/** The labels in their order, each over the next column that looks the part. */
function headersOf({ labels, rows }: Part, slice: Slice): Passage[][] {
  return align(labels, columnsOf(rows, slice), () => 0).chosen.map((heading) => heading?.parts.map(slice) ?? []);
}

const joinedRows = (parts: readonly Part[]): Span[][] =>
  (parts[0]?.rows ?? []).map((_, index) => parts.flatMap(({ rows }) => rows[index] ?? []));

function sectionOf(parts: readonly Part[], slice: Slice, tokens: readonly Token[]): Section {
  const rows = joinedRows(parts).map((cells) => ({
    cells: [rowName(tokens, cells[0]?.first ?? 0), ...cells].map(slice),
  }));
  const headers = parts.flatMap((part) => headersOf(part, slice));
  const isCountedOff =
    parts.length === 1 && parts[0]?.labels.length === headers.length && headers.every(({ length }) => length > 0);
  return { isCountedOff, headers: [[], ...headers], rows };
}

/** The numbers show which heading is whose. */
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
  const namesFrequency = (text: string): boolean => cuesIn(text).has('frequency') || text.includes('Hz');
  const continuesTable = (previous: Chunk, { first, labels }: Chunk): boolean =>
    previous.last + 1 === first &&
    !byLines(previous, tokens) &&
    !labels.flatMap(({ parts }) => parts).some((part) => namesFrequency(slice(part).text));

  const isLabelled = ({ labels }: Chunk): boolean => labels.length > 0;
  const runs = runsOf(
    chunksIn(text, tokens),
    (previous, chunk) => [previous, chunk].every(isLabelled) && continuesTable(previous, chunk),
  );

  return runs.flatMap((run) => {
    const cells = run.flatMap((chunk) => chunk.cells);
    if (cells.length < MIN_CELLS) return [];
    const stretch = { start: tokens[cells[0]?.first ?? 0]?.start ?? 0, end: tokens[lastOf(run).last]?.end ?? 0 };
    const hasLabels = run.flatMap(({ labels }) => labels).length >= MIN_LABELS;
    const parts = hasLabels ? arrange(run, tokens) : undefined;
    const aligned = run.length > 1 ? undefined : alignedSection(run[0], parts?.[0]?.rows, text, tokens, slice);
    const section = aligned ?? (parts && sectionOf(parts, slice, tokens));
    return section || hasLabels ? { ...stretch, section } : [];
  });
}
