/** The paths that a command names, on its command line and through `--files-from`. */
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { errorCode, explainFailure } from '../pipeline/failure.js';
import { type Input, readStream } from '../pipeline/input.js';
import { UsageError } from './messages.js';

export const STANDARD_STREAM = '-';

/** Line ends of any system, or the NUL of `find -print0`. */
const PATH_SEPARATOR = /[\r\n\0]+/;
const UTF16_MARK = Buffer.from('\ufeff', 'utf16le');

async function readPathList(listPath: string): Promise<string[]> {
  try {
    const bytes = await buffer(listPath === STANDARD_STREAM ? process.stdin : createReadStream(listPath));
    // Windows PowerShell saves a list as UTF-16.
    const encoding = bytes.subarray(0, UTF16_MARK.length).equals(UTF16_MARK) ? 'utf-16le' : 'utf-8';
    const lines = new TextDecoder(encoding).decode(bytes).split(PATH_SEPARATOR);
    return lines.filter((line) => line.trim() !== '');
  } catch (error) {
    const cause = errorCode(error) === 'EISDIR' ? 'It is a folder, not a list of paths.' : explainFailure(error);
    throw new UsageError(`--files-from ${listPath}: ${cause}`);
  }
}

/** The operands, with standard input read in place of `-`, and then the listed paths. */
export async function namedInputs(
  operands: readonly string[],
  { filesFrom, maxSizeMb }: { filesFrom?: string; maxSizeMb: number },
): Promise<(string | Input)[]> {
  if (operands.length === 0 && filesFrom === undefined)
    throw new UsageError('Name at least one file. See "rfaudit --help".');
  const named: (string | Input)[] = [...new Set(operands)];
  const position = named.indexOf(STANDARD_STREAM);
  if (position >= 0) {
    if (filesFrom === STANDARD_STREAM) throw new UsageError('Standard input can hold a document or a list, not both.');
    named[position] = { path: STANDARD_STREAM, bytes: await readStream(process.stdin, maxSizeMb) };
  }
  return filesFrom === undefined ? named : named.concat(await readPathList(filesFrom));
}

export function asInput(named: string | Input): Input {
  return typeof named === 'string' ? { path: named } : named;
}
