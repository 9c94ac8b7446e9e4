import type { Comparison } from '../../src/model/filing.js';
import { crossCheck } from '../../src/pipeline/cross-check.js';
import { auditForFiling } from '../../src/pipeline/filing.js';
import { table } from '../support/audit-text.js';

export { table };
export const ID = '2XMPL-A1';

const paragraphs = (...parts: string[]) => `${parts.join('\n\n')}\n`;

/** One radio of an exhibit: its name, frequency in MHz, power in dBm and gain in dBi. */
export type Radio = [name: string, frequency: string, powerDbm: number, gainDbi: number];

export function mpeRows(radios: Radio[], { distanceCm = 20, powerHeader = 'Max tune-up power' } = {}) {
  const rows = radios.map(([name, frequency, powerDbm, gainDbi]) => {
    const density = 10 ** ((powerDbm + gainDbi) / 10) / (4 * Math.PI * distanceCm ** 2);
    const frequencyMhz = parseFloat(frequency);
    const limit = frequencyMhz < 1500 ? Math.max(frequencyMhz, 300) / 1500 : 1;
    const figures = [powerDbm.toFixed(2), gainDbi.toFixed(2), distanceCm, density.toFixed(5), limit.toFixed(3)];
    return [name, frequency, ...figures].join(' | ');
  });
  const header = `Mode | Frequency (MHz) | ${powerHeader} (dBm) | Antenna gain (dBi) | Distance (cm) | Power density (mW/cm2) | Limit (mW/cm2)`;
  return table(header, ...rows);
}

export const exhibit = (...parts: string[]) =>
  paragraphs(
    'RF Exposure Evaluation',
    `FCC ID: ${ID}`,
    'We compare the power density with the MPE limits of 47 CFR 1.1310.',
    ...parts,
  );

export const mpe = (...radios: Radio[]) => exhibit(mpeRows(radios));

export const report = (...parts: string[]) =>
  paragraphs(
    'FCC Test Report',
    `FCC ID: ${ID}`,
    'Tested to 47 CFR Part 15 Subpart C by the test methods of ANSI C63.10, for occupied bandwidth, band edges, spurious and radiated emissions.',
    '1 General information',
    ...parts,
  );

export const grant = (lines: string[], notes: string) =>
  paragraphs(
    'GRANT OF EQUIPMENT AUTHORIZATION',
    'Date of Grant: 01/02/2025',
    `FCC IDENTIFIER: ${ID}\nName of Grantee: Example Inc.\nEquipment Class: Digital Transmission System`,
    ['Grant Notes   FCC Rule Parts   Frequency Range (MHZ)   Output Watts   Frequency Tolerance', ...lines].join('\n'),
    notes,
  );

export const manual = (...parts: string[]) =>
  paragraphs('User Manual', 'This device may not cause harmful interference.', ...parts);

export const sheet = (...parts: string[]) =>
  paragraphs('Antenna Data Sheet', 'VSWR and efficiency were measured in free space.', ...parts);

export async function filingsOf(files: Record<string, string>) {
  const inputs = Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
  return crossCheck(await Promise.all(inputs.map((input) => auditForFiling(input, {}))));
}

export async function compare(...texts: string[]) {
  const filings = await filingsOf(Object.fromEntries(texts.map((text, index) => [`${index}.md`, text])));
  return filings.flatMap(({ comparisons }) => comparisons);
}

function inBrief({ topic, outcome, doubtful, reasonId, source }: Comparison) {
  return `${topic} ${source!.text} ${outcome === 'unchecked' ? `${doubtful ? 'doubt' : 'unchecked'} ${reasonId}` : outcome}`;
}

/** Each comparison of these topics that cites a source, as `power 18.64 conflict`, in alphabetical order. */
export async function outcomes(topics: string, ...texts: string[]) {
  const comparisons = await compare(...texts);
  return comparisons
    .filter(({ topic, source }) => source && topics.includes(topic))
    .map(inBrief)
    .sort();
}
