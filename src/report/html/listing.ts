/** Lays marks over the lines of a text file. */
import { groupBy, runsOf } from '../../model/lists.js';
import type { Printed } from '../../model/records.js';
import { markText } from './marked-text.js';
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
        const cells = splitAtTabs(markText(line, marksByLine.get(number) ?? [], 'column'));
        return line.trim() ? [{ number, isAligned: COLUMN_GAP.test(line), cells }] : [];
      });
    })
    .filter((run) => run.length > 0)
    .map(toBlocks);
}

export function linesAround(places: readonly Pick<Printed, 'line'>[], reach: number): Span[] {
  return places.flatMap(({ line }) => (line === undefined ? [] : [{ start: line - reach, end: line + reach }]));
}
