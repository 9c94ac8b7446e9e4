/** Audits a document and gathers what its filing needs in the same reading. */
import type { Facts, Profile } from '../filing/facts/types.js';
import { profileOf } from '../filing/profile.js';
import { sourceToBlocks } from '../layout/index.js';
import type { Block } from '../model/blocks.js';
import { type AuditOptions, DEFAULT_LIMITS } from '../model/options.js';
import type { Source } from '../model/page.js';
import type { Extraction } from '../model/records.js';
import type { DocumentResult } from '../model/result.js';
import { readSource } from '../read/index.js';
import type { ReadRequest } from '../read/request.js';
import { extractBytes, verifyExtracted } from './audit.js';
import { auditInput, extractInput } from './document.js';
import { holdsRecords, type Input, loadBytes } from './input.js';

/** A result, with what `crossCheck` needs. It can pass between threads. */
export interface AuditedDocument {
  result: DocumentResult;
  /** Absent for a file that could not be read. */
  facts?: Facts;
}

/** The part of a result that `crossCheck` reads, so that a batch needn't keep the rest. */
export interface KeptDocument extends Pick<AuditedDocument, 'facts'> {
  result: Pick<DocumentResult, 'path' | 'source' | 'unreadPages' | 'error'>;
}

export interface ProfiledDocument {
  result: DocumentResult;
  profile?: Profile;
}

interface Reading {
  result: DocumentResult;
  extraction: Extraction;
  /** Of every page. */
  pageTexts: string[];
  /** Lays out the pages that were read. */
  layOut(): Promise<Block[]>;
}

const allPages = (pageTexts: readonly string[]): number[] => pageTexts.map((_, index) => index + 1);

function withExtraPages(source: Source): Source {
  const pages = new Map([...(source.extraPages ?? []), ...source.pages].map((page) => [page.number, page]));
  return { ...source, selectedDraft: undefined, pages: [...pages.values()].sort((a, b) => a.number - b.number) };
}

async function auditKeepingText(
  input: Input,
  options: AuditOptions,
  further: Pick<ReadRequest, 'selectExtraPages' | 'isTextEnough'> = {},
): Promise<Reading> {
  const bytes = loadBytes(input, options.maxSizeMb ?? DEFAULT_LIMITS.maxSizeMb);
  let pageTexts: string[] | undefined;
  let layOut: Reading['layOut'] = async () => [];
  const extracted = await extractBytes(bytes, input.path, options, async (_, request) => {
    const selectPages = (texts: string[]): Iterable<number> => request.selectPages((pageTexts = texts));
    const source = await readSource(bytes, { ...request, selectPages, ...further });
    // Text with page breaks was cut down to the exhibit's pages, and is quick to read again whole.
    const isCut = source.format === 'text' && pageTexts !== undefined;
    layOut = async () =>
      sourceToBlocks(isCut ? await readSource(bytes, { ...request, selectPages: allPages }) : withExtraPages(source));
    if (!pageTexts && !source.draft)
      pageTexts = source.pages.map(({ words }) => words.map(({ text }) => text).join(' '));
    return source;
  });
  pageTexts ??= [(await layOut()).map(({ passage }) => passage.text).join('\n')];
  return { result: verifyExtracted(extracted, input.path), extraction: extracted.extraction, pageTexts, layOut };
}

/** The same result as `auditInput` gives. Throws where the document can't be read. */
export async function auditForFiling(input: Input, options: AuditOptions): Promise<AuditedDocument> {
  // An audit without the cross-check loads none of it.
  const { factsOf, factsOfRecords, isTextEnough, selectFactPages } = await import('../filing/index.js');
  if (holdsRecords(input.path)) {
    const [result, extraction] = await Promise.all([auditInput(input, options), extractInput(input, options)]);
    return { result, facts: factsOfRecords(result, extraction) };
  }
  let skippedPages: number[] = [];
  const { layOut, ...reading } = await auditKeepingText(input, options, {
    selectExtraPages: selectFactPages,
    isTextEnough(pageTexts) {
      const isEnough = isTextEnough(pageTexts);
      if (isEnough) skippedPages = allPages(pageTexts).filter((page) => !pageTexts[page - 1]?.trim());
      return isEnough;
    },
  });
  const blocks = (await layOut()).filter(({ isRepeat }) => !isRepeat);
  return { result: reading.result, facts: { ...factsOf({ ...reading, blocks }), skippedPages } };
}

/** An audit that also tells the document's kind and FCC ID, and lays out no further page. */
export async function auditWithProfile(input: Input, options: AuditOptions): Promise<ProfiledDocument> {
  if (holdsRecords(input.path)) return { result: await auditInput(input, options) };
  const { result, pageTexts } = await auditKeepingText(input, options);
  return { result, profile: profileOf(pageTexts, result) };
}
