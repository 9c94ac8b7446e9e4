/** Expands files and folders into the documents to audit, in a stable order. */
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { UnreadableError } from '../model/errors.js';
import { errorCode } from '../pipeline/failure.js';
import { holdsRecords, type Input } from '../pipeline/input.js';
import { isOwnReport } from '../pipeline/formats.js';
import { isNamedAsDocument } from './document-names.js';
import { type DraftType, draftTypeOf } from './draft-types.js';

export interface Found extends Input {
  /** Why it can't be audited, where the search already shows that. */
  failure?: unknown;
}

export interface SearchOptions {
  /** The drafts that folders are searched for too. */
  include?: readonly DraftType[];
  /** Called for each other draft in a folder, unless it is named as well. */
  onPassedOver?: (type: DraftType) => void;
}

const OWN_REPORT = 'It is a report that rfaudit wrote, not an exhibit. Name the exhibit itself.';

/**
 * Paths keep the order given, and a folder's entries are sorted by name. A path that can't be read is kept, so that it
 * is reported as unreadable. Bytes already in memory pass through.
 */
export function findFiles(
  named: Iterable<string | Input>,
  { include = [], onPassedOver }: SearchOptions = {},
): Found[] {
  const found: Found[] = [];
  const otherDrafts = new Map<string, DraftType>();
  const visited = new Set<string>();
  const isFirstVisit = (location: string): boolean => visited.size < visited.add(location).size;

  function addFile(path: string, realFolder: string): void {
    if (isFirstVisit(join(realFolder, basename(path)))) found.push({ path });
  }

  function addFolder(folder: string): void {
    const realFolder = realLocation(folder);
    if (!isFirstVisit(realFolder)) return;
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort(byName)) {
        const path = join(folder, entry.name);
        const kind = classify(entry, path);
        if (kind === 'folder') addFolder(path);
        if (kind !== 'document') continue;
        const type = draftTypeOf(extname(entry.name).toLowerCase());
        if (type && !include.includes(type)) otherDrafts.set(join(realFolder, entry.name), type);
        else addFile(path, realFolder);
      }
    } catch (failure) {
      found.push({ path: folder, failure });
    }
  }

  for (const item of named) {
    if (typeof item !== 'string') found.push(item);
    else if (statOrNothing(item)?.isDirectory()) addFolder(item);
    else if (!holdsRecords(item) && isOwnReport(item))
      found.push({ path: item, failure: new UnreadableError(OWN_REPORT) });
    else addFile(item, realLocation(dirname(item)));
  }
  for (const [location, type] of otherDrafts) if (!visited.has(location)) onPassedOver?.(type);
  return found;
}

function classify(entry: Dirent, path: string): 'folder' | 'document' | 'other' {
  const extension = extname(entry.name).toLowerCase();
  const isDocument = isNamedAsDocument(entry.name, extension);
  let target: Dirent | Stats;
  try {
    target = entry.isSymbolicLink() ? statSync(path) : entry;
  } catch (error) {
    const isLoop = errorCode(error) === 'ELOOP';
    const mayHaveBeenFolder = extension === '';
    return !isLoop && (isDocument || mayHaveBeenFolder) ? 'document' : 'other';
  }
  if (target.isDirectory()) return 'folder';
  return isDocument && (extension === '.pdf' || !isOwnReport(path)) ? 'document' : 'other';
}

/** Not by locale, so that the order is the same on every machine. */
function byName(one: Dirent, other: Dirent): number {
  return one.name < other.name ? -1 : 1;
}

export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The same for every way of naming a place, whether or not it exists. */
export function realLocation(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
