import { toLatin1 } from '../model/bytes.js';
import { UnreadableError } from '../model/errors.js';
import { COMPOUND_FILE_SIGNATURE, compoundFileRefusal } from './office/compound-file.js';
import { unreadFormat } from './refusals.js';
import { decodeText } from './text/index.js';

const SAMPLE_BYTES = 4096;
/** Viewers accept a PDF whose header follows this much other matter, such as a mail or download header. */
const PDF_HEADER_WITHIN_BYTES = 1024;
const PDF_HEADER = /%PDF-\d\.\d/;
const ZIP_SIGNATURE = /^PK[^\P{Cc}\s]{2}/u;
const LOCK_FILE_NAME = /(?:^|[/\\])~\$[^/\\]*\.(?:doc|xls)[xm]?$/i;
/** A file that is named so should not hold text. */
const BINARY_EXTENSION = /\.(?:pdf|docx|xlsx)$/i;
/** Text has a stray control character at most; in compressed data they are about one byte in ten. */
const MAX_CONTROL_SHARE = 0.03;
const CONTROL_CHARACTER = /[^\P{Cc}\s\x80-\x9f]/gu;
const WEB_PAGE_START = /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body)\b/i;

const SAVE_AS_DOCX = 'Open it and save it as PDF or .docx, then audit that file.';
const DOWNLOAD_AGAIN = 'Download it again, and check that it opens in a PDF viewer.';

/** Formats that people send by mistake. The first whose signature fits the file's opening bytes names it. */
const OTHER_FORMATS = [
  { kind: 'a Word document in Rich Text Format', advice: SAVE_AS_DOCX, signatures: [/^\{\\rtf/] },
  {
    kind: 'an Office document saved as XML',
    advice: 'Open it and save it as .docx or .xlsx, then audit that file.',
    signatures: [/^.{0,3}<\?xml[^>]*>\s*<\?mso-application/s],
  },
  {
    kind: 'an archive',
    advice: 'Unpack it and audit the files inside.',
    signatures: [/^\p{Cc}\x8b/u, /^Rar!\p{Cc}/u, /^7z\xbc\xaf/, /^\xfd7zXZ/, /^.{257}ustar/s],
  },
  {
    kind: 'an image',
    advice: 'Print or save it as PDF, which is then read as a scan.',
    signatures: [/^\x89PNG/, /^\xff\xd8\xff/, /^GIF8[79]a/, /^II\*\0/, /^MM\0\*/, /^RIFF.{4}WEBP/s, /^BM.{4}\0{4}/s],
  },
];

type IdentifiedFile = { kind: 'pdf' } | { kind: 'zip' } | { kind: 'text'; text: string };

/** Goes by content, whatever the file's name. Word files and workbooks are zip archives. Throws `UnreadableError`. */
export function identifyFile(bytes: Uint8Array, name: string): IdentifiedFile {
  if (bytes.length === 0) throw new UnreadableError('The file is empty. Download or copy it again.');

  const opening = toLatin1(bytes.subarray(0, SAMPLE_BYTES));
  if (ZIP_SIGNATURE.test(opening)) return { kind: 'zip' };
  if (opening.startsWith(COMPOUND_FILE_SIGNATURE)) throw compoundFileRefusal(bytes, name);
  const other = OTHER_FORMATS.find(({ signatures }) => signatures.some((signature) => signature.test(opening)));
  if (other) throw unreadFormat(other.kind, other.advice);
  if (PDF_HEADER.test(opening.slice(0, PDF_HEADER_WITHIN_BYTES))) {
    refuseIfTruncated(bytes);
    return { kind: 'pdf' };
  }
  if (LOCK_FILE_NAME.test(name)) {
    throw new UnreadableError(
      'It is the lock file that Office keeps beside an open document. Name the document itself.',
    );
  }

  const text = decodeText(bytes);
  refuseUnlessPlainText(text.slice(0, SAMPLE_BYTES), BINARY_EXTENSION.exec(name)?.[0].toLowerCase());
  return { kind: 'text', text };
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

function refuseUnlessPlainText(opening: string, binaryExtension: string | undefined): void {
  if (WEB_PAGE_START.test(opening)) {
    throw new UnreadableError(
      binaryExtension === '.pdf'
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
  if (binaryExtension) {
    throw new UnreadableError(
      `The file is named ${binaryExtension} but holds plain text. If that text is the exhibit, rename it to end in .txt. Otherwise download it again, and check that it opens.`,
    );
  }
}
