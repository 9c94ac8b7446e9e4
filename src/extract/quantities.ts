import { roundTo, valueOf } from '../math/number.js';
import { toBase } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import type { Quantity, Tag } from '../model/records.js';
import { originOf } from './passages.js';
import type { Meaning } from './roles.js';
import type { Token } from './tokens.js';

const MAX_LABEL_LENGTH = 120;
/** No exhibit is about 300 GHz or 2.4 MHz, whatever its header says. */
const MAX_GHZ = 300;
const GHZ_UNDER_MHZ_HEADER = /^[25][.,]\d{3}$/;
/** The x of estimated SAR, 7.5 or 18.75, is larger. */
const MAX_PTH_EXPONENT = 3;
const ROUND_DISTANCE_MM = 50;
/** Beyond this, a lab declares only round distances. */
const MAX_DECLARED_MM = 400;
export const MAX_UNLABELLED_GHZ = 8;

function frequencyUnit(text: string, printedUnit: string | undefined): string {
  const value = valueOf(text, printedUnit ?? 'MHz');
  if (printedUnit === 'GHz') return value >= MAX_GHZ && !text.includes(',') ? 'MHz' : 'GHz';
  if (printedUnit === 'MHz') return GHZ_UNDER_MHZ_HEADER.test(text) && value < MAX_UNLABELLED_GHZ ? 'GHz' : 'MHz';
  return printedUnit ?? (value < MAX_UNLABELLED_GHZ ? 'GHz' : 'MHz');
}

/** A lab declares 20 cm or 0.25 m. A distance such as 9.32 cm, it has probably calculated. */
function isUnround({ text, unit }: Quantity): boolean {
  const distanceMm = toBase(valueOf(text, unit), unit);
  const isFine = /[.,]/.test(text) || (unit === 'cm' && distanceMm > MAX_DECLARED_MM);
  const stepMm = distanceMm < ROUND_DISTANCE_MM ? ROUND_DISTANCE_MM / 10 : ROUND_DISTANCE_MM;
  return unit !== 'mm' && isFine && !Number.isInteger(roundTo(distanceMm / stepMm, 6));
}

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Gives a number its role, replacing any that it had. */
export function assign(
  quantity: Quantity,
  { role, otherRoles = [], tags, unit, aside }: Partial<Pick<Quantity, keyof Meaning>>,
): void {
  quantity.role = role ?? quantity.role;
  quantity.otherRoles = otherRoles.length > 0 ? otherRoles : undefined;
  quantity.tags = [...(tags ?? quantity.tags)];
  quantity.unit = unit ?? quantity.unit;
  quantity.aside = quantity.role === 'other' ? (aside ?? quantity.aside) : undefined;
  if (quantity.role === 'distance' && !quantity.otherRoles && isUnround(quantity))
    quantity.otherRoles = ['safe-distance'];
  if (quantity.role === 'pth-exponent' && valueOf(quantity.text) > MAX_PTH_EXPONENT) quantity.role = 'other';
  if (quantity.role === 'frequency') quantity.unit = frequencyUnit(quantity.text, quantity.unit);
}

/** Hands out ids in reading order, for one document. */
export class Counter {
  private quantities = 0;
  private tables = 0;
  /** Where each number was read, by its id, so that the numbers that no reader took can be found. */
  readonly stretches = new Map<string, { whole: Passage; start: number; end: number }>();

  constructor(readonly maxNesting: number) {}

  quantity(passage: Passage, token: Token, label: string, meaning: Partial<Meaning>): Quantity {
    const quantity: Quantity = {
      id: `q${++this.quantities}`,
      role: 'other',
      text: token.text,
      unit: token.unit,
      label: tidy(label).slice(-MAX_LABEL_LENGTH),
      tags: [],
      group: '',
      ...passage.placeOf(token.start, token.start + token.text.length),
    };
    assign(quantity, meaning);
    const [whole, offset] = originOf(passage);
    const start = offset + token.start;
    this.stretches.set(quantity.id, { whole, start, end: start + token.text.length });
    return quantity;
  }

  table(): string {
    return `t${++this.tables}`;
  }
}

export const withTags = (quantity: Quantity, ...tags: Tag[]): string[] => [...new Set([...quantity.tags, ...tags])];
