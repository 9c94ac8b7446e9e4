/** Results written by hand, so that reports are tested apart from the verifier. */
import type { Comparison, Filing } from '../../src/model/filing.js';
import type { Check, DocumentResult, Results } from '../../src/model/result.js';

export const MARKUP = `<img src=x onerror="document.title='run'"></textarea></script><b id="injected">`;

export function check(fields: Partial<Check> = {}): Check {
  return {
    rule: 'dbm-to-mw',
    outcome: 'agree',
    stated: { text: '8.34', unit: 'mW', line: 3 },
    label: 'power',
    message: '9.21 dBm is 8.337 mW.',
    changesVerdict: false,
    ...fields,
  };
}

export const wrongFrequency = check({
  rule: 'consistent-frequency',
  outcome: 'mismatch',
  stated: { text: '2.52', unit: 'GHz', line: 152 },
  label: 'frequency',
  message: 'The table and the formula give 2.452 GHz.',
  expected: 2.452,
  cause: 'a digit was dropped',
});

export const hiddenFailure = check({
  rule: 'exclusion-value',
  outcome: 'mismatch',
  stated: { text: '2.22', line: 160 },
  label: 'exclusion value',
  message: 'The printed inputs give 3.418.',
  changesVerdict: true,
  proof: 'siblings',
  expected: 3.41752,
  accepted: { low: 3.41011, high: 3.42493 },
  working: '(7.08 mW / 5 mm) × √5.825 GHz = 3.418',
  inputs: [{ label: 'power', text: '7.08', unit: 'mW', line: 159 }],
  affects: [{ label: 'estimated SAR', text: '0.296', unit: 'W/kg', line: 170 }],
});

export const withoutGain = (line: number) =>
  check({
    outcome: 'unchecked',
    stated: { text: `0.0${line}`, unit: 'mW/cm²', line },
    label: 'power density',
    message: 'The antenna gain is not given.',
  });

export const doubt = (fields: Partial<Check> = {}) =>
  check({
    rule: 'power-density',
    outcome: 'unchecked',
    doubtful: true,
    reasonId: 'assumed-input',
    stated: { text: '0.0318', unit: 'mW/cm²', line: 1 },
    label: 'power density',
    message: 'Should 0.0318 be 0.199?',
    expected: 0.198944,
    accepted: { low: 0.1988, high: 0.199 },
    working: '1000 mW / (4π × (20 cm)²) = 0.1989',
    uncertain: 'no distance was found',
    ...fields,
  });

export function documentResult(fields: Partial<DocumentResult> = {}): DocumentResult {
  return {
    path: 'filings/clean.txt',
    status: 'consistent',
    fccIds: ['2XMPL-A1'],
    records: [],
    checks: [check()],
    notes: [],
    conclusion: { outcome: 'stands', objections: [] },
    ...fields,
  };
}

/** One finding of every kind, the most serious listed last. */
export const faulty = documentResult({
  path: 'filings/faulty.txt',
  status: 'discrepancies',
  fccIds: ['2XMPL-B2'],
  checks: [check(), withoutGain(21), withoutGain(22), wrongFrequency, hiddenFailure],
  notes: [{ rule: 'rounding', message: 'The power is not rounded to whole mW.', line: 8 }],
  unreadPages: [{ page: 4, reason: 'It is a scan, and OCR is off.' }],
  conclusion: {
    outcome: 'unsupported',
    objections: [{ rule: 'conclusion', stated: { text: 'Pass', line: 180 }, message: '3.4 is above 3.0.', inputs: [] }],
  },
});

export const DOUBTED_TEXT =
  'In 2024, 1000 mW gave 0.0318 mW/cm².\nThe limit is 1.0, and the sum is 0.97. See also 7.7.';

/** The result of DOUBTED_TEXT, with an entry of each kind that isn't an accusation. The graver doubt is listed last. */
export const doubted = documentResult({
  path: 'filings/doubted.txt',
  status: 'incomplete',
  checks: [
    doubt({ stated: { text: '0.0318', unit: 'mW/cm²', line: 1, column: 23 } }),
    doubt({
      stated: { text: '0.97', line: 2, column: 34 },
      label: 'sum',
      message: 'Should the sum be 1.2?',
      expected: 1.2,
      questionsVerdict: true,
    }),
    check({
      outcome: 'unchecked',
      stated: { text: '7.7', line: 2, column: 49 },
      label: 'number',
      message: 'Nothing names it.',
    }),
  ],
  coverage: { numbers: 6, verified: 0, input: 1, quoted: 1, other: 1, wrong: 0, doubted: 2, unexplained: 1 },
  ledger: [
    { text: '2024', line: 1, column: 4, entry: 'other', takenFor: 'a date' },
    { text: '1000', unit: 'mW', line: 1, column: 10, entry: 'input', takenFor: 'power' },
    { text: '0.0318', unit: 'mW/cm²', line: 1, column: 23, entry: 'doubted', takenFor: 'power density' },
    { text: '1.0', line: 2, column: 14, entry: 'quoted', takenFor: 'a limit' },
    { text: '0.97', line: 2, column: 34, entry: 'doubted', takenFor: 'sum' },
    { text: '7.7', line: 2, column: 49, entry: 'unexplained', takenFor: 'unknown' },
  ],
});

