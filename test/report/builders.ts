/** Results written by hand, so that reports are tested apart from the verifier. */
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
    ],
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
