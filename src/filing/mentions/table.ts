/** Mentions in a table, whether its quantities run down the columns, along the rows, or as keys and values. */
import { dimensionOf } from '../../math/units.js';
import type { Passage, Table } from '../../model/blocks.js';
import type { Band } from '../bands.js';
import { radiosIn } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { amountsIn, BAND_NAME } from './amounts.js';
import {
  channelOf,
  declaredUnit,
  distinct,
  frequencyOf,
  isNumeric,
  isUnitHeader,
  unstacked,
  withoutAppendage,
  wordsOf,
} from './cells.js';
import type { Mention } from './mention.js';
import type { Outline } from './outline.js';
import { mentionsInStatement, statementsIn } from './prose.js';

const CHANNEL_NUMBER = /^(?:ch(?:annel)?\.? ?)?(\d{1,3})$/i;
const MAX_HEADER_ROWS = 4;
/** A longer text with a frequency in it is a statement. */
const MAX_HEADER_LENGTH = 24;

const namesQuantity = (words: string): boolean =>
  [SAYS.power, SAYS.gain, SAYS.frequency].some((wordings) => wordings.test(words));

/** What the cells of a row of data have in common. */
interface DataRow {
  row: Passage[];
  /** A key and its value, whatever headers stand above them. */
  isPair: boolean;
  /** The words before its first number. */
  stub: string;
  /** All but its numbers. */
  words: string;
  /** Of each column. */
  bands: (Band | undefined)[];
  channel?: number;
  /** What it holds under the header "Unit". */
  unit?: string;
}

class TableReading {
  readonly mentions: Mention[] = [];
  private headerRows: Passage[][] = [];
  private isInBody = false;
  /** For quantities that run along rows: the latest row of frequencies. */
  private columnBands: (Band | undefined)[] = [];
  /** Of a row of frequencies within the header. */
  private headerBands: (Band | undefined)[] = [];

  constructor(private readonly outline: Outline) {}

  read(row: Passage[]): void {
    const cells = distinct(row);
    const [first] = cells;
    if (!first) return;
    const continuesHeader = this.continuesHeader(row);
    if (cells.every(({ text }) => text === first.text) && !continuesHeader && (cells.length === 1 || !isNumeric(first)))
      return this.readText(first, '');
    const namesChannels =
      !this.isInBody && !SAYS.frequency.test(first.text) && cells.length > 2 && cells.slice(1).every(channelOf);
    const namesBands = !this.isInBody && cells.every(({ text }) => BAND_NAME.test(text));
    if (continuesHeader && this.noteFrequencyRow(row)) return;
    if (cells.some(isNumeric) && !continuesHeader && !namesChannels && !namesBands) return this.readData(row);
    const values = cells.slice(1);
    if (values.some((cell) => this.isValue(cell)) && !values.some(isUnitHeader)) return this.readKeysAndValues(row);
    // "Test item: Output power" heads a section as a line would.
    if (cells.length === 2 && !values.some(isUnitHeader)) this.outline.notice(wordsOf(cells, '\t'));
    if (this.isInBody) [this.headerRows, this.columnBands, this.headerBands] = [[], [], []];
    this.isInBody = false;
    this.headerRows.push(row);
  }

  /** Its first cell reaches down from the header. A key may do so too, beside a small table of its own. */
  private continuesHeader(row: Passage[]): boolean {
    const above = this.headerRows.at(-1) ?? [];
    if (this.isInBody || above[0] !== row[0] || row[0]?.text === '') return false;
    const headsOneColumn = (header: Passage | undefined): boolean =>
      !!header && isUnitHeader(header) && above.indexOf(header) === above.lastIndexOf(header);
    return !row.some((cell, column) => isNumeric(cell) && headsOneColumn(above[column]));
  }

  /** "Frequency (MHz) | 1860 | 1880" speaks for the columns to its right, and is no header to the one below it. */
  private noteFrequencyRow(row: Passage[]): boolean {
    const key = row[row.findIndex(isNumeric) - 1];
    if (!key || !SAYS.frequency.test(key.text) || this.headerRows.at(-1)?.includes(key)) return false;
    this.headerBands = row.map((cell) => (isNumeric(cell) ? frequencyOf(cell, key.text) : undefined));
    return true;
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
      const mentions = mentionsInStatement({ ...statement, key: `${key} ${statement.key}` }, this.outline);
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
    const bandAt = (cell: Passage): Band | undefined => frequencyOf(cell, headerAt(cell));
    const band = [...underFrequency, ...cells].map(bandAt).find(Boolean);
    // A long table is folded into halves that stand side by side, each with its own frequencies.
    const folds = underFrequency.filter((cell) => headerAt(cell) === headerAt(underFrequency[0] ?? cell));
    const foldOf = (column: number): Passage | undefined => folds.findLast((cell) => row.indexOf(cell) <= column);
    return {
      row,
      isPair,
      stub: wordsOf(cells.slice(0, cells.findIndex(isNumeric))),
      words: wordsOf(cells.filter((cell) => !isNumeric(cell) || /GHz/.test(cell.text))),
      bands: row.map((_, column) => {
        const fold = folds.length > 1 ? foldOf(column) : undefined;
        return fold ? bandAt(fold) : band;
      }),
      unit: declaredUnit(wordsOf(cells.filter((cell) => SAYS.unit.test(headerAt(cell)) && !isNumeric(cell)))),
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
    const isNamedByStub =
      (declaredUnit(stub) ?? data.unit) !== undefined || (namesQuantity(stub) && !namesQuantity(header));
    const runsAlongRow = isPair || (!declaredUnit(header) && isNamedByStub);
    const label = runsAlongRow ? stub : header;
    const headerBand = this.headerBands[row.indexOf(cell)] ?? headers.map(channelOf).find(Boolean);
    const columnBand = (runsAlongRow ? this.columnBands[row.indexOf(cell)] : undefined) ?? headerBand;
    const isOfOneQuantity = headerBand !== undefined || radiosIn(header).length > 0 || SAYS.result.test(header);
    const unit = declaredUnit(label) ?? data.unit ?? (isOfOneQuantity ? this.commonUnit() : undefined);
    for (const { printed, base, band } of amountsIn(withoutAppendage(cell), unit)) {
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
        at: columnBand ?? (runsAlongRow && band ? undefined : data.bands[row.indexOf(cell)]),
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
  for (const row of rows.flatMap(unstacked)) reading.read(row);
  return reading.mentions;
}
