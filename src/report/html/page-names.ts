import { sha256 } from '../../model/digest.js';
import type { Filing } from '../../model/filing.js';

export const INDEX_NAME = 'index.html';

const LONGEST_STEM = 60;
const DIGEST_LENGTH = 8;

/** Results may have been saved on another system, so both kinds of slash count. */
export function fileNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** Only characters that every file system and URL takes as they are. */
function stemOf(path: string): string {
  const words = fileNameOf(path)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g);
  return words?.join('-').slice(0, LONGEST_STEM) ?? 'document';
}

/** Stands for a filing where `pageNamer` takes a path. */
export function filingPageKey({ fccId, documents }: Filing): string {
  return `filing-${fccId ?? fileNameOf(documents[0]?.path ?? '')}`;
}

/** Names each page after its file. A digest of the path keeps namesakes apart, and a name the same on every run. */
export function pageNamer(): (path: string) => string {
  const uses = new Map<string, number>();
  return (path) => {
    const name = `${stemOf(path)}-${sha256(path).slice(0, DIGEST_LENGTH)}`;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use === 1 ? `${name}.html` : `${name}-${use}.html`;
  };
}
