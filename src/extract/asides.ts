/** Recognises the numbers that are no exposure figures: dates, clauses, counts, voltages, addresses. */
import { decimalsOf } from '../math/number.js';
import type { Aside } from '../model/records.js';
import { isInFormula } from './arithmetic.js';
import { cuesIn, matcherOf } from './cues.js';
import { isAdjacent, startsLine, type Token } from './tokens.js';
import { unitsIn } from './unit-spellings.js';
import { FOREIGN_UNITS, PARTICULAR_WORDINGS } from './vocabulary.js';

const PARTICULARS = matcherOf(PARTICULAR_WORDINGS);
const FOREIGN_UNIT = new RegExp(`^\\s?(?:${FOREIGN_UNITS.join('|')})(?![a-z])`, 'i');
const DOT_LEADER = /(?:[.…] ?){4}\s*$/;
const LOOK_AHEAD = 12;
const NAMING_WORDS = 2;
const WHOLE_NUMBER = /^[-+]?\d+(?:[, ]\d{3})*$/;
const HEADING_NUMBER = /^\d{1,2}\.\d{1,2}$/;
/** Sections of 47 CFR look like decimals. */
export const RULE_SECTION =
  /^(?:1\.13(?:07|10)|2\.(?:109[13]|9\d\d|10\d\d)|15\.(?:\d{3})|(?:2[2-7]|9[0-7]|18)\.\d{3,4})$/;
const SECTION_ON_EXPOSURE = /^(?:1\.13(?:07|10)|2\.109[13])$/;
const SECTION_OPENERS = new Set(['§', 'and', 'cfr', 'part', 'section', ',', '&', '/']);
/** An equation's result, or a figure that a sentence states, is never set aside for being whole. */
const RESULT_OPENERS = new Set(['=']);

/** Whether a label names a matter of the laboratory or the product's papers, and nothing of its exposure. */
export function namesParticulars(label: string): boolean {
  if (!PARTICULARS.test(label)) return false;
  const cues = cuesIn(label);
  return !(['power', 'eirp', 'erp', 'density', 'gain', 'result', 'distance'] as const).some((cue) => cues.has(cue));
}

/** A result may look like a section of the rules. It follows an equals sign, or stands among other figures. */
export function isRuleSection(tokens: readonly Token[], index: number): boolean {
  const [before, token, after] = [tokens[index - 1], tokens[index] as Token, tokens[index + 1]];
  if (!RULE_SECTION.test(token.text)) return false;
  const isCited = after?.kind === 'open' || SECTION_OPENERS.has(before?.text.toLowerCase() ?? '');
  const isFigure =
    before?.kind === 'equals' || after?.kind === 'compare' || [before, after].some((each) => each?.kind === 'amount');
  return (
    isCited ||
    SECTION_ON_EXPOSURE.test(token.text) ||
    (!isFigure && (before?.kind === 'word' || /^2\./.test(token.text)))
  );
}

/** "3.1 Results" opens a line. */
function isHeadingNumber(tokens: readonly Token[], index: number): boolean {
  const [token, after] = [tokens[index] as Token, tokens[index + 1]];
  const opensTitle = !startsLine(after) && (after?.kind === 'word' || after?.text === '.');
  return HEADING_NUMBER.test(token.text) && (index === 0 || startsLine(token)) && opensTitle;
}

/** The number at the end of a line of dots. */
export const isPageInContents = (text: string, { start, unit }: Token): boolean =>
  !unit && DOT_LEADER.test(text.slice(Math.max(0, start - LOOK_AHEAD), start));

export const hasForeignUnit = (following: string): boolean => FOREIGN_UNIT.test(following);

/** "Bluetooth 4.2", "USB 2.0": one decimal, straight after a name that is no label. */
function isVersion(before: Token | undefined, token: Token): boolean {
  const isName = before?.kind === 'word' && /^\p{Lu}/u.test(before.text) && isAdjacent(token);
  return isName && HEADING_NUMBER.test(token.text) && decimalsOf(token.text) === 1 && cuesIn(before.text).size === 0;
}

/** For a number to which nothing has given a role. */
export function asideOf(text: string, tokens: readonly Token[], index: number, label: string): Aside | undefined {
  const [before, token] = [tokens[index - 1], tokens[index] as Token];
  const following = text.slice(token.end, token.end + LOOK_AHEAD);
  if (hasForeignUnit(following) && (!token.unit || token.unit === '%')) return 'foreign-unit';
  if (namesParticulars(label)) return 'particulars';
  if (token.unit) return undefined;
  if (isHeadingNumber(tokens, index) || isRuleSection(tokens, index) || isPageInContents(text, token))
    return 'numbering';
  if (isVersion(before, token)) return 'name';
  if (isInFormula(tokens, index)) return 'formula';
  if (!WHOLE_NUMBER.test(token.text) || RESULT_OPENERS.has(before?.text ?? '')) return undefined;
  // "Separation: 12" has lost its unit, and "the result reaches 24" needs none. A count has a noun after it.
  const after = tokens[index + 1];
  const cues = cuesIn(label.split(/\s+/).slice(-NAMING_WORDS).join(' '));
  const isNamed =
    before?.text === ':'
      ? cuesIn(label).has('distance') || unitsIn(label).length > 0
      : cues.has('result') && before?.kind === 'word' && isAdjacent(token) && after?.kind !== 'word';
  return isNamed ? undefined : 'count';
}
