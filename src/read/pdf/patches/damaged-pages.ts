/** pdf.js reads a page whose content is corrupt as far as it can, even as a blank page, and doesn't say so. */
import { isCorrupt } from './inflate.js';

interface ContentStream {
  /** Its parts, where a page has several. */
  streams?: ContentStream[];
  dict?: { get(key: string): unknown };
  peekByte(): number;
}

interface Page {
  pageIndex: number;
  pdfManager: { docId: string };
  getContentStream(): Promise<ContentStream>;
}

export interface PageInternals {
  NullStream: new () => object;
  Page: { prototype: Page };
}

const watched = new Map<string, Set<number>>();

/** Gives the numbers of the damaged pages that `read` met in the document with this id. */
export async function damagedPagesDuring(docId: string, read: () => Promise<void>): Promise<Set<number>> {
  const damaged = new Set<number>();
  watched.set(docId, damaged);
  await read().finally(() => watched.delete(docId));
  return damaged;
}

export function watchForDamage({ NullStream, Page }: PageInternals): void {
  const isDamaged = (stream: ContentStream): boolean => {
    // An empty stream stands in for one whose header is wrong.
    if (stream instanceof NullStream) return Number(stream.dict?.get('Length')) > 2;
    try {
      stream.peekByte();
      return isCorrupt(stream);
    } catch {
      return true;
    }
  };

  const { getContentStream } = Page.prototype;
  Page.prototype.getContentStream = async function () {
    const content = await getContentStream.call(this);
    const damaged = watched.get(this.pdfManager.docId);
    if (damaged && (content.streams ?? [content]).some(isDamaged)) damaged.add(this.pageIndex + 1);
    return content;
  };
}
