/** What one cell of a table holds: a number, a frequency, a unit or nothing. */
import { unitsIn } from '../../extract/unit-spellings.js';
import type { Passage } from '../../model/blocks.js';
import { range } from '../../model/lists.js';
import { slicePassage } from '../../model/passages.js';
import { type Band, bandOf } from '../bands.js';
import { SAYS } from '../vocabulary.js';
import { amountsIn, isBandName } from './amounts.js';

const NUMBER = String.raw`[-+]?\d+(?: \d{3})?(?:[.,]\d+)?`;
const UNIT = String.raw`(?: ?(?:dB[\wµ/]*|[mkMG]?W|[kMG]Hz|[cm]?m))?`;
const RANGE_END = String.raw`\s*(?:[-~～]|to)\s*${NUMBER}${UNIT}`;
/** A footnote mark, or the same amount in the header's second unit. */
const APPENDAGE = new RegExp(String.raw`\*+$|\s*\((?:${NUMBER}|note ?\d*)\)$`, 'i');
const NUMERIC_CELL = new RegExp(String.raw`^[<>≤≥=]* ?${NUMBER}${UNIT}(?:${RANGE_END})?$`);
const EMPTY_CELL = /^(?:[-/:：]*|N\/?A)$/i;
/** Under "Channel", labs print a number or a frequency. These are the unlicensed bands, and no cellular channel's number. */
const CHANNEL_FREQUENCY = /^(?:9[0-2]\d|24[0-8]\d|5[1-9]\d\d|6\d{3}|7[01]\d\d)(?:\.\d+)?$/;
const ENDS_IN_UNIT = /[([/]\s*[^\d()[\]]+(?:\d+ ?kHz)?[)\]]?$/;
const DECIBELS_THEN_BRACKET = /dB[mi]?\s*\(/;
const WIDEST_CHANNEL_MHZ = 320;

export const isNumeric = ({ text }: Passage): boolean => NUMERIC_CELL.test(text.replace(APPENDAGE, ''));

/** Of a numeric cell. */
export const withoutAppendage = (cell: Passage): Passage =>
  slicePassage(cell, 0, cell.text.replace(APPENDAGE, '').length);

/** The cells that hold something, each once, however many places it spans. */
export const distinct = (cells: readonly (Passage | undefined)[]): Passage[] =>
  [...new Set(cells)].filter((cell): cell is Passage => cell !== undefined && !EMPTY_CELL.test(cell.text));

export const wordsOf = (cells: readonly Passage[], separator = ' '): string =>
  cells.map(({ text }) => text.replace(/\s+/g, ' ')).join(separator);

/** A unit that follows a number belongs to that number, as in the header "2412 MHz". */
export const declaredUnit = (label: string): string | undefined =>
  unitsIn(label).find(({ start }) => !/\d ?$/.test(label.slice(0, start)))?.unit;

/** "Density at 20 cm (mW/cm²)" heads a column, whatever amount it holds. "20 dBm (100 mW)" does not. */
export const isUnitHeader = ({ text }: Passage): boolean =>
  declaredUnit(text) !== undefined && ENDS_IN_UNIT.test(text) && !DECIBELS_THEN_BRACKET.test(text);

/** "Low: 2412", "6 (2437)". */
function channelAmongWords({ text }: Passage): Band | undefined {
  const [first, second] = text.split(/[\s:/(),]+/).filter((word) => CHANNEL_FREQUENCY.test(word));
  return first && !second ? bandOf(Number(first)) : undefined;
}

/** `label` is the cell's header. */
export function frequencyOf(cell: Passage, label: string): Band | undefined {
  if (SAYS.otherFrequency.test(label) && !SAYS.frequency.test(label)) return undefined;
  const isPlain = NUMERIC_CELL.test(cell.text);
  const isBare =
    isPlain && (SAYS.frequency.test(label) || (SAYS.channel.test(label) && CHANNEL_FREQUENCY.test(cell.text)));
  const unit = isPlain ? (declaredUnit(label) ?? (isBare ? 'MHz' : undefined)) : undefined;
  // Channel widths are printed in MHz too.
  const bands = amountsIn(cell, unit)
    .filter((amount) => !isBandName(amount, cell.text))
    .flatMap(({ band }) => (band && (isBare || band.lowMhz > WIDEST_CHANNEL_MHZ) ? band : []));
  if (bands.length > 0) return bands.length === 1 ? bands[0] : undefined;
  return SAYS.frequency.test(label) || SAYS.channel.test(label) ? channelAmongWords(cell) : undefined;
}

/** The frequency that a header names. */
export const channelOf = (cell: Passage): Band | undefined =>
  CHANNEL_FREQUENCY.test(cell.text) ? bandOf(Number(cell.text)) : frequencyOf(cell, '');

const linesOf = (cell: Passage): Passage[] =>
  [...cell.text.matchAll(/.+/g)].map(({ 0: text, index }) => slicePassage(cell, index, index + text.length));

/** A row whose cells each stack several numbers, one for each band, is several rows. */
export function unstacked(row: Passage[]): Passage[][] {
  const stacks = distinct(row)
    .filter(({ text }) => text.includes('\n'))
    .map((cell) => ({ cell, lines: linesOf(cell) }));
  const depth = stacks.find(({ lines }) => lines.every(isNumeric))?.lines.length;
  if (!depth) return [row];
  const linesByCell = new Map(
    stacks.filter(({ lines }) => lines.length === depth).map(({ cell, lines }) => [cell, lines]),
  );
  return range(0, depth - 1).map((line) => row.map((cell) => linesByCell.get(cell)?.[line] ?? cell));
}
