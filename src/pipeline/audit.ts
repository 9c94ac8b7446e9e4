import { extract, selectPages } from '../extract/index.js';
import { sourceToBlocks } from '../layout/index.js';
import { sha256 } from '../model/digest.js';
import { type AuditOptions, DEFAULT_LIMITS } from '../model/options.js';
import type { Extraction } from '../model/records.js';
import type { DocumentResult, Note } from '../model/result.js';
import { readSource } from '../read/index.js';
import type { ReadRequest } from '../read/request.js';
import { verify } from '../verify/index.js';

/** A caller on the thread that does the work can also follow the reading of a scan. */
export type WatchedOptions = AuditOptions & Pick<ReadRequest, 'onScanPage'>;

export interface ExtractedDocument {
  extraction: Extraction;
  source: NonNullable<DocumentResult['source']>;
  /** What the reader noticed about the file itself. */
  notes: Note[];
}

/** Reads a document into channel records. Throws `UnreadableError`. */
export async function extractBytes(
  bytes: Uint8Array,
  path: string,
  { ocr = true, onScanPage, ...chosenLimits }: WatchedOptions = {},
  read: typeof readSource = readSource,
): Promise<ExtractedDocument> {
  const limits = { ...DEFAULT_LIMITS, ...chosenLimits };
  const digest = sha256(bytes);
  const source = await read(bytes, { name: path, limits, ocr, selectPages, onScanPage });
  const { format, pageCount, unreadPages, notes = [] } = source;
  const blocks = sourceToBlocks(source).filter((block) => !block.isRepeat);
  const extraction = { ...extract(blocks, limits), unreadPages };
  const turnedPages = source.pages.flatMap(({ number, turnsToDisplay }) =>
    turnsToDisplay ? [{ number, turnsToDisplay }] : [],
  );
  return {
    extraction,
    source: { format, sha256: digest, pageCount, ...(turnedPages.length > 0 && { turnedPages }) },
    notes,
  };
}

export function verifyExtracted({ extraction, source, notes }: ExtractedDocument, path: string): DocumentResult {
  const verdict = verify(extraction);
  return { path, ...verdict, notes: [...verdict.notes, ...notes], source };
}

/** Throws `UnreadableError`. */
export async function auditBytes(bytes: Uint8Array, path: string, options: AuditOptions = {}): Promise<DocumentResult> {
  return verifyExtracted(await extractBytes(bytes, path, options), path);
}
