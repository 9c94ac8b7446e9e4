/**
 * Cuts a content stream into operators and their operands. pdf.js's own parser makes an object of every token,
 * which costs more than all the rest of reading a page.
 */
import { parser } from '../library/parser.js';

/** Strings of character codes, and between them shifts in thousandths of an em. */
export type Shown = (string | number)[];

/** What stands before an operator, sorted by type. */
export interface Operands {
  numbers: number[];
  names: string[];
  shown: Shown;
}

const code = (character: string): number => character.charCodeAt(0);
const [OPEN_STRING, CLOSE_STRING, OPEN_HEX, CLOSE_HEX] = [code('('), code(')'), code('<'), code('>')];
const [OPEN_ARRAY, CLOSE_ARRAY, SLASH, BACKSLASH] = [code('['), code(']'), code('/'), code('\\')];
const [PERCENT, MINUS, POINT, ZERO] = [code('%'), code('-'), code('.'), code('0')];
const [LINE_FEED, RETURN] = [code('\n'), code('\r')];
const END = -1;

const [LETTER, NUMERAL, SPACE, DELIMITER] = [0, 1, 2, 3];
const KINDS = new Uint8Array(256);
for (const character of '0123456789+-.') KINDS[code(character)] = NUMERAL;
for (const character of '\0\t\n\f\r ') KINDS[code(character)] = SPACE;
for (const character of '()<>[]{}/%') KINDS[code(character)] = DELIMITER;

const HEX_DIGITS = Int8Array.from(KINDS, (_, byte) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()),
);
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '' };
const MAX_OCTAL_DIGITS = 3;
const MAX_OPERATOR_LENGTH = 3;

const pack = (key: number, byte: number): number => (key << 8) | byte;
const KEYWORDS = new Set(['true', 'false', 'null']);
/** By their bytes packed into a number. pdf.js lists the beginnings of operators too, with no meaning. */
const OPERATORS = new Map(
  Object.entries(parser.EvaluatorPreprocessor.opMap)
    .filter(([, meaning]) => meaning)
    .map(([operator]) => [[...operator].map(code).reduce(pack), operator]),
);

export class Scanner {
  /** Those of the operator last returned. */
  operands: Operands = { numbers: [], names: [], shown: [] };
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** The next operator, or nothing at the end. Dictionaries and the data of an inline image are skipped. */
  next(): string | undefined {
    const operands: Operands = (this.operands = { numbers: [], names: [], shown: [] });
    let isInArray = false;
    let dictionaryDepth = 0;
    const { bytes } = this;
    while (this.position < bytes.length) {
      const byte = bytes[this.position] as number;
      const kind = KINDS[byte];
      if (kind === NUMERAL) {
        if (isInArray) operands.shown.push(this.readNumber());
        else operands.numbers.push(this.readNumber());
      } else if (kind === LETTER) {
        const operator = this.readOperator();
        if (operator === 'ID') this.skipImageData();
        if (operator) return operator;
      } else {
        this.position++;
        if (kind === SPACE) continue;
        if (byte === OPEN_STRING) operands.shown.push(this.readString());
        else if (byte === OPEN_ARRAY || byte === CLOSE_ARRAY) isInArray = byte === OPEN_ARRAY;
        else if (byte === PERCENT) this.skipComment();
        else if (byte === OPEN_HEX && this.skip(OPEN_HEX)) dictionaryDepth++;
        else if (byte === CLOSE_HEX && this.skip(CLOSE_HEX)) dictionaryDepth--;
        else if (byte === OPEN_HEX) operands.shown.push(this.readHexString());
        else if (byte === SLASH && dictionaryDepth > 0) this.position = this.endOfWord();
        else if (byte === SLASH) operands.names.push(this.readName());
      }
    }
    return undefined;
  }

  private peek(): number {
    return this.position < this.bytes.length ? (this.bytes[this.position] as number) : END;
  }

  private take(): number {
    const byte = this.peek();
    this.position++;
    return byte;
  }

  private skip(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.position++;
    return true;
  }

  private endOfWord(): number {
    const { bytes } = this;
    let end = this.position;
    while (end < bytes.length && (KINDS[bytes[end] as number] as number) < SPACE) end++;
    return end;
  }

  private readWord(): string {
    let word = '';
    for (const end = this.endOfWord(); this.position < end;) word += String.fromCharCode(this.take());
    return word;
  }

  /** Some writers leave out the space between operators, so the longest that is known is taken. */
  private readOperator(): string | undefined {
    const start = this.position;
    const end = this.endOfWord();
    if (end - start > MAX_OPERATOR_LENGTH && KEYWORDS.has(this.readWord())) return undefined;
    let operator: string | undefined;
    for (let at = start, key = 0; at < end && at < start + MAX_OPERATOR_LENGTH; at++) {
      key = pack(key, this.bytes[at] as number);
      operator = OPERATORS.get(key) ?? operator;
    }
    this.position = operator ? start + operator.length : end;
    return operator;
  }

  /** Like a viewer, ignores a sign that stands within the number. */
  private readNumber(): number {
    const { bytes } = this;
    let at = this.position;
    const sign = bytes[at] === MINUS ? -1 : 1;
    let digits = 0;
    let divisor = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (KINDS[byte] !== NUMERAL || (byte === POINT && divisor > 0)) break;
      if (byte === POINT) divisor = 1;
      if (byte < ZERO) continue;
      digits = digits * 10 + byte - ZERO;
      divisor *= 10;
    }
    this.position = at;
    return (sign * digits) / (divisor || 1);
  }

  private readName(): string {
    const name = this.readWord();
    if (!name.includes('#')) return name;
    return name.replace(/#([\da-f]{2})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
  }

  private readString(): string {
    let text = '';
    for (let depth = 1, byte = this.take(); byte !== END; byte = this.take()) {
      if (byte === OPEN_STRING) depth++;
      else if (byte === CLOSE_STRING && --depth === 0) break;
      text += byte === BACKSLASH ? this.readEscape() : String.fromCharCode(byte);
    }
    return text;
  }

  private readEscape(): string {
    const start = this.position;
    let value = 0;
    while (this.position < start + MAX_OCTAL_DIGITS && this.peek() >= ZERO && this.peek() < ZERO + 8) {
      value = value * 8 + this.take() - ZERO;
    }
    if (this.position > start) return String.fromCharCode(value & 0xff);
    if (this.skip(RETURN)) {
      this.skip(LINE_FEED);
      return '';
    }
    const character = String.fromCharCode(this.take());
    return ESCAPES[character] ?? character;
  }

  private readHexString(): string {
    let text = '';
    let high = END;
    for (let byte = this.take(); byte !== END && byte !== CLOSE_HEX; byte = this.take()) {
      const digit = HEX_DIGITS[byte] as number;
      if (digit < 0) continue;
      if (high !== END) text += String.fromCharCode(high * 16 + digit);
      high = high === END ? digit : END;
    }
    return high === END ? text : text + String.fromCharCode(high * 16);
  }

  private skipComment(): void {
    for (let byte = this.take(); byte !== END && byte !== LINE_FEED && byte !== RETURN;) byte = this.take();
  }

  /** The data has no stated length, and may itself hold the `EI` that ends it. pdf.js knows how to tell. */
  private skipImageData(): void {
    const stream = new parser.Stream(this.bytes, this.position);
    const lexer = { knownCommands: parser.EvaluatorPreprocessor.opMap };
    parser.Parser.prototype.findDefaultInlineStreamEnd.call({ lexer }, stream);
    this.position = stream.pos;
  }
}
