/** Writes pages into a folder without ever replacing an input or a file that rfaudit didn't write. */
import { closeSync, lstatSync, mkdirSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UnreadableError } from '../../model/errors.js';
import { GENERATOR_MARK } from './templates.js';

export interface ReportFolder {
  /** Throws `UnreadableError` if a page of this name would destroy something. */
  checkFree(name: string): void;
  /** Throws `UnreadableError`. */
  write(name: string, html: string): void;
}

const MARK_WITHIN_BYTES = 256;
const ADVICE = 'Choose another folder for the HTML report.';
const NOT_A_FOLDER = 'a file stands where the folder should be';
const NOT_PERMITTED = 'permission was denied';
const SYSTEM_CAUSES: Partial<Record<string, string>> = {
  EEXIST: NOT_A_FOLDER,
  ENOTDIR: NOT_A_FOLDER,
  EACCES: NOT_PERMITTED,
  EPERM: NOT_PERMITTED,
  EROFS: 'the drive is read-only',
  ENOSPC: 'the drive is full',
};

function explainingFailure(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UnreadableError(`Could not write ${path}: ${SYSTEM_CAUSES[code] ?? message}. ${ADVICE}`);
  }
}

function carriesMark(path: string): boolean {
  const start = Buffer.alloc(MARK_WITHIN_BYTES);
  const file = openSync(path, 'r');
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return start.includes(GENERATOR_MARK);
}

/** By way of a draft, so that an interruption never leaves half a page, which would lack the mark. */
function replaceFile(path: string, content: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  const file = openSync(draft, 'wx');
  try {
    try {
      writeFileSync(file, content);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function openReportFolder(directory: string, protectedPaths: Iterable<string>): ReportFolder {
  const inputs = new Set([...protectedPaths].map((path) => resolve(path)));
  explainingFailure(directory, () => mkdirSync(directory, { recursive: true }));

  function checkFree(name: string): void {
    const path = join(directory, name);
    explainingFailure(path, () => {
      if (inputs.has(resolve(path))) throw new Error('this run also uses that file');
      const existing = lstatSync(path, { throwIfNoEntry: false });
      if (existing && !(existing.isFile() && carriesMark(path))) {
        throw new Error("it already exists and is not one of rfaudit's pages, so it was left alone");
      }
    });
  }

  return {
    checkFree,
    write(name, html) {
      checkFree(name);
      const path = join(directory, name);
      explainingFailure(path, () => replaceFile(path, html));
    },
  };
}
