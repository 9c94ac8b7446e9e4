// Times a full audit against bare text extraction, or against starting Node where there is no PDF.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findFiles } from '../../dist/batch/find-files.js';
import { fail } from '../command.js';
import { emptyNode, hasPdftotext, pdfParseLoop, pdftotextLoop, rfaudit } from './contenders.js';

const USAGE = `Usage: npm run bench -- <file or folder>... [options]
  --copies N    measure N files, made in a temporary folder by copying the documents in turn
  --runs N      repeat each measurement, and give the median (default: 3)
  --jobs N      passed to rfaudit
  --cross-check passed to rfaudit, to time a filing
  --audit-only  leave out the programs that rfaudit is compared with`;

function readArguments() {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const options = {
    copies: text,
    runs: { ...text, default: '3' },
    jobs: text,
    'cross-check': flag,
    'audit-only': flag,
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const counts = [values.copies, values.runs, values.jobs].filter((count) => count !== undefined);
    if (positionals.length === 0 || !counts.every((count) => /^[1-9]\d*$/.test(count))) fail(USAGE);
    // npm runs scripts from the project's root, and names the user's folder in INIT_CWD.
    return { ...values, paths: positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path)) };
  } catch {
    return fail(USAGE);
  }
}

function copyInTurn(originals, count) {
  const folder = mkdtempSync(join(tmpdir(), 'rfaudit-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return Array.from({ length: count }, (_, index) => {
    const original = originals[index % originals.length];
    const copy = join(folder, `${index}-${basename(original)}`);
    copyFileSync(original, copy);
    return copy;
  });
}

function rivalsFor(files) {
  const pdfs = files.filter((path) => extname(path).toLowerCase() === '.pdf');
  if (pdfs.length === 0) return [emptyNode()];
  return [pdfParseLoop(pdfs), ...(hasPdftotext() ? [pdftotextLoop(pdfs)] : [])];
}

function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** Takes the contenders in turn within each round, so that a change in the machine's load falls on all alike. */
function measureAll(contenders, runCount) {
  const rounds = Array.from({ length: runCount }, () => contenders.map(({ measure }) => measure()));
  return contenders.map(({ name }, index) => {
    const all = (figure) => rounds.map((round) => round[index][figure]);
    return { name, seconds: all('seconds'), cpuSeconds: median(all('cpuSeconds')), peakMb: Math.max(...all('peakMb')) };
  });
}

function printTable(measurements) {
  const [audit] = measurements;
  const rounded = (value, digits) => Number(value.toFixed(digits));
  const rows = measurements.map(({ name, seconds, cpuSeconds, peakMb }) => [
    name,
    {
      'median s': rounded(median(seconds), 3),
      'least s': rounded(Math.min(...seconds), 3),
      'most s': rounded(Math.max(...seconds), 3),
      'rfaudit ÷ this': rounded(median(audit.seconds) / median(seconds), 2),
      ...(peakMb && { 'CPU s': rounded(cpuSeconds, 2), 'peak MB': Math.round(peakMb) }),
    },
  ]);
  console.table(Object.fromEntries(rows));
}

const { paths, copies, runs, jobs, 'cross-check': crossChecks, 'audit-only': isAuditOnly } = readArguments();
const originals = findFiles(paths).map(({ path }) => path);
if (originals.length === 0) fail('No document was found.');
const files = copies ? copyInTurn(originals, Number(copies)) : originals;
const flags = [...(jobs ? ['--jobs', jobs] : []), ...(crossChecks ? ['--cross-check'] : [])];
const contenders = [rfaudit(files, flags), ...(isAuditOnly ? [] : rivalsFor(files))];

console.log(
  `Files: ${files.length}. Runs: ${runs}. Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}`,
);
printTable(measureAll(contenders, Number(runs)));
