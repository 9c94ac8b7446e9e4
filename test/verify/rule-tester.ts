import { describe, expect, test } from '@jest/globals';
import type { DocumentResult } from '../../src/model/result.js';
import { auditText, checksWith, statedWith } from '../support/audit-text.js';

export interface WrongNumber {
  text: string;
  stated: string;
  expected: number;
  cause?: RegExp;
  affects?: string[];
  changesVerdict?: boolean;
}

/** Cases are keyed by their names. */
interface Cases<Valid, Invalid> {
  valid: Record<string, Valid>;
  invalid: Record<string, Invalid>;
}

/** Expected values are written to four or five digits. */
const RELATIVE_TOLERANCE = 0.001;

function run<Valid, Invalid>(
  rule: string,
  { valid, invalid }: Cases<Valid, Invalid>,
  accept: (item: Valid) => Promise<void>,
  reject: (item: Invalid) => Promise<void>,
) {
  describe(rule, () => {
    test.each(Object.entries(valid))('valid: %s', (_, item) => accept(item));
    test.each(Object.entries(invalid))('invalid: %s', (_, item) => reject(item));
  });
}

/** Asserts that the exhibit has this mismatch and no other, and gives its check. */
export async function expectOnlyMismatch({ text, stated, expected, cause, affects, changesVerdict }: WrongNumber) {
  const result = await auditText(text);
  expect(statedWith('mismatch', result)).toEqual([stated]);
  expect(result.status).toBe('discrepancies');
  const check = checksWith('mismatch', result)[0]!;
  expect(check.expected).toBeCloseTo(expected, -Math.log10(2 * RELATIVE_TOLERANCE * Math.abs(expected)));
  if (cause) expect(check.cause).toMatch(cause);
  if (affects) expect(check.affects?.map((number) => number.text)).toEqual(affects);
  if (changesVerdict !== undefined) expect(check.changesVerdict).toBe(changesVerdict);
  return check;
}

/** A valid case is an exhibit, then the numbers in it that the rule must confirm; with none, it must be consistent. */
export function testRule(rule: string, cases: Cases<[string, ...string[]], WrongNumber>) {
  run(
    rule,
    cases,
    async ([text, ...numbers]) => {
      const result = await auditText(text);
      expect(statedWith('mismatch', result)).toEqual([]);
      expect(result.status).not.toBe('discrepancies');
      if (numbers.length === 0) expect(result.status).toBe('consistent');
      const checks = result.checks.filter((check) => check.rule === rule);
      expect(statedWith('agree', { checks })).toEqual(expect.arrayContaining(numbers));
    },
    async (wrong) => expect((await expectOnlyMismatch(wrong)).rule).toBe(rule),
  );
}

/** For notes and objections: an invalid case is an exhibit and the one message that it must draw. */
function remarkTester(remarksOf: (result: DocumentResult) => { rule: string; message: string }[], faults: boolean) {
  return (rule: string, cases: Cases<string, [string, RegExp]>) => {
    const expectRemarks = async (text: string, messages: RegExp[], isFaulty: boolean) => {
      const result = await auditText(text);
      const remarks = remarksOf(result).filter((remark) => remark.rule === rule);
      expect(statedWith('mismatch', result)).toEqual([]);
      expect(remarks.map(({ message }) => message)).toEqual(messages.map((message) => expect.stringMatching(message)));
      expect(result.status).toBe(isFaulty ? 'discrepancies' : 'consistent');
    };
    run(
      rule,
      cases,
      (text) => expectRemarks(text, [], false),
      ([text, message]) => expectRemarks(text, [message], faults),
    );
  };
}

export const testNote = remarkTester(({ notes }) => notes, false);
export const testObjection = remarkTester(({ conclusion }) => conclusion?.objections ?? [], true);
