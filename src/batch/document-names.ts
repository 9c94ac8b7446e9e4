/** Which files of a folder are documents, for the command and the browser edition alike. */
import { draftTypeOf } from './draft-types.js';

const DOCUMENT_EXTENSIONS = new Set(['.pdf', '.txt', '.md']);
/** Beside `a.docx`, macOS keeps its attributes in `._a.docx`, and Office marks it as open with `~$a.docx`. */
const COMPANION_FILE = /^(?:\._|~\$)/;

/** `extension` is that of `name`, in lower case and with its dot. */
export function isNamedAsDocument(name: string, extension: string): boolean {
  return (DOCUMENT_EXTENSIONS.has(extension) || !!draftTypeOf(extension)) && !COMPANION_FILE.test(name);
}
