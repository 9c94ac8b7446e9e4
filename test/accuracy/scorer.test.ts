// A scorer that counts wrongly would hide any loss of accuracy, so it is tested on results made up for it.
import { describe, expect, test } from '@jest/globals';
import { CHANGES } from '../../scripts/score/changes.js';
import { scoreExhibits } from '../../scripts/score/exhibits.js';
import { scoreFilings } from '../../scripts/score/filings.js';
import { findLabelled } from '../../scripts/score/labels.js';
import { seededRandom } from '../../scripts/score/random.js';
import { scoreCopies } from '../../scripts/score/stress.js';
import { scratchFolder } from '../scratch.js';

const RIGHT = { line: 1, stated: '100.0' };
const WRONG = { line: 2, stated: '0.199', expected: 0.0199 };
const labelsWith = (labels: object) => ({ agree: [], wrong: [], unsure: [], ...labels });

const check = (outcome: string, { line, stated }: typeof RIGHT, more = {}) => ({
  outcome,
  stated: { line, text: stated },
  message: '',
  ...more,
});
const resultWith = (status: string, ...checks: object[]) => ({ status, checks, notes: [] });
const score = (labels: object, result: object) =>
  scoreExhibits([{ path: 'a.txt', labels: labelsWith(labels), placeUnit: 'line' }], [result]);

describe('an exhibit', () => {
  const doubt = check('unchecked', WRONG, { doubtful: true });
  const objected = { ...resultWith('discrepancies'), conclusion: { objections: [check('mismatch', RIGHT)] } };

  test.each([
    ['one check for two labels', { agree: [RIGHT, RIGHT] }, [check('agree', RIGHT)], 'verified 1/2'],
    ['a check on another line', { agree: [RIGHT] }, [check('agree', { ...RIGHT, line: 9 })], 'verified 0/1'],
    ['the right correction', { wrong: [WRONG] }, [check('mismatch', WRONG, { expected: 0.02 })], 'found 1/1'],
    ['another correction', { wrong: [WRONG] }, [check('mismatch', WRONG, { expected: 0.03 })], 'found 0/1'],
    ['a doubt about an error', { wrong: [WRONG] }, [doubt], 'found 0/1 (0.0%), raised 1/1'],
    ['a doubt about a right number', {}, [doubt], 'idle-doubts 1'],
    ['a mismatch on a right number', { agree: [RIGHT] }, [check('mismatch', RIGHT)], 'false-alarms 1'],
    ['a mismatch on an arguable number', { unsure: [RIGHT] }, [check('mismatch', RIGHT)], 'false-alarms 0'],
    ['a message that is not said', { says: '0\\.61' }, [], 'wrong-status 1'],
  ])('with %s', (_, labels, checks, figure) => {
    expect(String(score(labels, resultWith('incomplete', ...checks)))).toContain(figure);
  });

  test('that is consistent despite an error has the wrong status', () => {
    expect(String(score({ wrong: [WRONG] }, resultWith('consistent')))).toContain('wrong-status 1');
  });

  test('is falsely accused by an objection, unless its labels allow one', () => {
    expect(String(score({}, objected))).toContain('false-alarms 1');
    expect(String(score({ objection: true }, objected))).toContain('false-alarms 0');
  });
});

test('a threshold holds at its bound, and not beyond it or on a figure that was not measured', () => {
  const tally = score({ agree: [RIGHT, RIGHT] }, resultWith('consistent', check('agree', RIGHT)));
  expect(tally.unmet({ atLeast: { verified: 50 }, atMost: { 'false-alarms': 0 } })).toEqual([]);
  expect(tally.unmet({ atLeast: { verified: 51 }, atMost: { verfied: 100 } })).toEqual([
    'verified is 50, and must be at least 51',
    'verfied is not measured, and must be at most 100',
  ]);
});

test('a conflict where the label agrees is false, and confirms nothing', () => {
  const labels = {
    documents: { 'a.pdf': 'grant' },
    comparisons: [{ topic: 'power', outcome: 'agree', source: { file: 'a.pdf', page: 1, stated: '0.1' } }],
  };
  const filing = {
    documents: [{ path: 'f/a.pdf', kind: 'grant' }],
    comparisons: [{ topic: 'power', outcome: 'conflict', source: { path: 'f/a.pdf', page: 1, text: '0.1' } }],
  };
  expect(String(scoreFilings([{ path: 'f', labels }], [{ filings: [filing] }]))).toBe(
    'kinds 1/1 (100.0%), confirmed 0/1 (0.0%), false-conflicts 1',
  );
});

describe('the stress test', () => {
  const exhibit = { text: 'Power 20.00 dBm = 100.0 mW', labels: labelsWith({ agree: [RIGHT] }) };

  test('replaces words, and keeps numbers, units and widths', () => {
    expect(CHANGES.wordless(exhibit, seededRandom(1)).text).toMatch(/^(?!Power)[A-Z][a-z]{4} 20\.00 dBm = 100\.0 mW$/);
  });

  test.each([1, 2, 3])('plants an error of more than a tenth, the same each time for seed %i', (seed) => {
    const copy = CHANGES.faulty(exhibit, seededRandom(seed))!;
    expect(copy.text).toBe(`Power 20.00 dBm = ${copy.planted.stated} mW`);
    expect(Math.abs(copy.planted.stated - 100)).toBeGreaterThan(10);
    expect(CHANGES.faulty(exhibit, seededRandom(seed))).toEqual(copy);
  });

  test('counts a faulty copy that is consistent as passed', () => {
    expect(String(scoreCopies([{ planted: WRONG }], [resultWith('consistent')]))).toContain('passed 1/1');
  });
});

test('a document without labels stops the scoring, and the message names their file', () => {
  expect(() => findLabelled(scratchFolder({ 'below/a.txt': '' }))).toThrow(/a\.json could not be read/);
});
