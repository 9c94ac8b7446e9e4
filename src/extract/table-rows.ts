/** Reads the rows under one header into numbers with roles. */
import type { Passage } from '../model/blocks.js';
import { groupBy, remembered } from '../model/lists.js';
import type { ChannelRecord, Claim, Quantity, Role } from '../model/records.js';
import {
  type Calculation,
  frequencyInName,
  gainInName,
  holdsNumbers,
  namesRow,
  readBand,
  readCalculation,
  readCell,
} from './cells.js';
import { claimInCell } from './claims.js';
import { type Column, ownDistanceColumns, readColumns } from './columns.js';
import { cuesIn } from './cues.js';
import { distinct, type Section } from './grid.js';
import { type Counter, tidy, withTags } from './quantities.js';
import { applyRowLabel, partsOf, readSum } from './totals.js';

export type Row = Omit<ChannelRecord, 'id'>;

/** Inputs that a text table prints once for the rows below. */
const CARRIED_DOWN = new Set<Role>(['gain', 'distance', 'tolerance', 'exclusion-limit', 'loss', 'duty-cycle']);

/** "Gain (dBm)" shows that the lines of the header have slipped against each other. */
function contradictsItsUnit({ label, role }: Column): boolean {
  const cues = cuesIn(label);
  return (
    role === 'power' && cues.has('gain') && !(['power', 'eirp', 'erp', 'tune-up'] as const).some((cue) => cues.has(cue))
  );
}

/** Fills empty cells from above, and collects the cells whose rows are a guess. */
function withSpans(
  { rows, hasInferredSpans }: Section,
  columns: readonly Column[],
): { grid: Passage[][]; spread: Set<Passage> } {
  const grid: Passage[][] = [];
  const spread = new Set<Passage>();
  // A cell that is centred on all the rows serves those above it too.
  const soleCells = columns.map(({ role }, index) => {
    const [sole, ...others] =
      hasInferredSpans && CARRIED_DOWN.has(role) ? distinct(rows.flatMap(({ cells }) => cells[index] ?? [])) : [];
    return others.length === 0 ? sole : undefined;
  });
  for (const { cells } of rows) {
    const filled = columns.map(({ role, isName }, index) => {
      const [cell, above] = [cells[index] as Passage, grid.at(-1)?.[index] ?? soleCells[index]];
      const isCarried = !cell.text.trim() && (CARRIED_DOWN.has(role) || (isName && index === 0));
      if (above && (isCarried || (hasInferredSpans && cell === above))) spread.add(above);
      return isCarried ? (above ?? cell) : cell;
    });
    grid.push(filled);
  }
  return { grid, spread };
}

export function readRows(section: Section, counter: Counter, caption: string | undefined): Row[] {
  const table = counter.table();
  const columns = readColumns(section, table, counter);
  const distanceColumns = ownDistanceColumns(columns);
  const partColumns = columns.map((column) => partsOf(column, columns));
  const isMisaligned = columns.some(contradictsItsUnit);
  const hasGains = columns.some(({ units }) => units.includes('dBi'));
  const hasFrequencies = columns.some(({ role, isName }) => role === 'frequency' && !isName);
  const { grid, spread } = withSpans(section, columns);
  // A cell or band that covers several rows is read once, so that its numbers keep one id.
  const numbersByCell = new Map<Passage, Quantity[]>();
  const bands = new Map<Passage, ReturnType<typeof readBand>>();

  const rows = grid.map((cells, rowIndex) => {
    const names: string[] = [];
    const claims: Claim[] = [];
    let calculation: Calculation | undefined;
    const byColumn = columns.map((column, index): Quantity[] => {
      const cell = cells[index] as Passage;
      if (cells[index - 1] === cell || !cell.text.trim()) return [];
      const claim = claimInCell(cell, column.label);
      if (claim) claims.push({ ...claim, series: column.series });
      if (!holdsNumbers(cell, column)) {
        if (!claim && namesRow(cell, column)) names.push(tidy(cell.text));
        return remembered(numbersByCell, cell, () => [
          ...(hasFrequencies ? [] : frequencyInName(cell, column, counter)),
          ...(hasGains ? [] : gainInName(cell, column, counter)),
        ]);
      }
      const equation = calculation?.equation;
      calculation = readCalculation(cell, column, counter);
      if (calculation) return calculation.operands;
      return remembered(numbersByCell, cell, () => readCell(cell, column, counter)).map((quantity, position) => ({
        ...quantity,
        tags: spread.has(cell) ? [...quantity.tags, 'spread'] : quantity.tags,
        equation: quantity.equation ?? (position === 0 ? equation : undefined),
      }));
    });
    byColumn.forEach((quantities, index) => {
      const distance = byColumn[distanceColumns[index] ?? -1]?.[0];
      if (distance) for (const quantity of quantities) quantity.conditions = [distance.id];
      readSum(quantities[0], partColumns[index]?.map((part) => byColumn[part]?.[0]) ?? []);
    });
    const own = byColumn.flat();
    applyRowLabel(names.join(' '), own);

    const bandCell = section.rows[rowIndex]?.band;
    const band = bandCell && remembered(bands, bandCell, () => readBand(bandCell, counter));
    const hasFrequency = own.some(({ role }) => role === 'frequency');
    const inherited = band?.values.filter(({ role }) => role !== 'frequency' || !hasFrequency) ?? [];
    if (isMisaligned) for (const quantity of own) quantity.tags = withTags(quantity, 'rebuilt', 'scrambled');
    const values = [...inherited, ...columns.flatMap(({ conditions }) => conditions), ...own];
    const mode = [band?.name, ...names].filter(Boolean).join(' ') || caption;
    return { mode, claims, values: values.map((quantity) => ({ ...quantity, group: `${table}.r${rowIndex + 1}` })) };
  });
  // Among calculated distances, one may happen to be round.
  const distances = rows.flatMap(({ values }) => values.filter(({ role }) => role === 'distance'));
  for (const column of groupBy(distances, ({ series }) => series).values()) {
    const otherRoles = column.find((each) => each.otherRoles)?.otherRoles;
    for (const distance of column) distance.otherRoles = otherRoles;
  }
  return rows;
}
