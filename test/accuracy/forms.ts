// The forms in which a lab sets out the same figures.
import { table } from '../support/audit-text.js';

export interface Figure {
  label: string;
  text: string;
  unit?: string;
}

export interface Sheet {
  /** Names the rule, and the use of the device. */
  basis: string;
  /** The figures of each radio, with the same labels for each. */
  radios: Record<string, Figure[]>;
  /** A paragraph about all the radios together. */
  summary?: string;
  /** Always claims a pass. */
  conclusion: string;
}

const heading = ({ label, unit }: Figure) => (unit ? `${label} (${unit})` : label);
const amount = ({ text, unit }: Figure) => (unit ? `${text} ${unit}` : text);
const inSentence = (label: string) => label.replace(/^[A-Z](?=[a-z]{2})(?!th)/, (initial) => initial.toLowerCase());

type Radio = [name: string, figures: Figure[]];

function grid(radios: Radio[]) {
  const header = ['Mode', ...radios[0]![1].map(heading), 'Verdict'];
  return [header, ...radios.map(([name, figures]) => [name, ...figures.map(({ text }) => text), 'Pass'])];
}

/** Pads the cells so that the columns line up. */
export function aligned(rows: string[][]) {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]!.length)) + 3;
  const lineOf = (row: string[]) => row.map((cell, column) => cell.padEnd(widthOf(column))).join('');
  return rows.map((row) => lineOf(row).trimEnd()).join('\n');
}

export function ruled([header, ...rows]: string[][]) {
  return table(header!.join(' | '), ...rows.map((row) => row.join(' | ')));
}

const listed = ([name, figures]: Radio) =>
  [`Mode: ${name}`, ...figures.map((figure) => `${figure.label}: ${amount(figure)}`)].join('\n');

const narrated = ([name, figures]: Radio) =>
  [
    `The ${name} transmitter is assessed as follows.`,
    ...figures.map((figure) => `The ${inSentence(figure.label)} is ${amount(figure)}.`),
  ].join(' ');

const BODIES = {
  'a ruled table': (radios: Radio[]) => ruled(grid(radios)),
  'an aligned table': (radios: Radio[]) => aligned(grid(radios)),
  'a list': (radios: Radio[]) => radios.map(listed).join('\n\n'),
  prose: (radios: Radio[]) => radios.map(narrated).join('\n\n'),
};

export type Form = keyof typeof BODIES;
export const FORMS = Object.keys(BODIES) as Form[];

export function setOut({ basis, radios, summary, conclusion }: Sheet, form: Form) {
  const paragraphs = ['RF exposure evaluation', basis, BODIES[form](Object.entries(radios)), summary, conclusion];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
