/** The role of a number in running text, where most numbers have none: dates, sections, constants of formulas. */
import { dimensionOf } from '../math/units.js';
import { LIMIT_OF, type Tag } from '../model/records.js';
import { isInFormula } from './arithmetic.js';
import { isPageInContents, isRuleSection } from './asides.js';
import { cuesIn } from './cues.js';
import { asideAfter, type Label } from './labels.js';
import { EXCLUSION_LIMIT } from './notation.js';
import { type Meaning, meaningOf } from './roles.js';
import { isAdjacent, startsLine, type Token } from './tokens.js';
import { BOUNDING_WORDS, COPULAS, LINKING_WORDS } from './vocabulary.js';

const TRAILING_TAGS = ['eirp', 'erp', 'conducted', 'greater', 'tune-up'];
const DIPOLE_GAIN_DB = /^[-+]?2[.,]15$/;
const HEADING_NUMBER = /^\d+(?:\.\d)?$/;

const isWhole = ({ text }: Token): boolean => /^\d+$/.test(text);

/** "3.1 Results", "2) …". */
function isNumbering(token: Token, after: Token | undefined): boolean {
  if (!startsLine(token) || !after || startsLine(after)) return false;
  if (after.space === 'none') return '.)'.includes(after.text) || after.kind === 'word';
  return isAdjacent(after)
    ? after.kind === 'word' || after.unit !== undefined
    : after.kind === 'word' && HEADING_NUMBER.test(token.text);
}

/** A denominator or an exponent that has floated away from its formula or unit. */
function isFloating(token: Token, label: Label, hasUnit: boolean): boolean {
  const couldBelong = token.text === '2' || label.text.includes('=');
  return (
    !isAdjacent(token) && isWhole(token) && couldBelong && (startsLine(token) || !hasUnit || /\/c?m/.test(label.text))
  );
}

/** A term of a formula in symbols, such as the 4 of `4 * π`. */
function isTerm(tokens: readonly Token[], index: number): boolean {
  const [before, token, after] = [tokens[index - 1], tokens[index] as Token, tokens[index + 1]];
  if (before?.kind === 'operator' && !startsLine(before)) return true;
  if (before?.kind === 'close' && token.space === 'none' && after?.text === '/') return true;
  // A dash that ends the line stands for "no unit".
  const isNoUnit = after?.text === '-' && startsLine(tokens[index + 2]);
  if (after?.kind === 'operator' && !isNoUnit)
    return (isAdjacent(after) || after.text === '/') && tokens[index + 2]?.kind !== 'amount';
  // A ten before a hole has lost its exponent to the line above.
  return token.text === '10' && after?.space === 'gap' && after.kind === 'equals';
}

/** The first of a line of bare numbers, whose header is not the words just before it. */
const opensRow = (tokens: readonly Token[], index: number): boolean =>
  startsLine(tokens[index]) &&
  [1, 2].every((offset) => tokens[index + offset]?.kind === 'amount' && isAdjacent(tokens[index + offset]));

/** "… the value is 0.63." */
function completesClause(before: Token | undefined, token: Token, after: Token | undefined): boolean {
  const endsClause = after?.kind !== 'word' || !isAdjacent(after);
  return (
    endsClause &&
    (LINKING_WORDS.has(before?.text ?? '') || /^gain$/i.test(before?.text ?? '')) &&
    /[.,]/.test(token.text)
  );
}

/** A number without a unit has a role only where a label points straight at it. */
function isPointedAt(tokens: readonly Token[], index: number, label: Label, hasUnit: boolean): boolean {
  const [before, token, after] = [tokens[index - 1], tokens[index] as Token, tokens[index + 1]];
  const isClause = before?.text === ')' && after?.text === ')' && token.text.length === 1;
  if (isClause || isTerm(tokens, index)) return false;
  if (before?.kind === 'equals') return !startsLine(token) || !isWhole(token) || token.text === '0';
  if (before?.text === ':') return !(isWhole(token) && isNumbering(token, after));
  if (opensRow(tokens, index) || isNumbering(token, after) || isFloating(token, label, hasUnit)) return false;
  return label.isListed || hasUnit || completesClause(before, token, after);
}

/** The value of π, or a constant of a formula in symbols. */
const isConstant = (tokens: readonly Token[], index: number): boolean =>
  (tokens[index - 1]?.kind === 'equals' && tokens[index - 2]?.kind === 'pi') || isInFormula(tokens, index);

const isDipoleGain = ({ text, unit }: Token, label: Label): boolean =>
  unit === 'dB' && DIPOLE_GAIN_DB.test(text) && !cuesIn(label.text).has('gain');

/** After "below" or "<". The rules set their thresholds in mW and W; a bound in dBm is the most that the device gives. */
function asBound(meaning: Meaning): Meaning {
  const limitRole = meaning.unit === 'dBm' ? undefined : LIMIT_OF[meaning.role];
  meaning.tags.push('bound');
  return limitRole ? { ...meaning, role: limitRole, otherRoles: [meaning.role] } : meaning;
}

/** What a number without a unit is, where its label has no say in that. */
function meaningOfBareNumber(
  tokens: readonly Token[],
  index: number,
  label: Label,
  hasUnit: boolean,
): Partial<Meaning> | undefined {
  const { text } = tokens[index] as Token;
  if (isRuleSection(tokens, index) || !isPointedAt(tokens, index, label, hasUnit)) return {};
  const isLimit = !hasUnit && EXCLUSION_LIMIT.test(text) && !cuesIn(label.text).has('gain');
  return isLimit ? { role: 'exclusion-limit' } : undefined;
}

/** In "near field density at 25 m", the words name the density and not the length. */
function isPlaceInZone(before: Token | undefined, { unit }: Token, label: Label): boolean {
  const cues = ['at', '@'].includes(before?.text ?? '') && dimensionOf(unit) === 'length' && cuesIn(label.text);
  return cues && cues.has('density') && cues.has('near-zone');
}

function settingTags(label: Label, before: Token | undefined, { tags }: Meaning): Tag[] {
  const isStated = COPULAS.has(before?.text ?? '') && !tags.includes('unlabelled');
  return [...(label.isListed ? (['listed'] as const) : []), ...(isStated ? (['stated'] as const) : [])];
}

export function meaningInProse(
  text: string,
  tokens: readonly Token[],
  index: number,
  label: Label,
  labelUnit: string | undefined,
): Partial<Meaning> {
  const [before, token] = [tokens[index - 1], tokens[index] as Token];
  const aside = meaningOf(asideAfter(text, tokens, index), token.unit);
  if ((token.unit === 'dB' || token.unit === '%') && aside.role !== 'other') return aside;
  if (isDipoleGain(token, label) || isConstant(tokens, index) || isPageInContents(text, token)) return {};
  const bare = !token.unit && meaningOfBareNumber(tokens, index, label, labelUnit !== undefined);
  if (bare) return bare;
  if (isPlaceInZone(before, token, label)) return { role: 'distance' };
  const meaning = meaningOf(label.text, token.unit ?? labelUnit);
  // Only a frequency has its thousands spaced; "E 2 377" is a formula.
  if (/^\d \d{3}$/.test(token.text) && meaning.role !== 'frequency' && !token.unit) return {};
  if (meaning.role === 'power') meaning.tags.push(...aside.tags.filter((tag) => TRAILING_TAGS.includes(tag)));
  meaning.tags.push(...settingTags(label, before, meaning));
  return before?.kind === 'compare' || BOUNDING_WORDS.has(before?.text ?? '') ? asBound(meaning) : meaning;
}
