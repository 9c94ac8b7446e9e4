import { extract, selectPages } from '../extract/index.js';
import { layOut } from '../layout/index.js';
import { sha256 } from '../model/digest.js';
import { type AuditOptions, DEFAULT_LIMITS } from '../model/options.js';
import type { Extraction } from '../model/records.js';
import type { DocumentResult } from '../model/result.js';
import { readSource } from '../read/index.js';
import { verify } from '../verify/index.js';

export interface ExtractedDocument {
  extraction: Extraction;
  source: NonNullable<DocumentResult['source']>;
}

/** Reads a PDF or text into channel records. Throws `UnreadableError`. */
export async function extractBytes(
  bytes: Uint8Array,
  path: string,
  options: AuditOptions = {},
): Promise<ExtractedDocument> {
  const limits = { ...DEFAULT_LIMITS, ...options };
  const source = await readSource(bytes, { name: path, limits, ocr: options.ocr ?? true, selectPages });
  const extraction = { ...extract(layOut(source.pages), limits), unreadPages: source.unreadPages };
  return { extraction, source: { format: source.format, sha256: sha256(bytes), pageCount: source.pageCount } };
}

/** Audits a PDF or text. Throws `UnreadableError`. */
export async function auditBytes(bytes: Uint8Array, path: string, options: AuditOptions = {}): Promise<DocumentResult> {
  const { extraction, source } = await extractBytes(bytes, path, options);
  return { path, ...verify(extraction), source };
}
