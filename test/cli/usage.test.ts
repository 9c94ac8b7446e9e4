import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { parseArguments } from '../../src/cli/arguments.js';
import { exitCodeFor } from '../../src/cli/exit-code.js';
import type { Status } from '../../src/model/result.js';
import { RULES } from '../../src/verify/index.js';
import { rfaudit } from './harness.js';

describe('arguments', () => {
  test('operands stay as typed', () => {
    const args = ['007', '1e3', '0x10', '-', '--no-ocr', 'true', '--', '--odd.txt', '1.50'];
    expect(parseArguments(args)).toMatchObject({
      command: 'audit',
      operands: ['007', '1e3', '0x10', '-', 'true', '--odd.txt', '1.50'],
      flags: { ocr: false, format: 'text' },
    });
  });

  test('flags take their values, and the last of a repeated flag holds', () => {
    const args = 'a --output 010 --files-from - --max-seconds 0.5 --max-pages 9 --format csv --format json'.split(' ');
    expect(parseArguments(args)).toMatchObject({
      flags: { output: '010', filesFrom: '-', maxSeconds: 0.5, maxPages: 9, maxSizeMb: 200, format: 'json' },
    });
  });

  test('a command is the first operand only', () => {
    expect(parseArguments(['report', 'rules'])).toMatchObject({ command: 'report', operands: ['rules'] });
    expect(parseArguments(['a.pdf', 'report'])).toMatchObject({ command: 'audit', operands: ['a.pdf', 'report'] });
    expect(parseArguments(['--html', 'report', 'a.pdf'])).toMatchObject({ command: 'audit', operands: ['a.pdf'] });
  });

  test('a path after -- is never a command', () => {
    expect(parseArguments(['--', 'report'])).toMatchObject({ command: 'audit', operands: ['report'] });
  });
});

test.each([
  [[], 'at least one file'],
  [['a', '--frobnicate'], 'frobnicate'],
  [['a', '--format', 'xml'], 'xml'],
  [['a', '--jobs', '0'], '--jobs'],
  [['a', '--jobs', '1.5'], '--jobs'],
  [['a', '--max-seconds', 'soon'], '--max-seconds'],
  [['a', '--html'], 'html'],
  [['a', '--output='], 'output'],
  [['--files-from', 'no-such-list'], 'no such file'],
  [['-', '--files-from', '-'], 'not both'],
  [['extract', 'a', 'b'], 'exactly one'],
  [['report'], 'at least one file'],
  [['rules', 'no-such-rule'], 'no-such-rule'],
])('%j is wrong usage, said in one line', (args, hint) => {
  const { status, stdout, stderr } = rfaudit('.', args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^rfaudit: .*\n$/);
  expect(stderr).toContain(hint);
});

test('--help has examples and the exit codes', () => {
  const { status, stdout } = rfaudit('.', ['--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Examples:[^]*rfaudit exhibit\.pdf[^]*Exit codes/);
});

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(rfaudit('.', ['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test('rules lists every rule, and explains one', () => {
  const listed = rfaudit('.', ['rules']).stdout;
  for (const { id } of RULES) expect(listed).toContain(id);
  const { id, description, citation } = RULES[0]!;
  const explained = rfaudit('.', ['rules', id]).stdout;
  expect(explained).toContain(description);
  expect(explained).toContain(citation);
});

test.each<[Status[], boolean, number]>([
  [['unreadable', 'discrepancies', 'consistent'], false, 2],
  [['discrepancies', 'incomplete'], false, 1],
  [['incomplete', 'consistent'], false, 3],
  [['no-exhibit'], false, 3],
  [[], false, 3],
  [['consistent'], true, 3],
  [['consistent', 'no-exhibit'], false, 0],
])('%j, partial %s, exits with %i', (statuses, isPartial, code) => {
  expect(exitCodeFor(new Set(statuses), isPartial)).toBe(code);
});
