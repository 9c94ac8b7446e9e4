/** Turns the bytes of a text file into characters, in whichever encoding it was saved. */
import { stripVTControlCharacters } from 'node:util';
import { UnreadableError } from '../../model/errors.js';

const SAVE_AS_UTF8 = 'Save it as UTF-8 text and try again.';

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0x00, 0x00]],
  ['utf-32', [0x00, 0x00, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
];

/** Node 20 decodes Windows-1252 as Latin-1, which has control codes in place of these. */
const WINDOWS_1252_FROM_0X80 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';
const FIRST_HIGH_BYTE = 0x80;

const SAMPLE_BYTES = 4096;
/** In UTF-16, each digit and Latin letter has a zero byte, always on the same side. */
const MIN_UTF16_ZERO_SHARE = 0.2;
const MAX_CONTROL_SHARE = 0.05;
const CONTROL = /[^\P{Cc}\s]/gu;
const UTF8_SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const MAX_STRAY_SHARE = 0.2;
const MIN_PLAUSIBILITY = 0.5;

const NON_ASCII_RUN = /\P{ASCII}+/gu;
/** What Western text holds between its ASCII characters: an accented letter or two, or a few signs. */
const WESTERN_RUN = /^(?:\p{Script=Latin}{1,2}|[\s§©®°±²³µ·×÷¼½«»€…‘’“”•–—™]{1,2}|\s+|(.)\1+)$/u;
/** Chinese words and technical signs. A Western sign that swallows the next letter gives one rare character instead. */
const CHINESE_RUN = /[\p{Script=Han}]{2}|[\p{Script=Greek}\p{S}\p{P}\p{No}\p{Zs}µ]/u;

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_FROM_0X80.charAt(control.charCodeAt(0) - FIRST_HIGH_BYTE));
}

function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const surplus = zerosAt(1) - zerosAt(0);
  if (Math.abs(surplus) <= (sample.length / 2) * MIN_UTF16_ZERO_SHARE) return undefined;
  return surplus > 0 ? 'utf-16le' : 'utf-16be';
}

/** The share of the text's non-ASCII stretches that look as they should. */
function plausibility(text: string | undefined, expected: RegExp): number {
  const runs = text?.match(NON_ASCII_RUN) ?? [];
  return runs.filter((run) => expected.test(run)).length / Math.max(runs.length, 1);
}

function ambiguity(western: string): UnreadableError {
  const line = western.slice(0, western.search(NON_ASCII_RUN)).split(/\r\n?|\n/).length;
  return new UnreadableError(
    `The text's encoding can't be told: line ${line} has characters that could be Windows-1252 (Western), ` +
      `GB18030 (Chinese) or another code page. ${SAVE_AS_UTF8}`,
  );
}

/** UTF-8 into which a few Windows-1252 characters were pasted. */
function decodeMixed(bytes: Uint8Array): string | undefined {
  let [sequences, strays] = [0, 0];
  const text = Buffer.from(bytes)
    .toString('latin1')
    .replace(UTF8_SEQUENCE_OR_STRAY, (characters) => {
      const own = Buffer.from(characters, 'latin1');
      if (own.length > 1) sequences++;
      else strays++;
      return own.length > 1 ? own.toString('utf8') : decodeWindows1252(own);
    });
  return strays <= (sequences + strays) * MAX_STRAY_SHARE ? text : undefined;
}

function decodeLegacy(bytes: Uint8Array): string {
  const western = decodeWindows1252(bytes);
  const chinese = decodeStrictly(bytes, 'gb18030');
  const asWestern = western.includes('\ufffd') ? 0 : plausibility(western, WESTERN_RUN);
  const asChinese = plausibility(chinese, CHINESE_RUN);
  if (Math.max(asWestern, asChinese) < MIN_PLAUSIBILITY) throw ambiguity(western);
  if (asWestern > asChinese) return western;
  if (chinese !== undefined && asChinese > asWestern) return chinese;
  throw ambiguity(western);
}

function rejectBinary(text: string): void {
  const sample = text.slice(0, SAMPLE_BYTES);
  if ((sample.match(CONTROL)?.length ?? 0) > Math.max(sample.length * MAX_CONTROL_SHARE, 1)) {
    throw new UnreadableError('The file is neither a PDF nor text. Export the exhibit as a PDF or as UTF-8 text.');
  }
}

/** Decodes UTF-8, UTF-16, Windows-1252 or GB18030, and gives `\n` for every kind of line end. */
export function decodeText(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const encoding = marked ?? unmarkedUtf16(bytes);
  let text = decodeStrictly(bytes, encoding ?? 'utf-8');
  if (text === undefined && marked !== undefined) {
    throw new UnreadableError(`The file is marked as ${marked.toUpperCase()} but can't be read so. ${SAVE_AS_UTF8}`);
  }
  rejectBinary(text ?? decodeWindows1252(bytes.subarray(0, SAMPLE_BYTES)));
  text ??= decodeMixed(bytes) ?? decodeLegacy(bytes);
  return stripVTControlCharacters(text)
    .replace(/^\ufeff/, '')
    .replace(/\r{0,2}\n|[\r\x85\u2028\u2029]/g, '\n');
}
