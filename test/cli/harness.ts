import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Results } from '../../src/model/result.js';

export const built = (path: string) => new URL(`../../dist/${path}`, import.meta.url);
export const sample = (name: string) => readFileSync(new URL(`../../samples/${name}`, import.meta.url));

const MAIN = fileURLToPath(built('cli/main.js'));

export const LETTER = 'Dear Sir or Madam,\n\nPlease find our application enclosed.\n';

/** 10 dBm is 10 mW, and (10 mW / 10 mm) × √2.450 GHz is 1.565. */
export const exhibitStating = (result: string) => `RF exposure evaluation under KDB 447498 D01: SAR test exclusion

| Frequency (MHz) | Max tune-up power (dBm) | Max tune-up power (mW) | Distance (mm) | Result | Limit |
| --- | --- | --- | --- | --- | --- |
| 2450 | 10.00 | 10.00 | 10 | ${result} | 3.0 |

Conclusion: no SAR test is required.
`;
export const CLEAN = exhibitStating('1.565');
export const FAULTY = exhibitStating('1.265');

export function node(cwd: string, args: string[], input: string | Uint8Array = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return { status, stdout, stderr };
}

export const rfaudit = (cwd: string, args: string[], input?: string | Uint8Array) => node(cwd, [MAIN, ...args], input);

export function rfauditJson(cwd: string, args: string[], input?: string | Uint8Array) {
  const run = rfaudit(cwd, ['--format', 'json', ...args], input);
  const results: Results = JSON.parse(run.stdout);
  const { documents } = results;
  return { ...run, ...results, paths: documents.map(({ path }) => path), statuses: documents.map((d) => d.status) };
}

/** For tests that act while the command runs. */
export function startRfaudit(cwd: string, args: string[]) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd });
  const printed = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
  const ended = new Promise<number | null>((resolve) => child.on('close', resolve)).then((status) => ({
    status,
    ...printed,
  }));
  const hasPrinted = (text: string) =>
    new Promise<void>((resolve) => child.stdout.on('data', () => printed.stdout.includes(text) && resolve()));
  return { child, ended, hasPrinted };
}

export const copies = (count: number, content: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${String(index).padStart(4, '0')}.txt`, content]));
