/** `--annotate`: where the marked-up copies go. */
import { basename, dirname, join, resolve, sep } from 'node:path';
import { realLocation, statOrNothing } from '../batch/find-files.js';
import { joinBytes } from '../model/bytes.js';
import { groupBy } from '../model/lists.js';
import { STANDARD_STREAM } from './inputs.js';
import { UsageError } from './messages.js';
import { isOwnFile, type OwnKind, writeOwnFile } from './own-files.js';

/** A PDF comment. A viewer that saves a reviewer's own remarks writes after it or drops it, and the file is then theirs. */
const MARK = '\n% Marked up by rfaudit\n%%EOF\n';
const MARKED_COPY: OwnKind = { name: 'a marked-up copy', mark: MARK, at: 'end', withinBytes: MARK.length };
const NAME_OF_PIPED_PDF = 'standard-input.pdf';

export interface MarkedCopies {
  /** Throws `UsageError`. */
  write(originalPath: string, bytes: Uint8Array): void;
}

/** Whether a search came upon a copy that an earlier run left in the folder. */
export function isEarlierCopy(path: string, folder: string): boolean {
  return realLocation(path).startsWith(realLocation(folder) + sep) && isOwnFile(path, MARKED_COPY);
}

/** Files of one name keep as many of their folders as tell them apart. */
function namesFor(paths: readonly string[]): Map<string, string> {
  const namesakes = groupBy(paths, (path) => basename(path).toLowerCase());
  return new Map(
    [...namesakes.values()].flatMap((group) => {
      const routes = group.map((path) => resolve(path).replace(':', '').split(sep));
      const [first = []] = routes;
      const fork = first.findIndex(
        (part, index) => index === first.length - 1 || routes.some((route) => route[index] !== part),
      );
      return group.map((path, index): [string, string] => [
        path,
        path === STANDARD_STREAM ? NAME_OF_PIPED_PDF : join(...(routes[index] ?? []).slice(fork)),
      ]);
    }),
  );
}

/** Refuses at once a folder in which a copy would take the place of an original. `paths` are the run's documents. */
export function checkCopyFolder(folder: string, paths: readonly string[]): void {
  if (statOrNothing(folder)?.isDirectory() === false)
    throw new UsageError(`--annotate ${folder} is a file. Name a folder.`);
  const location = realLocation(folder);
  const original = paths.find(
    (path) => path !== STANDARD_STREAM && realLocation(dirname(path)) === location && /\.pdf$/i.test(path),
  );
  if (original)
    throw new UsageError(
      `--annotate ${folder} holds ${basename(original)}, which is being audited. Choose another folder for the copies.`,
    );
}

export function openMarkedCopies(folder: string, paths: readonly string[]): MarkedCopies {
  const names = namesFor(paths);
  const originals = new Set(paths.map(realLocation));
  return {
    write(originalPath, bytes) {
      const path = join(folder, names.get(originalPath) ?? basename(originalPath));
      if (originals.has(realLocation(path)))
        throw new UsageError(`Can't write ${path}: it is one of the documents being audited.`);
      writeOwnFile(path, joinBytes([bytes, new TextEncoder().encode(MARK)]), MARKED_COPY);
    },
  };
}
