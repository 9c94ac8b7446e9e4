/** Lays marks over the lines of a text file. */
import type { Printed } from '../../model/records.js';
import { groupBy } from '../findings.js';
import type { Mark } from './marks.js';
import { mergeSpans, type Span } from './spans.js';

export interface ListedLine {
  number: number;
  parts: { text: string; mark?: Mark }[];
}

/** Runs of consecutive lines. */
export type Listing = ListedLine[][];

/** Of a longer stretch without marks, only the two ends are shown. */
const LONGEST_PLAIN_CHARACTERS = 600;

/** The reader normalises symbols, so the printed text may differ from the line's own; the column then decides. */
function locate(line: string, { text, column }: Printed): Span | undefined {
  const start = column === undefined ? line.indexOf(text) : column - 1;
  if (start < 0 || start >= line.length) return undefined;
  const [firstLine = ''] = text.split('\n');
  return { start, end: start + firstLine.length };
}

function plainPart(text: string): { text: string } {
  const endLength = LONGEST_PLAIN_CHARACTERS / 2;
  const shown =
    text.length > LONGEST_PLAIN_CHARACTERS ? `${text.slice(0, endLength)} […] ${text.slice(-endLength)}` : text;
  // A form feed starts each page of text saved from a PDF.
  return { text: shown.replaceAll('\f', '') };
}

function markLine(line: string, marks: readonly Mark[]): ListedLine['parts'] {
  const located = marks.flatMap((mark) => {
    const span = locate(line, mark.printed);
    return span ? [{ ...span, mark }] : [];
  });
  const parts: ListedLine['parts'] = [];
  let shownUpTo = 0;
  for (const { start, end, mark } of located.sort((one, other) => one.start - other.start)) {
    if (end <= shownUpTo) continue;
    parts.push(plainPart(line.slice(shownUpTo, start)), { text: line.slice(Math.max(start, shownUpTo), end), mark });
    shownUpTo = end;
  }
  return [...parts, plainPart(line.slice(shownUpTo))];
}

/** The lines within the 1-based, inclusive spans. Blank lines are left out: the numbering shows where they were. */
export function listLines(lines: readonly string[], spans: readonly Span[], marks: readonly Mark[]): Listing {
  const marksByLine = groupBy(marks, ({ printed }) => printed.line);
  return mergeSpans(spans, 1)
    .map(({ start, end }) => {
      const first = Math.max(1, start);
      return lines.slice(first - 1, end).flatMap((line, index) => {
        const number = first + index;
        return line.trim() ? [{ number, parts: markLine(line, marksByLine.get(number) ?? []) }] : [];
      });
    })
    .filter((run) => run.length > 0);
}

export function linesAround(places: readonly Pick<Printed, 'line'>[], reach: number): Span[] {
  return places.flatMap(({ line }) => (line === undefined ? [] : [{ start: line - reach, end: line + reach }]));
}
