import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UnreadableError } from '../../src/model/errors.js';
import { SCHEMA_VERSION } from '../../src/model/result.js';
import { formatJson } from '../report/formats.js';
import { parseResults } from '../../src/report/schema.js';
import { auditText, exclusionExhibit, exclusionTable, mpeExhibit, mpeTable } from '../support/audit-text.js';

const NUMBERS = [
  '0',
  '0.00',
  '-3',
  '1',
  '5',
  '20',
  '8.34',
  '2412',
  '2,48',
  '8±1',
  '<5',
  '1/8',
  '1e308',
  '1e-320',
  '9999',
  '-9999',
];
const UNITS = ['dBm', 'mW', 'W', 'dBi', 'dB', 'MHz', 'GHz', 'mm', 'cm', 'mW/cm²', 'W/kg', 'dBµV/m', '%'];
const WORDS = [
  'Power',
  'Frequency',
  'Gain',
  'Distance',
  'Limit',
  'EIRP',
  'Power density',
  'Pth',
  'Sum',
  'Ratio',
  'Pass',
];
const MARKS = [...'=()+-*/^√π×<≤|:\t\n', '\n\n', '   ', 'log'];

const number = fc.constantFrom(...NUMBERS);
const numberRows = (columns: number) =>
  fc
    .array(fc.array(number, { minLength: columns, maxLength: columns }), { minLength: 1, maxLength: 3 })
    .map((rows) => rows.map((cells) => `Radio | ${cells.join(' | ')} | Pass`));

const TEXTS = {
  'arbitrary text': fc.string({ unit: 'binary', maxLength: 200, size: 'max' }),
  'a soup of exhibit words': fc
    .array(fc.oneof(number, fc.constantFrom(...UNITS, ...WORDS, ...MARKS)), { maxLength: 120, size: 'max' })
    .map((tokens) => mpeExhibit(tokens.join(' '))),
  'an exclusion table of absurd numbers': numberRows(6).map((rows) => exclusionExhibit(exclusionTable(...rows))),
  'an MPE table of absurd numbers': numberRows(8).map((rows) => mpeExhibit(mpeTable(...rows))),
  'an equation of absurd numbers': fc
    .tuple(number, number, number, number)
    .map(([power, distance, frequency, value]) =>
      exclusionExhibit(`(${power} mW / ${distance} mm) × √${frequency} GHz = ${value} < 3.0`),
    ),
};

test.each(Object.entries(TEXTS))('%s is refused as unreadable, or gives valid JSON', (_, texts) =>
  fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const result = await auditText(text).catch((error) => {
        if (!(error instanceof UnreadableError)) throw error;
      });
      if (!result) return;
      const json = formatJson({ schemaVersion: SCHEMA_VERSION, documents: [result] });
      expect(parseResults(json, 'results.json').documents[0]?.status).toBe(result.status);
    }),
    { seed: 1310, numRuns: 45, includeErrorInReport: true },
  ),
);
