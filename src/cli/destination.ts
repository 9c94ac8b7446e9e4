/** Where results are written: standard output, or a file that is safe to replace. */
import { mkdir, open } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { realLocation, statOrNothing } from '../batch/find-files.js';
import { briefMessage, errorCode } from '../pipeline/failure.js';
import { isOwnReport } from '../pipeline/formats.js';
import type { TextOptions } from '../report/text.js';
import { STANDARD_STREAM } from './inputs.js';
import { UsageError } from './messages.js';

export interface Destination {
  isTerminal: boolean;
  textOptions: TextOptions;
  /** Resolves once the system has taken the text, so a slow reader holds the work back and loses nothing. */
  write(text: string): Promise<void>;
  close(): Promise<void>;
}

const WRITE_FAILURES: Partial<Record<string, string>> = {
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EBUSY: 'another program has it open',
  EROFS: 'the drive is read-only',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'part of the path is a file, not a folder',
};

/** Says what could not be written and why. A closed pipe is no fault, and passes unchanged. */
export function writeFailure(target: string, error: unknown): unknown {
  if (errorCode(error) === 'EPIPE') return error;
  return new UsageError(`Can't write ${target}: ${WRITE_FAILURES[errorCode(error) ?? ''] ?? briefMessage(error)}.`);
}

export function standardOutput(): Destination {
  const { stdout } = process;
  return {
    isTerminal: stdout.isTTY,
    textOptions: stdout.isTTY ? { color: stdout.hasColors(), width: stdout.columns } : {},
    write: (text) =>
      new Promise((done, fail) => {
        stdout.write(text, (error) => (error ? fail(writeFailure('the results', error)) : done()));
      }),
    close: () => Promise.resolve(),
  };
}

/** Refuses a path that is an input, or that holds anything but an earlier report. */
function checkOutputFile(path: string, inputPaths: readonly string[]): void {
  const refuse = (reason: string): never => {
    throw new UsageError(`--output ${path} ${reason}`);
  };
  const location = realLocation(path);
  if (inputPaths.some((input) => realLocation(input) === location)) refuse('is also an input. Choose another name.');
  if (extname(path).toLowerCase() === '.pdf') refuse("can't be a PDF. Use --html, and print from the browser.");

  const existing = statOrNothing(path);
  if (existing?.isDirectory()) refuse('is a folder. Name a file, or use --html.');
  if (existing?.isFile() && existing.size > 0 && !isOwnReport(path)) {
    refuse('already exists and is not an rfaudit report. Choose another name, or delete it first.');
  }
}

async function openOutputFile(path: string): Promise<Destination> {
  const fail = (error: unknown): never => {
    throw writeFailure(path, error);
  };
  await mkdir(dirname(resolve(path)), { recursive: true }).catch(fail);
  const file = await open(path, 'w').catch(fail);
  return {
    isTerminal: false,
    textOptions: {},
    write: (text) => file.writeFile(text).catch(fail),
    close: () => file.close().catch(fail),
  };
}

/** Refuses an unsafe `--output` at once. Nothing is replaced until the function that it gives is called. */
export function reserveDestination(
  output: string | undefined,
  inputPaths: readonly string[],
): () => Promise<Destination> {
  if (output === undefined || output === STANDARD_STREAM) return async () => standardOutput();
  checkOutputFile(output, inputPaths);
  return () => openOutputFile(output);
}
