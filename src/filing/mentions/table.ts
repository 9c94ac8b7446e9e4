/** Mentions in a table, whether its quantities run down the columns, along the rows, or as keys and values. */
import { unitsIn } from '../../extract/unit-spellings.js';
import { dimensionOf } from '../../math/units.js';
import type { Passage, Table } from '../../model/blocks.js';
import { type Band, bandOf } from '../bands.js';
import { radiosIn } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { amountsIn, isBandName } from './amounts.js';
import type { Outline } from './outline.js';
import type { Mention } from './mention.js';
import { mentionsInStatement, statementsIn } from './prose.js';

const NUMBER = String.raw`[-+]?\d+(?:[.,]\d+)?`;
const UNIT = String.raw`(?: ?(?:dB[\wµ/]*|[mkMG]?W|[kMG]Hz|[cm]?m))?`;
/** A number or a range, and at most a unit and a footnote mark. */
const NUMERIC_CELL = new RegExp(String.raw`^[<>≤≥=]* ?${NUMBER}${UNIT}(?:\s*[-~]\s*${NUMBER}${UNIT})?\*?$`);
const EMPTY_CELL = /^(?:[-/]*|N\/?A)$/i;
const CHANNEL_NUMBER = /^(?:ch(?:annel)?\.? ?)?(\d{1,3})$/i;
/** Under "Channel", labs print a number or a frequency. These are the unlicensed bands, and no cellular channel's number. */
const CHANNEL_FREQUENCY = /^(?:9[0-2]\d|24[0-8]\d|5[1-9]\d\d|6\d{3}|7[01]\d\d)(?:\.\d+)?$/;

