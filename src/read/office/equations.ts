/** An equation in Office Math → the same on one line: `(3.98/5)×√(2.441)`. */
import { asDrawnIn, raise, symbolToText } from './runs.js';
import { childAt, childrenNamed, type Element, shownChildren, switchAt, valueAt } from './xml.js';

/** One number or one name, which needs no brackets. */
const SINGLE_TERM = /^(?:\d+(?:[.,]\d+)?|\p{L})$/u;
const DELETED = new Set(['del', 'moveFrom']);

function isInBrackets(text: string): boolean {
  let depth = 0;
  const closesAt = text.split('').findIndex((sign) => (depth += Number(sign === '(') - Number(sign === ')')) === 0);
  return text.startsWith('(') && closesAt === text.length - 1;
}

const bracketed = (text: string): string => (isInBrackets(text) ? text : `(${text})`);
const asOperand = (text: string): string => (SINGLE_TERM.test(text) ? text : bracketed(text));
const partOf = (element: Element, name: string): string =>
  childrenNamed(element, name).map(equationToText).join('').trim();
const partsOf = (element: Element): string[] => childrenNamed(element, 'e').map(equationToText);

function runToText(run: Element): string {
  if (childrenNamed(run, 'rPr').some((properties) => switchAt(properties, 'vanish'))) return '';
  return childrenToText(run);
}

function rootToText(root: Element): string {
  const [degree, radicand] = [partOf(root, 'deg'), bracketed(partOf(root, 'e'))];
  return degree === '' || degree === '2' ? `√${radicand}` : `${radicand}^(1/${asOperand(degree)})`;
}

function bracketsToText(brackets: Element): string {
  const sign = (name: string, usual: string): string => valueAt(brackets, 'dPr', name) ?? usual;
  return sign('begChr', '(') + partsOf(brackets).join(sign('sepChr', '|')) + sign('endChr', ')');
}

const STRUCTURES = new Map<string, (element: Element) => string>([
  ['r', runToText],
  ['t', ({ text }) => asDrawnIn(undefined, text)],
  ['sym', symbolToText],
  ['f', (fraction) => `(${asOperand(partOf(fraction, 'num'))}/${asOperand(partOf(fraction, 'den'))})`],
  ['rad', rootToText],
  ['d', bracketsToText],
  ['sSup', (power) => partOf(power, 'e') + raise(partOf(power, 'sup'))],
  ['sSub', (indexed) => partOf(indexed, 'e') + partOf(indexed, 'sub')],
  ['sSubSup', (both) => partOf(both, 'e') + partOf(both, 'sub') + raise(partOf(both, 'sup'))],
  ['func', (call) => partOf(call, 'fName') + bracketed(partOf(call, 'e'))],
  // The bounds of a sum count its terms, and are no figures.
  ['nary', (sum) => `${valueAt(sum, 'naryPr', 'chr') ?? '∫'} ${partOf(sum, 'e')}`],
  ['limLow', (limited) => `${partOf(limited, 'e')} ${partOf(limited, 'lim')}`],
  ['limUpp', (limited) => `${partOf(limited, 'e')} ${partOf(limited, 'lim')}`],
  ['phant', (phantom) => (switchAt(phantom, 'phantPr', 'show') === false ? '' : partOf(phantom, 'e'))],
  ['eqArr', (lines) => partsOf(lines).join('\n').replaceAll('&', '')],
  [
    'm',
    (matrix) =>
      childrenNamed(matrix, 'mr')
        .map((row) => partsOf(row).join('\t'))
        .join('\n'),
  ],
  ['oMathPara', (lines) => shownChildren(lines).map(equationToText).filter(Boolean).join('\n')],
]);

/** A tracked deletion of a fraction or root is marked among its properties. */
const hasLostItsFrame = (element: Element): boolean => !!childAt(element, `${element.name}Pr`, 'ctrlPr', 'del');

function childrenToText(element: Element): string {
  let line = '';
  let previous: Element | undefined;
  for (const child of shownChildren(element)) {
    const text = equationToText(child);
    if (text === '') continue;
    // A number may be typed in several runs, but one that meets a power or an index is a factor of its own.
    const meetsStructure = [previous, child].some((each) => each?.name.startsWith('sS'));
    line += meetsStructure && /\p{N}$/u.test(line) && /^\d/.test(text) ? `·${text}` : text;
    previous = child;
  }
  return line;
}

export function equationToText(element: Element): string {
  if (DELETED.has(element.name)) return '';
  return ((!hasLostItsFrame(element) && STRUCTURES.get(element.name)) || childrenToText)(element);
}
