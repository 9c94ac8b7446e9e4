/** One document from its path or bytes to its result, on the calling thread. */
import { sha256 } from '../model/digest.js';
import { type AuditOptions, DEFAULT_LIMITS } from '../model/options.js';
import type { Extraction } from '../model/records.js';
import { type DocumentResult, type Note, SCHEMA_VERSION } from '../model/result.js';
import { decodeText } from '../read/text/index.js';
import { auditBytes, type ExtractedDocument, extractBytes, verifyExtracted } from './audit.js';
import { holdsRecords, type Input, loadBytes } from './input.js';

/** What `rfaudit extract` prints, and what is read back from a `.json` file. */
export interface ExtractedRecords extends Extraction {
  schemaVersion: typeof SCHEMA_VERSION;
  path: string;
  /** What was noticed in reading the file, such as a figure hidden under another. */
  notes?: Note[];
}

async function readRecords(bytes: Uint8Array, path: string): Promise<ExtractedDocument> {
  const { parseRecords } = await import('../report/schema.js');
  const { notes = [], ...extraction } = parseRecords(decodeText(bytes), path);
  return { extraction, notes, source: { format: 'records', sha256: sha256(bytes) } };
}

/** Throws where the document can't be read. */
export async function auditInput(input: Input, options: AuditOptions): Promise<DocumentResult> {
  const { path } = input;
  const bytes = loadBytes(input, options.maxSizeMb ?? DEFAULT_LIMITS.maxSizeMb);
  return holdsRecords(path) ? verifyExtracted(await readRecords(bytes, path), path) : auditBytes(bytes, path, options);
}

/** Throws where the document can't be read. */
export async function extractInput(input: Input, options: AuditOptions): Promise<ExtractedRecords> {
  const { path } = input;
  const bytes = loadBytes(input, options.maxSizeMb ?? DEFAULT_LIMITS.maxSizeMb);
  const { extraction, notes } = await (holdsRecords(path)
    ? readRecords(bytes, path)
    : extractBytes(bytes, path, options));
  return { schemaVersion: SCHEMA_VERSION, path, ...extraction, ...(notes.length > 0 && { notes }) };
}
