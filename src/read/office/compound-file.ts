/** Office's older container holds `.doc` and `.xls` files, and newer files that a password locks. */
import { toLatin1 } from '../../model/bytes.js';
import { UnreadableError } from '../../model/errors.js';
import { unreadFormat } from '../refusals.js';

export const COMPOUND_FILE_SIGNATURE = '\xd0\xcf\x11\xe0\xa1\xb1';

/** Each stream has an entry of this size and alignment, which opens with its name in UTF-16. */
const ENTRY_BYTES = 128;
const NAME_BYTES = 64;
const ENTRY_TYPE_AT = 66;
const STREAM_TYPE = 2;

function streamNames(bytes: Uint8Array): Set<string> {
  const names = new Set<string>();
  for (let at = 0; at < bytes.length; at += ENTRY_BYTES) {
    if (bytes[at + ENTRY_TYPE_AT] !== STREAM_TYPE) continue;
    const [name = ''] = toLatin1(bytes.subarray(at, at + NAME_BYTES)).split('\0\0');
    names.add(name.replaceAll('\0', ''));
  }
  return names;
}

/** None of them is read. The file's name helps where its list of streams is lost. */
export function compoundFileRefusal(bytes: Uint8Array, name: string): UnreadableError {
  const streams = streamNames(bytes);
  const isOldWord = streams.has('WordDocument');
  const isOldExcel = !isOldWord && (streams.has('Workbook') || streams.has('Book'));
  if (streams.has('EncryptedPackage') || (!isOldWord && !isOldExcel && /\.(?:doc|xls)[xm]$/i.test(name))) {
    return new UnreadableError(
      'The file is password-protected (encrypted). Open it in Word or Excel, save a copy without the password, and audit that.',
    );
  }
  if (isOldExcel || (!isOldWord && /\.xls$/i.test(name))) {
    return unreadFormat(
      'a workbook in the old Excel format (.xls)',
      'Open it and save it as .xlsx, then audit that file.',
    );
  }
  const kind =
    isOldWord || /\.doc$/i.test(name)
      ? 'a document in the old Word format (.doc)'
      : 'in an old format of Word or another Office program';
  return unreadFormat(kind, 'Open it and save it as PDF or .docx, then audit that file.');
}
