/** What a form field, note or shape holds, for when the file leaves it to the viewer to draw. */
import type { QuarterTurns } from '../../../model/page.js';
import { DEGREES_PER_TURN, toQuarterTurns } from '../../geometry.js';
import type { Dict } from '../library/internals.js';
import { asDict, asName, asNumber, asText, listAt, numbersAt } from '../library/objects.js';
import { deviceColour } from './colours.js';
import type { Colour } from './marks.js';
import { Scanner } from './scanner.js';
import { fromLatin1 } from '../../../model/bytes.js';

export interface TypedText {
  text: string;
  /** 0 where the text is to fit its box. */
  sizePt: number;
  colour: Colour;
  background?: Colour;
  /** The share of a line's spare width that lies to its left: 0, a half or 1. */
  alignment: number;
  isMultiline: boolean;
  /** Anticlockwise. */
  turns: QuarterTurns;
}

const MAX_FIELD_DEPTH = 32;
const FIELD_FLAGS = { multiline: 1 << 12, password: 1 << 13 };
const FILL_COLOUR_OPERATORS = new Set(['g', 'rg', 'k']);

/** A field takes from its parents what it doesn't say itself. */
export function inherited(field: Dict, key: string): unknown {
  let dict: Dict | undefined = field;
  for (let depth = 0; dict && depth < MAX_FIELD_DEPTH; depth++, dict = asDict(dict.get('Parent'))) {
    if (dict.has(key)) return dict.getArray(key);
  }
  return undefined;
}

/** Of a choice, the words that are shown for it. */
function valueOf(field: Dict): string {
  const values = [inherited(field, 'V')].flat().flatMap((value) => asText(value) ?? asNumber(value)?.toString() ?? []);
  const options = [inherited(field, 'Opt')].flat().filter((option) => Array.isArray(option));
  const shown = (value: string): string => asText(options.find(([key]) => asText(key) === value)?.[1]) ?? value;
  return values.map(shown).join('\n');
}

function styleOf(operators: unknown): Pick<TypedText, 'sizePt' | 'colour'> {
  const style = { sizePt: 0, colour: 0 };
  const scanner = new Scanner(fromLatin1(typeof operators === 'string' ? operators : ''));
  for (let operator = scanner.next(); operator; operator = scanner.next()) {
    const { numbers } = scanner.operands;
    if (operator === 'Tf') style.sizePt = numbers[0] ?? 0;
    if (FILL_COLOUR_OPERATORS.has(operator)) style.colour = deviceColour(numbers);
  }
  return style;
}

function colourAt(dict: Dict | undefined, key: string): Colour | undefined {
  return listAt(dict, key).length > 0 ? deviceColour(numbersAt(dict, key)) : undefined;
}

const turnsAt = (dict: Dict | undefined, key: string): QuarterTurns =>
  toQuarterTurns(Math.round((asNumber(dict?.get(key)) ?? 0) / DEGREES_PER_TURN));

/** Nothing where the annotation's own appearance is what a viewer shows. `form` is the file's AcroForm dictionary. */
export function typedText(annotation: Dict, form: Dict | undefined, hasAppearance: boolean): TypedText | undefined {
  const kind = asName(annotation.get('Subtype'));
  const setting = (key: string): unknown => inherited(annotation, key) ?? form?.get(key);
  const style = { ...styleOf(setting('DA')), alignment: (asNumber(setting('Q')) ?? 0) / 2 };
  if (kind !== 'Widget') {
    if (hasAppearance) return undefined;
    const isNote = kind === 'FreeText';
    const text = (isNote && asText(annotation.get('Contents'))) || '';
    const background = isNote || kind === 'Square' ? colourAt(annotation, isNote ? 'C' : 'IC') : undefined;
    return { ...style, text, background, isMultiline: true, turns: turnsAt(annotation, 'Rotate') };
  }

  const flags = asNumber(inherited(annotation, 'Ff')) ?? 0;
  const holdsText = ['Tx', 'Ch'].includes(asName(inherited(annotation, 'FT')) ?? '') && !(flags & FIELD_FLAGS.password);
  // A script that formats the value has left its result in the appearance.
  const isFormatted = asDict(inherited(annotation, 'AA'))?.has('F');
  const isStale = form?.get('NeedAppearances') === true && inherited(annotation, 'V') !== undefined && !isFormatted;
  if (!holdsText || (hasAppearance && !isStale)) return undefined;
  const look = asDict(annotation.get('MK'));
  const isMultiline = Boolean(flags & FIELD_FLAGS.multiline);
  return {
    ...style,
    text: valueOf(annotation),
    background: colourAt(look, 'BG'),
    isMultiline,
    turns: turnsAt(look, 'R'),
  };
}
