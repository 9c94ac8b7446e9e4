// The programs that the benchmark times. Each runs in a fresh process and gives `{ seconds, cpuSeconds, peakMb }`.
import { spawnSync } from 'node:child_process';
import { AUDIT_COMPLETED, fail, inProject, RFAUDIT } from '../command.js';

const KB_PER_MB = 1024;
const MS_PER_SECOND = 1000;
const MICROSECONDS_PER_SECOND = 1e6;

function timed(action) {
  const startedMs = performance.now();
  const figures = action();
  return { ...figures, seconds: (performance.now() - startedMs) / MS_PER_SECOND };
}

function timeNode(args, { input, goodCodes = [0] } = {}) {
  return timed(() => {
    const preload = ['--require', inProject('scripts/bench/report-usage.cjs')];
    const run = spawnSync(process.execPath, [...preload, ...args], {
      input,
      stdio: ['pipe', 'ignore', 'inherit', 'pipe'],
    });
    // A program that gave up on a file would look fast.
    if (!goodCodes.includes(run.status)) fail(`Not every file was read (exit ${run.status}): node ${args.join(' ')}`);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.output[3]);
    return { peakMb: maxRSS / KB_PER_MB, cpuSeconds: (userCPUTime + systemCPUTime) / MICROSECONDS_PER_SECOND };
  });
}

export const emptyNode = () => ({ name: 'node -e 0', measure: () => timeNode(['-e', '0']) });

export const rfaudit = (paths, flags) => ({
  name: ['rfaudit --format json', ...flags].join(' '),
  measure: () =>
    timeNode([RFAUDIT, '--files-from', '-', '--format', 'json', ...flags], {
      input: paths.join('\n'),
      goodCodes: AUDIT_COMPLETED,
    }),
});

export const pdfParseLoop = (pdfs) => ({
  name: 'pdf-parse getText loop',
  measure: () => timeNode([inProject('scripts/bench/pdf-parse-loop.js')], { input: pdfs.join('\n') }),
});

export const hasPdftotext = () => !spawnSync('pdftotext', ['-v']).error;

export const pdftotextLoop = (pdfs) => ({
  name: 'pdftotext -layout loop',
  measure: () => timed(() => pdfs.forEach((pdf) => spawnSync('pdftotext', ['-layout', pdf, '-'], { stdio: 'ignore' }))),
});
