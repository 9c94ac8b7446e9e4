import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { auditBytes } from '../../src/pipeline/audit.js';
import { formatJson } from './formats.js';
import { parseResults } from '../../src/report/schema.js';
import { resultsOf } from './builders.js';

/** Each faulty sample's one error: as printed, as it should be, and whether the verdict changes. */
const ERRORS: Partial<Record<string, [string, number, boolean]>> = {
  'photo-printer-wrong-frequency.txt': ['2.52', 2.452, false],
  'body-camera-verdict-reversed.pdf': ['2.22', (7.08 / 5) * Math.sqrt(5.825), true],
  'gateway-landscape-slipped-decimal.pdf': ['0.6008', (100 * 3.02) / (4 * Math.PI * 20 ** 2), false],
};

test.each(readdirSync('samples').filter(extname))(
  '%s gives the finding that its name promises, in valid JSON',
  async (name) => {
    const json = formatJson(resultsOf(await auditBytes(readFileSync(join('samples', name)), name)));
    const { status, checks } = parseResults(json, name).documents[0]!;
    const error = ERRORS[name];
    const findings = checks.filter(({ outcome }) => outcome !== 'agree');
    expect(status).toBe(error ? 'discrepancies' : 'consistent');
    expect(findings.map(({ stated, expected, changesVerdict }) => [stated.text, expected, changesVerdict])).toEqual(
      error ? [[error[0], expect.closeTo(error[1], 3), error[2]]] : [],
    );
  },
);