export const unreadable = documentResult({
  path: 'filings/locked.pdf',
  status: 'unreadable',
  fccIds: [],
  checks: [],
  conclusion: undefined,
  error: 'The PDF needs a password. Ask for an unlocked copy.',
});

/** The same text in every field that a document or its name can fill. */
export function sayingEverywhere(text: string): DocumentResult {
  const stated = { text, unit: text, line: 1 };
  const numbers = [{ ...stated, label: text }];
  const words = { rule: text, stated, label: text, message: text, working: text, cause: text };
  return documentResult({
    path: text,
    status: 'discrepancies',
    fccIds: [text],
    records: [
      {
        id: 'r1',
        mode: text,
        values: [{ ...stated, id: 'q1', role: 'power', label: text, tags: [], group: 'g1' }],
        claims: [],
        evaluation: { method: text, value: 1, limit: 3, unit: text, passes: true },
      },
    ],
    checks: [
      check({ ...words, outcome: 'mismatch', expected: 1, inputs: numbers, affects: numbers }),
      check({ ...words, outcome: 'unchecked' }),
      doubt({ ...words, uncertain: text, citation: text, caveat: text }),
    ],
    ledger: [{ ...stated, line: 2, entry: 'other', takenFor: text }],
    notes: [{ rule: text, message: text }],
    unreadPages: [{ page: 1, reason: text }],
    conclusion: {
      outcome: 'unsupported',
      stated: { text, passes: true },
      objections: [{ rule: text, stated, message: text, inputs: numbers }],
    },
  });
}

export const resultsOf = (...documents: DocumentResult[]): Results => ({ schemaVersion: 1, documents });

export const FILING_TEXTS = {
  'hub/exhibit.txt': 'Wi-Fi output power: 16.00 dBm\nAntenna gain: 2.0 dBi',
  'hub/grant.txt': 'Grant of equipment authorization\n2412-2462 MHz   0.0731 W',
  'hub/report.txt': 'Antenna gain 2.0 dBi\nPeak power 17.2 dBm',
};

const wifi = (fields: Partial<Comparison>): Comparison => ({
  topic: 'power',
  outcome: 'unchecked',
  radio: 'Wi-Fi',
  exhibit: { path: 'hub/exhibit.txt', text: '16.00', unit: 'dBm', line: 1 },
  changesVerdict: false,
  message: '',
  ...fields,
});

/** A comparison of every kind, between the FILING_TEXTS. */
export const filing: Filing = {
  fccId: '2XMPL-HUB',
  documents: [
    { path: 'hub/exhibit.txt', kind: 'exhibit' },
    { path: 'hub/grant.txt', kind: 'grant' },
    { path: 'hub/report.txt', kind: 'test-report' },
    { path: 'hub/manual.pdf', kind: 'other', error: 'The PDF needs a password.' },
  ],
  comparisons: [
    wifi({
      outcome: 'conflict',
      source: { path: 'hub/grant.txt', text: '0.0731', unit: 'W', line: 2 },
      expected: 18.63917,
      message: 'The grant lists more power.',
      effect: 'The result stays within its limit.',
      query: 'Which power is right?',
    }),
    wifi({
      doubtful: true,
      source: { path: 'hub/report.txt', text: '17.2', unit: 'dBm', line: 2 },
      message: 'Is the peak power meant to be higher?',
    }),
    wifi({ topic: 'distance', radio: undefined, exhibit: undefined, message: 'No manual gives a distance.' }),
    wifi({
      topic: 'gain',
      outcome: 'agree',
      exhibit: { path: 'hub/exhibit.txt', text: '2.0', unit: 'dBi', line: 2 },
      source: { path: 'hub/report.txt', text: '2.0', unit: 'dBi', line: 1 },
      message: 'The gains are equal.',
    }),
  ],
};
