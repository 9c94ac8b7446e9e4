import type { Limits } from '../model/options.js';

export interface ReadRequest {
  /** The file's name or path. Its extension says only what the user expected; the bytes decide what it is. */
  name: string;
  limits: Pick<Limits, 'maxPages' | 'maxUnpackedMb' | 'maxSeconds'>;
  /** Read scanned pages and pasted pictures of tables. */
  ocr: boolean;
  /** Given the plain text of every page, the 1-based numbers of those worth positioning. Asked again for each embedded PDF. */
  selectPages: (pageTexts: string[]) => Iterable<number>;
  /** Further pages of a PDF to position, for `Source.extraPages`. Their pictures are not read, and they change nothing else. */
  selectExtraPages?: (pageTexts: string[]) => Iterable<number>;
  /** Given the typed text of every page of a PDF, whether to leave its scans and pictures alone. */
  isTextEnough?: (pageTexts: string[]) => boolean;
  /** Called before OCR reads a page, with how many of the scans in hand are done. */
  onScanPage?: (page: number, doneCount: number, total: number) => void;
}
