/** Writes a file that may replace an earlier one of rfaudit's, and nothing else. */
import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { writeFailure } from './destination.js';
import { UsageError } from './messages.js';

/** How rfaudit knows one kind of its files. */
export interface OwnKind {
  /** In plain words: "a marked-up copy". */
  name: string;
  /** Text that stands within `withinBytes` of the file's start or end. */
  mark: string;
  at: 'start' | 'end';
  withinBytes: number;
}

export function isOwnFile(path: string, { mark, at, withinBytes }: OwnKind): boolean {
  try {
    if (!lstatSync(path).isFile()) return false;
    const file = openSync(path, 'r');
    try {
      const bytes = Buffer.alloc(withinBytes);
      readSync(file, bytes, 0, withinBytes, at === 'start' ? 0 : Math.max(0, fstatSync(file).size - withinBytes));
      return bytes.includes(mark);
    } finally {
      closeSync(file);
    }
  } catch {
    return false;
  }
}

/** By way of a draft, so that an interruption never leaves half a file. Throws `UsageError`. */
export function writeOwnFile(path: string, content: Uint8Array, kind: OwnKind): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (lstatSync(path, { throwIfNoEntry: false }) && !isOwnFile(path, kind))
      throw new UsageError(`it already exists and is not ${kind.name} as rfaudit wrote it, so it was left alone`);
    try {
      writeFileSync(draft, content);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw writeFailure(path, error);
  }
}
