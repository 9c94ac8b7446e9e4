/** Cuts a line, paragraph or cell into plain and marked parts. */
import type { Printed } from '../../model/records.js';
import type { Mark, MarkedText } from './marks.js';
import type { Span } from './spans.js';

/** Of a longer stretch without marks, only the two ends are shown. */
const LONGEST_PLAIN_CHARACTERS = 600;

/** The reader normalises symbols, so the printed text may differ from the file's own; the position then decides. */
function locate(whole: string, text: string, position: number | undefined): Span | undefined {
  const start = position === undefined ? whole.indexOf(text) : position - 1;
  if (start < 0 || start >= whole.length) return undefined;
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

/** `position` names the field of a place that counts characters in `whole`, from 1. */
export function markText(
  whole: string,
  marks: readonly Mark[],
  position: keyof Pick<Printed, 'column' | 'character'>,
): MarkedText[] {
  const located = marks.flatMap((mark) => {
    const span = locate(whole, mark.printed.text, mark.printed[position]);
    return span ? [{ ...span, mark }] : [];
  });
  const parts: MarkedText[] = [];
  let shownUpTo = 0;
  for (const { start, end, mark } of located.sort((one, other) => one.start - other.start)) {
    if (end <= shownUpTo) continue;
    parts.push(plainPart(whole.slice(shownUpTo, start)), { text: whole.slice(Math.max(start, shownUpTo), end), mark });
    shownUpTo = end;
  }
  return [...parts, plainPart(whole.slice(shownUpTo))];
}