const ENDS_IN_UNIT = /[([/]\s*[^\d()[\]]+(?:\d+ ?kHz)?[)\]]?$/;
const DECIBELS_THEN_BRACKET = /dB[mi]?\s*\(/;

const WIDEST_CHANNEL_MHZ = 320;
const MAX_HEADER_ROWS = 4;
/** A longer text with a frequency in it is a statement. */
const MAX_HEADER_LENGTH = 24;

const isNumeric = ({ text }: Passage): boolean => NUMERIC_CELL.test(text);
const distinct = (cells: readonly (Passage | undefined)[]): Passage[] =>
  [...new Set(cells)].filter((cell): cell is Passage => cell !== undefined && !EMPTY_CELL.test(cell.text));
const wordsOf = (cells: readonly Passage[]): string => cells.map(({ text }) => text.replace(/\s+/g, ' ')).join(' ');

/** A unit that follows a number belongs to that number, as in the header "2412 MHz". */
const declaredUnit = (label: string): string | undefined =>
  unitsIn(label).find(({ start }) => !/\d ?$/.test(label.slice(0, start)))?.unit;

function frequencyOf(cell: Passage, label: string): Band | undefined {
  if (SAYS.otherFrequency.test(label) && !SAYS.frequency.test(label)) return undefined;
  const isBare =
    isNumeric(cell) && (SAYS.frequency.test(label) || (SAYS.channel.test(label) && CHANNEL_FREQUENCY.test(cell.text)));
  const unit = isNumeric(cell) ? (declaredUnit(label) ?? (isBare ? 'MHz' : undefined)) : undefined;
  // Channel widths are printed in MHz too.
  const bands = amountsIn(cell, unit)
    .filter((amount) => !isBandName(amount, cell.text))
    .flatMap(({ band }) => (band && (isBare || band.lowMhz > WIDEST_CHANNEL_MHZ) ? band : []));
  return bands.length === 1 ? bands[0] : undefined;
}

/** The frequency that a header names. */
const channelOf = (cell: Passage): Band | undefined =>
  CHANNEL_FREQUENCY.test(cell.text) ? bandOf(Number(cell.text)) : frequencyOf(cell, '');

/** "Density at 20 cm (mW/cm²)" heads a column, whatever amount it holds. "20 dBm (100 mW)" does not. */
const isUnitHeader = ({ text }: Passage): boolean =>
  declaredUnit(text) !== undefined && ENDS_IN_UNIT.test(text) && !DECIBELS_THEN_BRACKET.test(text);

/** What the cells of a row of data have in common. */
interface DataRow {
  row: Passage[];
  /** A key and its value, whatever headers stand above them. */
  isPair: boolean;
  /** The words before its first number. */
  stub: string;
  /** All but its numbers. */
  words: string;
  band?: Band;
  channel?: number;
}

class TableReading {
  readonly mentions: Mention[] = [];
  private headerRows: Passage[][] = [];
  private isInBody = false;
  /** For quantities that run along rows: the latest row of frequencies. */
  private columnBands: (Band | undefined)[] = [];

  constructor(private readonly outline: Outline) {}

  read(row: Passage[]): void {
    const cells = distinct(row);
    const [first] = cells;
    if (!first) return;
    const continuesHeader = !this.isInBody && this.headerRows.at(-1)?.[0] === row[0] && row[0]?.text !== '';
    if (cells.length === 1 && !continuesHeader) return this.readText(first, '');
    const namesChannels =
      !this.isInBody && !SAYS.frequency.test(first.text) && cells.length > 2 && cells.slice(1).every(channelOf);
    if (cells.some(isNumeric) && !continuesHeader && !namesChannels) return this.readData(row);
    const values = cells.slice(1);
    if (values.some((cell) => this.isValue(cell)) && !values.some(isUnitHeader)) return this.readKeysAndValues(row);
    // "Test item: Output power" heads a section as a line would.
    if (cells.length === 2 && !values.some(isUnitHeader)) this.outline.notice(wordsOf(cells));
    if (this.isInBody) [this.headerRows, this.columnBands] = [[], []];
    this.isInBody = false;
    this.headerRows.push(row);
  }

  /** Text that states an amount other than the frequency of a column. */
  private isValue(cell: Passage): boolean {
    if (!/\d/.test(cell.text) || isUnitHeader(cell)) return false;
    return amountsIn(cell).some(
      ({ band }) => !band || band.lowMhz < band.highMhz || cell.text.length > MAX_HEADER_LENGTH,
    );
  }

  private readText(cell: Passage, key: string): void {
    for (const statement of statementsIn(cell)) {
      if (!key) this.outline.notice(statement.passage.text);
      const mentions = mentionsInStatement({ ...statement, key: `${key} ${statement.key}` }, this.outline.headings);
      this.mentions.push(...mentions.map((mention) => withKey(mention, key)));
    }
  }

  private readKeysAndValues(row: Passage[]): void {
    const cells = distinct(row);
    for (const [index, cell] of cells.entries()) {
      if (!/\d/.test(cell.text)) continue;
      const keys = cells.slice(0, index).filter((key) => !this.isValue(key));
      this.readText(cell, wordsOf([...(cells.length > 2 ? this.headerOf(row.indexOf(cell)) : []), ...keys]));
    }
  }

  /** Rows of keys and values above a row are no header to it. */
  private headerOf(column: number): Passage[] {
    const headers = this.headerRows.filter((row) => !/[:：]$/.test(row[0]?.text ?? '')).slice(-MAX_HEADER_ROWS);
    return distinct(headers.map((row) => row[column]));
  }

  private readData(row: Passage[]): void {
    this.isInBody = true;
    const data = this.dataRowOf(row);
    const { isPair, stub } = data;
    if (SAYS.frequency.test(stub) && !isPair) this.columnBands = row.map((cell) => frequencyOf(cell, stub));
    for (const cell of distinct(row)) {
      const headers = isPair ? [] : this.headerOf(row.indexOf(cell));
      if (isNumeric(cell)) this.readNumber(cell, headers, data);
      else if (this.isValue(cell)) this.readText(cell, `${wordsOf(headers)} ${stub === cell.text ? '' : stub}`);
    }
  }

  private dataRowOf(row: Passage[]): DataRow {
    const cells = distinct(row);
    const isPair =
      cells.length === 2 && !isNumeric(cells[0] as Passage) && !declaredUnit(wordsOf(this.headerOf(row.length - 1)));
    const headerAt = (cell: Passage): string => (isPair ? '' : wordsOf(this.headerOf(row.indexOf(cell))));
    const channel = cells.find((cell) => SAYS.channel.test(headerAt(cell)) && CHANNEL_NUMBER.test(cell.text));
    const underFrequency = cells.filter((cell) => SAYS.frequency.test(headerAt(cell)));
    return {
      row,
      isPair,
      stub: wordsOf(cells.slice(0, cells.findIndex(isNumeric))),
      words: wordsOf(cells.filter((cell) => !isNumeric(cell) || /GHz/.test(cell.text))),
      band: [...underFrequency, ...cells].map((cell) => frequencyOf(cell, headerAt(cell))).find(Boolean),
      channel: channel && Number(CHANNEL_NUMBER.exec(channel.text)?.[1]),
    };
  }

  /** A table of one quantity may give its unit once, in its corner or its title. */
  private commonUnit(): string | undefined {
    const units = [wordsOf(this.headerOf(0)), this.outline.headings.title].map(declaredUnit);
    return units.find((unit) => unit && dimensionOf(unit) !== 'frequency');
  }

  private readNumber(cell: Passage, headers: Passage[], data: DataRow): void {
    const { row, isPair, stub, words, channel } = data;
    const header = wordsOf(headers);
    const runsAlongRow = isPair || (!declaredUnit(header) && declaredUnit(stub) !== undefined);
    const label = runsAlongRow ? stub : header;
    const headerBand = headers.map(channelOf).find(Boolean);
    const columnBand = (runsAlongRow ? this.columnBands[row.indexOf(cell)] : undefined) ?? headerBand;
    const isOfOneQuantity = headerBand !== undefined || radiosIn(header).length > 0 || SAYS.result.test(header);
    const unit = declaredUnit(label) ?? (isOfOneQuantity ? this.commonUnit() : undefined);
    for (const { printed, base, band } of amountsIn(cell, unit)) {
      this.mentions.push({
        printed,
        base,
        band,
        ...this.outline.headings,
        form: isPair ? 'list' : 'table',
        label,
        isBound: /^[<>≤≥]/.test(cell.text),
        beside: runsAlongRow ? `${wordsOf(this.headerOf(0))} ${header} ${stub}` : `${words} ${header}`,
        statement: `${header} ${wordsOf(distinct(row))}`,
        headers: wordsOf(distinct(this.headerRows.slice(-MAX_HEADER_ROWS).flat())),
        columnHeader: header,
        row,
        at: columnBand ?? (runsAlongRow && band ? undefined : data.band),
        isUnderChannel: headerBand !== undefined,
        channel,
      });
    }
  }
}

/** A sentence takes no key from the lines around it, but the cell beside it does name it. */
function withKey(mention: Mention, key: string): Mention {
  if (mention.form !== 'sentence') return mention;
  return { ...mention, label: `${key} ${mention.label}`, statement: `${key} ${mention.statement}` };
}

export function mentionsInTable({ rows }: Table, outline: Outline): Mention[] {
  const reading = new TableReading(outline);
  for (const row of rows) reading.read(row);
  return reading.mentions;
}
