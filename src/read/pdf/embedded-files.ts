/** The files inside a portfolio, or attached to an ordinary PDF. Their pages are numbered on from those of the file itself. */
import { toLatin1 } from '../../model/bytes.js';
import { UnreadableError } from '../../model/errors.js';
import { openPdf, type PdfFile } from './document.js';
import type { Stream } from './library/internals.js';
import { asDict, asStream, asText, unpack } from './library/objects.js';
import { parser } from './library/parser.js';

export interface Part {
  file: PdfFile;
  /** Absent for the outermost file. */
  name?: string;
  /** How many pages the parts before it have. */
  pagesBefore: number;
}

export interface PassedOver {
  name: string;
  /** Why it can't be read, as a sentence. Absent where it is simply no PDF. */
  failure?: string;
}

export interface Parts {
  /** The file itself comes first. */
  parts: Part[];
  pageCount: number;
  passedOver: PassedOver[];
}

const MAX_NESTING = 3;
/** A PDF's signature may follow this much of anything else. */
const SIGNATURE_REACH_BYTES = 1024;
const DAMAGED_FILE = 'It is damaged. Get a new copy.';
const NESTED_FILE = 'It lies too deep among other embedded files. Save it on its own, and audit that.';

export const isPortfolio = ({ catalog }: PdfFile): boolean => catalog.has('Collection');

function embeddedIn({ catalog, document }: PdfFile): { name: string; data?: Stream }[] {
  const tree = asDict(catalog.get('Names'))?.getRaw('EmbeddedFiles');
  if (!tree) return [];
  return [...new parser.NameTree(tree, document.xref).getAll()].map(([key, entry]) => {
    const description = asDict(entry);
    const name = asText(description?.get('UF', 'F')) ?? asText(key) ?? '';
    return { name, data: asStream(asDict(description?.get('EF'))?.get('UF', 'F')) };
  });
}

/** Nothing for a file of another kind. Throws `UnreadableError`. */
async function openEmbedded(data: Stream | undefined, nesting: number): Promise<PdfFile | undefined> {
  const content = data && unpack(data);
  if (!content || content.isDamaged) throw new UnreadableError(DAMAGED_FILE);
  if (!toLatin1(content.bytes.subarray(0, SIGNATURE_REACH_BYTES)).includes('%PDF-')) return undefined;
  if (nesting > MAX_NESTING) throw new UnreadableError(NESTED_FILE);
  return openPdf(content.bytes);
}

async function gather(found: Parts, file: PdfFile, name: string | undefined, nesting: number): Promise<void> {
  found.parts.push({ file, name, pagesBefore: found.pageCount });
  found.pageCount += file.document.numPages;
  let embedded: ReturnType<typeof embeddedIn> = [];
  try {
    embedded = embeddedIn(file);
  } catch {
    found.passedOver.push({ name: 'whose name is lost', failure: DAMAGED_FILE });
  }
  for (const { name, data } of embedded) {
    try {
      const inner = await openEmbedded(data, nesting + 1);
      if (inner) await gather(found, inner, name, nesting + 1);
      else found.passedOver.push({ name });
    } catch (error) {
      found.passedOver.push({ name, failure: error instanceof UnreadableError ? error.message : DAMAGED_FILE });
    }
  }
}

/** Opens a PDF and those inside it. Throws `UnreadableError` only for the outermost. */
export async function openParts(bytes: Uint8Array): Promise<Parts> {
  const found: Parts = { parts: [], pageCount: 0, passedOver: [] };
  await gather(found, await openPdf(bytes), undefined, 0);
  return found;
}
