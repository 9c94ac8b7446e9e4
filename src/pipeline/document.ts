/** One document from its path or bytes to its result, on the calling thread. */
import { sha256 } from '../model/digest.js';
import { type AuditOptions, DEFAULT_LIMITS } from '../model/options.js';
import type { Extraction } from '../model/records.js';
import { type DocumentResult, SCHEMA_VERSION } from '../model/result.js';
import { decodeText } from '../read/text/index.js';
import { verify } from '../verify/index.js';
import { auditBytes, extractBytes } from './audit.js';
import { holdsRecords, type Input, loadBytes } from './input.js';

/** What `rfaudit extract` prints, and what is read back from a `.json` file. */
export interface ExtractedRecords extends Extraction {
  schemaVersion: typeof SCHEMA_VERSION;
  path: string;
}

async function readRecords(bytes: Uint8Array, path: string): Promise<Extraction> {
  const { parseRecords } = await import('../report/schema.js');
  return parseRecords(decodeText(bytes), path);
}

/** Throws where the document can't be read. */
export async function auditInput(input: Input, options: AuditOptions): Promise<DocumentResult> {
  const { path } = input;
  const bytes = loadBytes(input, options.maxSizeMb ?? DEFAULT_LIMITS.maxSizeMb);
  if (!holdsRecords(path)) return auditBytes(bytes, path, options);
  return { path, ...verify(await readRecords(bytes, path)), source: { format: 'records', sha256: sha256(bytes) } };
}

/** Throws where the document can't be read. */
export async function extractInput(input: Input, options: AuditOptions): Promise<ExtractedRecords> {
  const { path } = input;
  const bytes = loadBytes(input, options.maxSizeMb ?? DEFAULT_LIMITS.maxSizeMb);
  const extraction = holdsRecords(path)
    ? await readRecords(bytes, path)
    : (await extractBytes(bytes, path, options)).extraction;
  return { schemaVersion: SCHEMA_VERSION, path, ...extraction };
}
