/** What becomes of each number. Unless something accounts for it, it is unexplained. */
import { dimensionOf } from '../../math/units.js';
import type { Aside, Quantity, Role } from '../../model/records.js';
import { type Check, type Coverage, ENTRIES, type Entry, type LedgerLine } from '../../model/result.js';
import { MOBILE_DISTANCE_MM } from '../../rf/mpe.js';
import type { Fitted } from '../search/index.js';
import { leavesOf } from '../terms/term.js';
import { addressOf, nameOf } from './names.js';
import { heightOf } from './open.js';
import { isLimit, isPresentedAsResult, isUnlabelled } from './roles.js';
import { hasTag, inDecibels, isFine, isInFamily, isRuleFigure, type Ledger, type Value } from './value.js';

const ASIDE_NAMES: Record<Aside, string> = {
  name: 'part of a name, date or address',
  numbering: 'the number of a clause or heading',
  count: 'a count or a reference number',
  'foreign-unit': 'a figure in a unit that exposure does not use',
  particulars: 'a particular of the laboratory or the product',
  total: 'a total of a column that is not added up in the rules',
  formula: 'a constant of a formula',
};

/** Roles that a lab measures or declares. */
const DECLARED_ROLES = new Set<Role>([
  ...(['frequency', 'distance', 'measuring-distance', 'power', 'tolerance', 'gain', 'loss', 'duty-cycle'] as const),
  ...(['time', 'field-strength', 'sar', 'factor', 'count', 'diameter', 'efficiency', 'area'] as const),
]);

/** In a row, what follows the power and the gain is worked out from them. */
function isUnnamedAfterInputs(value: Value): boolean {
  const before = (role: Role): boolean =>
    !!value.groups[0]?.values.some((other) => other.role === role && other.position < value.position);
  return (
    value.role === 'power' &&
    isInFamily(value) &&
    isUnlabelled(value) &&
    isFine(value) &&
    before('power') &&
    before('gain')
  );
}

/** A figure in mW with decimals, beside the decibels that it could come from, was worked out and not declared. */
function looksWorkedOut(value: Value, hasReading: boolean): boolean {
  const { role, quantity } = value;
  if (quantity.equation || quantity.equals) return hasReading;
  if (hasTag(value, 'calculated') && isFine(value)) return true;
  if (role === 'distance')
    return (
      !!quantity.otherRoles?.includes('safe-distance') &&
      (hasReading || (quantity.unit === 'cm' && value.printed > MOBILE_DISTANCE_MM))
    );
  if (role !== 'power' && role !== 'gain') return false;
  if (isUnnamedAfterInputs(value)) return true;
  return hasReading && (inDecibels(value) ? hasTag(value, 'eirp', 'erp', 'derived') : isFine(value));
}

function entryOfDeclared(value: Value, isUsed: boolean, hasReading: boolean): Entry {
  const isConverted = !inDecibels(value) && value.role === 'power' && value.reading.significantDigits > 2;
  // That later numbers go on from a radiated power doesn't show that it follows from the earlier ones.
  const isRadiated = hasTag(value, 'eirp', 'erp') && !hasTag(value, 'measured');
  const needsCheck = !isUsed || !!value.quantity.equation || hasTag(value, 'calculated') || isConverted || isRadiated;
  return needsCheck && looksWorkedOut(value, hasReading) ? 'unexplained' : 'input';
}

/** A gain or a correction in decibels is declared, wherever it stands. */
const isDeclaredCorrection = (value: Value): boolean =>
  value.role === 'other' &&
  inDecibels(value) &&
  !value.quantity.equation &&
  (dimensionOf(value.quantity.unit) === 'gain' || value.reading.significantDigits < 3);

function isQuotedFromRules(value: Value, hasReading: boolean): boolean {
  const { role, quantity, groups } = value;
  if (!isRuleFigure(value)) return false;
  // With no frequency to hold it to, a limit is a cell of the rule's table.
  if (role === 'density-limit' && !hasReading && !groups[0]?.byRole.has('frequency')) return true;
  const isInChannelRow = isInFamily(value) && groups.some(({ isChannel }) => isChannel);
  const isOfChannel = isInChannelRow && (role !== 'other' || !Number.isInteger(value.printed));
  return !isPresentedAsResult(value) && !quantity.equation && !isOfChannel;
}

