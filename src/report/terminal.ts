/** Lines for a terminal. All text passes through `inertLine`, so the only escape sequences are the colours here. */
import { inertLine } from './controls.js';

const SGR_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
/** A narrower window is left to wrap by itself. */
const NARROWEST_TEXT_COLUMNS = 30;

export type Style = keyof typeof SGR_CODES;

export interface TextOptions {
  /** Use ANSI colours. Default: false. */
  color?: boolean;
  /** Wrap at this many columns. Default: don't wrap. */
  width?: number;
}

export interface Line {
  /** Indentation with any mark or label. Wrapped text hangs after it. */
  lead?: string;
  text: string;
  style?: Style;
}

function wrap(text: string, columns: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= columns) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

function printLine({ lead = '', text, style }: Line, { color, width = 0 }: TextOptions): string {
  const columns = width - lead.length;
  const pieces = columns < NARROWEST_TEXT_COLUMNS ? [inertLine(text)] : wrap(inertLine(text), columns);
  const plain = lead + pieces.join(`\n${' '.repeat(lead.length)}`);
  return color && style ? `\x1b[${SGR_CODES[style]}m${plain}\x1b[0m\n` : `${plain}\n`;
}

/** Ends each paragraph with a blank line, and leaves out empty ones. */
export function printParagraphs(paragraphs: Line[][], options: TextOptions): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map((line) => printLine(line, options)).join('')}\n`)
    .join('');
}
