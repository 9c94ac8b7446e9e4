/** Lays marks over the lines of a text file. */
import { groupBy, runsOf } from '../../model/lists.js';
import type { Printed } from '../../model/records.js';
import type { Mark, MarkedText } from './marks.js';
import { mergeSpans, type Span } from './spans.js';

interface ListedLine {
  number: number;
  /** Its columns are made with spaces or pipes, so wrapping would spoil them. */
  isAligned: boolean;
  /** What lies between its tabs. */
  cells: MarkedText[][];
}

/** Neighbouring lines whose cells line up. */
type Block = ListedLine[];

/** Stretches of the file, with gaps between them. */
export type Listing = Block[][];

const COLUMN_GAP = /\S {3,}\S|\|/;

/** Of a longer stretch without marks, only the two ends are shown. */
const LONGEST_PLAIN_CHARACTERS = 600;

/** The reader normalises symbols, so the printed text may differ from the line's own; the column then decides. */
function locate(line: string, { text, column }: Printed): Span | undefined {
  const start = column === undefined ? line.indexOf(text) : column - 1;
  if (start < 0 || start >= line.length) return undefined;
  const [firstLine = ''] = text.split('\n');
  return { start, end: start + firstLine.length };
}

function plainPart(text: string): MarkedText {
  const endLength = LONGEST_PLAIN_CHARACTERS / 2;
  const shown =
    text.length > LONGEST_PLAIN_CHARACTERS ? `${text.slice(0, endLength)} […] ${text.slice(-endLength)}` : text;
  // A form feed starts each page of text saved from a PDF.
  return { text: shown.replaceAll('\f', '') };
}

function markLine(line: string, marks: readonly Mark[]): MarkedText[] {
  const located = marks.flatMap((mark) => {
    const span = locate(line, mark.printed);
    return span ? [{ ...span, mark }] : [];
  });
  const parts: MarkedText[] = [];
  let shownUpTo = 0;
  for (const { start, end, mark } of located.sort((one, other) => one.start - other.start)) {
    if (end <= shownUpTo) continue;
    parts.push(plainPart(line.slice(shownUpTo, start)), { text: line.slice(Math.max(start, shownUpTo), end), mark });
    shownUpTo = end;
  }
  return [...parts, plainPart(line.slice(shownUpTo))];
}

function splitAtTabs(parts: readonly MarkedText[]): MarkedText[][] {
  const cells: MarkedText[][] = [[]];
  for (const part of parts) {
    const [first = '', ...rest] = part.mark ? [part.text] : part.text.split('\t');
    cells.at(-1)?.push({ ...part, text: first });
    cells.push(...rest.map((text) => [{ text }]));
  }
  return cells;
}

function toBlocks(lines: readonly ListedLine[]): Block[] {
  return runsOf(lines, (previous, line) => previous.cells.length > 1 && line.cells.length > 1);
}

/** The lines within the 1-based, inclusive spans. Blank lines are left out: the numbering shows where they were. */
export function listLines(lines: readonly string[], spans: readonly Span[], marks: readonly Mark[]): Listing {
  const marksByLine = groupBy(marks, ({ printed }) => printed.line);
  return mergeSpans(spans, 1)
    .map(({ start, end }) => {
      const first = Math.max(1, start);
      return lines.slice(first - 1, end).flatMap((line, index) => {
        const number = first + index;
        const cells = splitAtTabs(markLine(line, marksByLine.get(number) ?? []));
        return line.trim() ? [{ number, isAligned: COLUMN_GAP.test(line), cells }] : [];
      });
    })
    .filter((run) => run.length > 0)
    .map(toBlocks);
}

export function linesAround(places: readonly Pick<Printed, 'line'>[], reach: number): Span[] {
  return places.flatMap(({ line }) => (line === undefined ? [] : [{ start: line - reach, end: line + reach }]));
}