/** A limit that the exhibit sets for itself, or takes from a part of the rules that is not about exposure. */
function isDeclaredLimit(value: Value, isUsed: boolean, hasReading: boolean): boolean {
  if (value.role === 'density-limit') return isUsed && !hasReading;
  if (value.role === 'ratio-limit') return hasTag(value, 'compared') && value.printed < 1;
  return value.role === 'power-threshold' && inDecibels(value) && isUsed;
}

/** The entry of a number that no relation gives. `isUsed`: a relation or the verdict takes it. */
export function entryWithoutFit(value: Value, isUsed: boolean, hasReading: boolean): Entry {
  const { role, quantity } = value;
  if (hasTag(value, 'operand') && !quantity.equation) return 'input';
  if (hasTag(value, 'quoted') || (hasTag(value, 'tabulated') && role !== 'power-threshold')) return 'quoted';
  if (quantity.aside && !isUsed) return 'other';
  if (isDeclaredCorrection(value)) return 'input';
  if (DECLARED_ROLES.has(role)) return entryOfDeclared(value, isUsed, hasReading);
  if (isQuotedFromRules(value, hasReading)) return 'quoted';
  return isDeclaredLimit(value, isUsed, hasReading) || (isUsed && role === 'other') ? 'input' : 'unexplained';
}

/** A fit that only confirms a constant, or repeats an input, is no check of its own. */
export function entryOfFit({ value, match: { binding } }: Fitted): Entry {
  const { term, rule, link } = binding;
  if (term.kind === 'formula' && term.inputs.length === 0 && rule !== 'printed-arithmetic') return 'quoted';
  // With no frequency of the device's, a limit is only a cell of the rule's table.
  if (
    isLimit(value.role) &&
    isRuleFigure(value) &&
    term.kind === 'formula' &&
    leavesOf(term).every((leaf) => hasTag(leaf, 'quoted'))
  )
    return 'quoted';
  const isRepetition = link === 'copy' && (term.kind !== 'printed' || term.value.quantity.unit === value.quantity.unit);
  const isInput =
    rule === 'restated-value'
      ? DECLARED_ROLES.has(value.role) && !hasTag(value, 'greater') && value.role !== 'sar'
      : value.role === 'frequency';
  return isRepetition && (isInput || hasTag(value, 'operand', 'compared')) ? 'input' : 'verified';
}

export function entryOfCheck({ outcome, doubtful }: Check): Entry {
  if (outcome === 'unchecked') return doubtful ? 'doubted' : 'unexplained';
  return outcome === 'agree' ? 'verified' : 'wrong';
}

function takenFor(quantity: Quantity, entry: Entry, value?: Value): string {
  if (entry === 'other' && quantity.aside) return ASIDE_NAMES[quantity.aside];
  if (entry === 'quoted' && (!value || value.role === 'other' || hasTag(value, 'quoted', 'unlabelled')))
    return 'a figure of the rules';
  return value ? nameOf(value) : 'number';
}

export function closeLedger(
  { values, tokens }: Ledger,
  entries: ReadonlyMap<Value, Entry>,
): { coverage: Coverage; ledger: LedgerLine[] } {
  const lineOf = (quantity: Quantity, entry: Entry, value?: Value): LedgerLine => ({
    ...addressOf(quantity),
    entry,
    takenFor: takenFor(quantity, entry, value),
  });
  const lines = [
    ...values.map((value) => lineOf(value.quantity, entries.get(value) ?? 'unexplained', value)),
    ...tokens.map((token) => lineOf(token, token.aside ? 'other' : 'unexplained')),
  ];
  const coverage = { numbers: lines.length, ...Object.fromEntries(ENTRIES.map((entry) => [entry, 0])) } as Coverage;
  for (const { entry } of lines) coverage[entry]++;
  return { coverage, ledger: lines.sort((a, b) => heightOf(a) - heightOf(b)) };
}
