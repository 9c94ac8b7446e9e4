/** Turns what the user chose or dropped into the documents to audit, as the command does with its paths. */
import { isNamedAsDocument } from '../../batch/document-names.js';
import { UnreadableError } from '../../model/errors.js';
import { BYTES_PER_MB, holdsRecords, opensAsText } from '../../pipeline/input.js';
import { opensAsOwnReport } from '../../report/formats.js';

export interface Offered {
  path: string;
  /** Absent where the browser could not open the file, or list the folder. */
  file?: Blob;
  /** It was found in a folder, not picked by itself. */
  isFromFolder?: boolean;
}

export interface Chosen extends Offered {
  /** Why it can't be audited, where that is already plain. */
  failure?: UnreadableError;
}

export interface Choice {
  chosen: Chosen[];
  /** Every file holds results that were saved as JSON. */
  isSavedResults: boolean;
  /** Files in a folder that are of no type that rfaudit reads. */
  leftOut: string[];
}

const SAMPLE_BYTES = 4096;
/**
 * Stands in for the command's memory limit. A page can't measure a worker's memory, and a worker that runs out takes
 * the page with it. A table of numbers needs about 200 times its size.
 */
const MOST_TEXT_MB = 10;

const TOO_MUCH_TEXT = `It is over ${MOST_TEXT_MB} MB and is no PDF, Word file or workbook. So much text needs more memory than a browser allows. Save the exhibit's part on its own.`;
const OUT_OF_REACH =
  'The browser could not open it. Check that you may read it, and pick it with Choose files or Choose a folder.';
const OWN_REPORT = 'It is a report that rfaudit wrote, not an exhibit. Choose the exhibit itself.';
const SAVED_RESULTS = 'It holds saved results, not an exhibit. Choose it on its own to see them again.';

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const extensionOf = (path: string): string => /\.[^./]+$/.exec(path)?.[0] ?? '';
/** What systems and Office leave in a folder, and no user would miss. */
const isClutter = (path: string): boolean => /^(\.|~\$|thumbs\.db$|desktop\.ini$)/i.test(nameOf(path));

/** A file that can't be read is reported by its audit. */
async function openingOf(file: Blob): Promise<Uint8Array> {
  const opening = file.slice(0, SAMPLE_BYTES);
  return new Uint8Array(await opening.arrayBuffer().catch(() => new ArrayBuffer(0)));
}

/** The command's order: by name within each folder, and not by locale. */
function byPath(one: Offered, other: Offered): number {
  return one.path.replaceAll('/', '\0') < other.path.replaceAll('/', '\0') ? -1 : 1;
}

/** A browser tells no more than the name of a dropped file, so two files can have the same path. */
function withDistinctPaths(files: readonly Chosen[]): Chosen[] {
  const taken = new Set<string>();
  return files.map((each) => {
    const extension = extensionOf(each.path);
    const stem = each.path.slice(0, each.path.length - extension.length);
    let { path } = each;
    for (let copy = 2; taken.has(path); copy++) path = `${stem} (${copy})${extension}`;
    taken.add(path);
    return { ...each, path };
  });
}

export async function chooseAmong(offered: readonly Offered[]): Promise<Choice> {
  const chosen: Chosen[] = [];
  const leftOut: string[] = [];
  let savedCount = 0;
  for (const each of offered.toSorted(byPath)) {
    const { path, file, isFromFolder } = each;
    if (!file) {
      chosen.push({ path, failure: new UnreadableError(OUT_OF_REACH) });
      continue;
    }
    if (isFromFolder && !isNamedAsDocument(nameOf(path), extensionOf(path).toLowerCase())) {
      if (!isClutter(path)) leftOut.push(path);
      continue;
    }
    const opening = await openingOf(file);
    if (!opensAsOwnReport(opening)) {
      const isTooLong = file.size > MOST_TEXT_MB * BYTES_PER_MB && opensAsText(opening);
      chosen.push(isTooLong ? { path, failure: new UnreadableError(TOO_MUCH_TEXT) } : each);
    } else if (!isFromFolder) {
      if (holdsRecords(path)) savedCount++;
      chosen.push({ ...each, failure: new UnreadableError(holdsRecords(path) ? SAVED_RESULTS : OWN_REPORT) });
    }
  }
  return { chosen: withDistinctPaths(chosen), isSavedResults: savedCount > 0 && savedCount === chosen.length, leftOut };
}
