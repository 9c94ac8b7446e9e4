import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { auditText, statedWith } from '../support/audit-text.js';
import { FORMS, setOut } from './forms.js';
import { type LimitChoice, type Method, METHODS } from './methods.js';

const SEEDED = { seed: 11310, numRuns: 2, endOnFailure: true, includeErrorInReport: true };

/** Far enough from the limit that no rounding which a rule allows can change the verdict. */
const FAILING_PERCENT = { min: 120, max: 180 };
const PASSING_PERCENT = { min: 10, max: 80 };

const rightLimit: LimitChoice = (right) => right;
const LIMIT_CHOICES: LimitChoice[] = [
  rightLimit,
  (_, others) => others[0],
  (_, others) => others[1],
  (right) => 2 * right,
  () => undefined,
];

const devices = ({ frequenciesMhz, distancesMm }: Method, percentOfLimit: fc.IntegerConstraints) =>
  fc.noBias(
    fc.record({
      frequencyMhz: fc.constantFrom(...frequenciesMhz),
      distanceMm: fc.constantFrom(...distancesMm),
      gainDbi: fc.integer({ min: -30, max: 60 }).map((tenths) => tenths / 10),
      shareOfLimit: fc.integer(percentOfLimit).map((percent) => percent / 100),
    }),
  );

describe.each(Object.entries(METHODS))('%s', (_, method) => {
  const passingDevices = devices(method, PASSING_PERCENT);

  describe.each(FORMS.map((form, index) => [form, { ...SEEDED, seed: SEEDED.seed + index }] as const))(
    'in %s',
    (form, seeded) => {
      test('a failing device that is claimed to pass is never consistent, whichever limit is printed', () =>
        fc.assert(
          fc.asyncProperty(devices(method, FAILING_PERCENT), async (device) => {
            const passed: string[] = [];
            for (const choose of LIMIT_CHOICES) {
              const text = setOut(method.sheet(device, choose), form);
              const { status } = await auditText(text);
              if (status !== 'discrepancies' && status !== 'incomplete') passed.push(`${status}:\n${text}`);
            }
            expect(passed).toEqual([]);
          }),
          seeded,
        ));

      test('a passing device is never accused', () =>
        fc.assert(
          fc.asyncProperty(
            passingDevices.map((device) => setOut(method.sheet(device, rightLimit), form)),
            async (text) => {
              const result = await auditText(text);
              expect(statedWith('mismatch', result)).toEqual([]);
              expect(result.conclusion?.objections).toEqual([]);
            },
          ),
          seeded,
        ));
    },
  );

  // Otherwise "never consistent" would hold for a method that is simply not understood.
  test('a passing device in a table is consistent', () =>
    fc.assert(
      fc.asyncProperty(
        passingDevices.map((device) => setOut(method.sheet(device, rightLimit), 'a ruled table')),
        async (text) => expect((await auditText(text)).status).toBe('consistent'),
      ),
      SEEDED,
    ));
});
