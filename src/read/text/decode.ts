/** Turns the bytes of a text file into characters, in whichever encoding it was saved. */
import { fromLatin1, toLatin1 } from '../../model/bytes.js';
import { UnreadableError } from '../../model/errors.js';
import { decodeCodePage, decodeStrictly, decodeWindows1252 } from './code-pages.js';

const SAVE_AS_UTF8 = 'Save it as UTF-8 text and try again.';

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0x00, 0x00]],
  ['utf-32', [0x00, 0x00, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
];

const SAMPLE_BYTES = 4096;
/** In UTF-16, each digit and Latin letter has a zero byte, always on the same side. */
const MIN_UTF16_ZERO_SHARE = 0.2;
const MAX_CONTROL_SHARE = 0.05;
const CONTROL = /[^\P{Cc}\s]/gu;
const UTF8_SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const MAX_STRAY_SHARE = 0.2;
const [ESCAPE, BELL] = ['\x1b', '\x07'];
/** The colour and cursor codes in text that was saved from a terminal. */
const TERMINAL_CODE = new RegExp(
  [
    String.raw`${ESCAPE}\[[\d;:?]*[A-Za-z~]`, // colours and moves
    String.raw`${ESCAPE}\]\P{Cc}*(?:${BELL}|${ESCAPE}\\)`, // titles and links
    String.raw`${ESCAPE}[()][A-Z\d]`, // character sets
  ].join('|'),
  'gu',
);

function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const surplus = zerosAt(1) - zerosAt(0);
  if (Math.abs(surplus) <= (sample.length / 2) * MIN_UTF16_ZERO_SHARE) return undefined;
  return surplus > 0 ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 into which a few Windows-1252 characters were pasted. */
function decodeMixed(bytes: Uint8Array): string | undefined {
  let [sequences, strays] = [0, 0];
  const text = toLatin1(bytes).replace(UTF8_SEQUENCE_OR_STRAY, (characters) => {
    const own = fromLatin1(characters);
    if (own.length > 1) sequences++;
    else strays++;
    return own.length > 1 ? new TextDecoder().decode(own) : decodeWindows1252(own);
  });
  return strays <= (sequences + strays) * MAX_STRAY_SHARE ? text : undefined;
}

function decodeLegacy(bytes: Uint8Array): string {
  const reading = decodeCodePage(bytes);
  if ('text' in reading) return reading.text;
  const raw = toLatin1(bytes);
  const line = raw.slice(0, raw.search(/\P{ASCII}/u)).split(/\r\n?|\n/).length;
  const candidates = reading.candidates.length > 0 ? `${reading.candidates.join(', ')} or another` : 'in any';
  throw new UnreadableError(
    `The text's encoding can't be told: line ${line} has characters that could be ${candidates} code page. ${SAVE_AS_UTF8}`,
  );
}

function rejectBinary(text: string): void {
  const sample = text.slice(0, SAMPLE_BYTES);
  if ((sample.match(CONTROL)?.length ?? 0) > Math.max(sample.length * MAX_CONTROL_SHARE, 1)) {
    throw new UnreadableError('The file is neither a PDF nor text. Export the exhibit as a PDF or as UTF-8 text.');
  }
}

/** Decodes UTF-8, UTF-16 or a code page, and gives `\n` for every kind of line end. */
export function decodeText(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const encoding = marked ?? unmarkedUtf16(bytes);
  let text = decodeStrictly(bytes, encoding ?? 'utf-8');
  if (text === undefined && marked !== undefined) {
    throw new UnreadableError(`The file is marked as ${marked.toUpperCase()} but can't be read so. ${SAVE_AS_UTF8}`);
  }
  rejectBinary(text ?? decodeWindows1252(bytes.subarray(0, SAMPLE_BYTES)));
  text ??= decodeMixed(bytes) ?? decodeLegacy(bytes);
  return text
    .replace(TERMINAL_CODE, '')
    .replace(/^\ufeff/, '')
    .replace(/\r{0,2}\n|[\r\x85\u2028\u2029]/g, '\n');
}
