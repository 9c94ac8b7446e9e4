import { toLatin1 } from '../model/bytes.js';
import { UnreadableError } from '../model/errors.js';
import type { Source } from '../model/page.js';
import { decodeText } from './text/index.js';

const SAMPLE_BYTES = 4096;
/** Viewers accept a PDF whose header follows this much other matter, such as a mail or download header. */
const PDF_HEADER_WITHIN_BYTES = 1024;
const PDF_HEADER = /%PDF-\d\.\d/;
/** Text has a stray control character at most; in compressed data they are about one byte in ten. */
const MAX_CONTROL_SHARE = 0.03;
const CONTROL_CHARACTER = /[^\P{Cc}\s\x80-\x9f]/gu;
const WEB_PAGE_START = /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body)\b/i;

const SAVE_AS_PDF = 'Open it and save it as PDF, then audit that file.';
const DOWNLOAD_AGAIN = 'Download it again, and check that it opens in a PDF viewer.';

/** Formats that people send by mistake. The first whose signature fits the file's opening bytes names it. */
const OTHER_FORMATS = [
  { kind: 'a Word document', advice: SAVE_AS_PDF, signatures: [/^PK\p{Cc}{2}.*word\//su, /^\{\\rtf/] },
  { kind: 'a Word or other Office document', advice: SAVE_AS_PDF, signatures: [/^\xd0\xcf.\xe0\xa1\xb1/] },
  {
    kind: 'an office document',
    advice: SAVE_AS_PDF,
    signatures: [/^PK\p{Cc}{2}.*(\[Content_Types\]\.xml|xl\/|ppt\/|vnd\.oasis\.opendocument)/su],
  },
  {
    kind: 'an archive',
    advice: 'Unpack it and audit the files inside.',
    signatures: [/^PK\p{Cc}{2}/u, /^\p{Cc}\x8b/u, /^Rar!\p{Cc}/u, /^7z\xbc\xaf/, /^\xfd7zXZ/, /^.{257}ustar/s],
  },
  {
    kind: 'an image',
    advice: 'Print or save it as PDF, which is then read as a scan.',
    signatures: [/^\x89PNG/, /^\xff\xd8\xff/, /^GIF8[79]a/, /^II\*\0/, /^MM\0\*/, /^RIFF.{4}WEBP/s, /^BM.{4}\0{4}/s],
  },
];

/** Tells PDF from text by content, whatever the file's name. Anything else throws `UnreadableError`. */
export function identifyFormat(bytes: Uint8Array, name: string): Source['format'] {
  if (bytes.length === 0) throw new UnreadableError('The file is empty. Download or copy it again.');

  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const opening = toLatin1(sample);
  const other = OTHER_FORMATS.find(({ signatures }) => signatures.some((signature) => signature.test(opening)));
  if (other) throw new UnreadableError(`The file is ${other.kind}, not a PDF or text. ${other.advice}`);
  if (PDF_HEADER.test(opening.slice(0, PDF_HEADER_WITHIN_BYTES))) {
    refuseIfTruncated(bytes);
    return 'pdf';
  }

  refuseUnlessPlainText(decodeText(bytes).slice(0, SAMPLE_BYTES), /\.pdf$/i.test(name));
  return 'text';
}

/** A PDF that was added to, or arranged for the web, has endings earlier on as well, so no object may follow the last. */
function endsAsPdf(bytes: Uint8Array): boolean {
  for (let end = bytes.length; end > 0; end -= SAMPLE_BYTES) {
    const stretch = toLatin1(bytes.subarray(Math.max(end - SAMPLE_BYTES, 0), end + 'startxref'.length));
    const ending = Math.max(stretch.lastIndexOf('%%EOF'), stretch.lastIndexOf('startxref'));
    if (stretch.includes(' obj', Math.max(ending, 0))) return false;
    if (ending >= 0) return true;
  }
  return false;
}

/** pdf.js would make what it could of the first part, and the lost pages would pass for blank ones. */
function refuseIfTruncated(bytes: Uint8Array): void {
  if (!endsAsPdf(bytes)) {
    throw new UnreadableError(
      `The PDF is truncated: its end is missing, as after an interrupted download. ${DOWNLOAD_AGAIN}`,
    );
  }
}

function refuseUnlessPlainText(opening: string, isNamedPdf: boolean): void {
  if (WEB_PAGE_START.test(opening)) {
    throw new UnreadableError(
      isNamedPdf
        ? `The file is a saved web page, not a PDF: the site probably sent an error or sign-in page. ${DOWNLOAD_AGAIN}`
        : 'The file is a web page, not a PDF or text. Open it in a browser and print it to PDF, then audit that file.',
    );
  }
  const controlCount = opening.match(CONTROL_CHARACTER)?.length ?? 0;
  if (controlCount > Math.max(1, opening.length * MAX_CONTROL_SHARE)) {
    throw new UnreadableError(
      'The file is neither a PDF nor text; it may be damaged. Get a new copy, or save it as PDF from the program that made it.',
    );
  }
  // A server's plain "Access denied" would otherwise pass as a document that holds no exhibit.
  if (isNamedPdf) {
    throw new UnreadableError(
      `The file is named .pdf but holds plain text. If that text is the exhibit, rename it to end in .txt. Otherwise: ${DOWNLOAD_AGAIN}`,
    );
  }
}
