/** Turns LaTeX fragments into plain notation: `\sqrt{2.412}` into `√(2.412)`. */
import { type Piece, type Rewrite, rewrite, rewriteAll, type Traced } from './traced.js';

/** Each plain form, with the commands that stand for it. */
const COMMANDS: Record<string, string> = {
  '·': 'cdot bullet',
  '×': 'times',
  '÷': 'div',
  '*': 'ast star',
  '±': 'pm',
  '≤': 'le leq leqq leqslant',
  '≥': 'ge geq geqq geqslant',
  '<': 'lt',
  '>': 'gt',
  '≈': 'approx simeq cong',
  '≠': 'ne neq',
  '~': 'sim',
  '→': 'to rightarrow Rightarrow implies',
  '√': 'sqrt surd',
  '∑': 'sum Sigma',
  '°': 'circ degree',
  '…': 'dots ldots cdots',
  π: 'pi',
  Π: 'Pi',
  µ: 'mu',
  λ: 'lambda',
  η: 'eta',
  Δ: 'Delta',
  Ω: 'Omega',
  log: 'log lg',
  ln: 'ln',
  max: 'max',
  min: 'min',
  ' ': 'quad qquad',
  '': 'left right big Big bigg Bigg bigl bigr displaystyle textstyle limits rm bf it',
};
const PLAIN_COMMANDS = new Map(
  Object.entries(COMMANDS).flatMap(([plain, names]) => names.split(' ').map((name) => [name, plain] as const)),
);

const MAX_BRACE_DEPTH = 12;
const ARGUMENT = String.raw`\{([^{}\n]*)\}`;
const STYLE_COMMAND = String.raw`\\(?:text[a-z]{0,6}|math[a-z]{2,6}|mbox|operatorname|boldsymbol|boxed|overline|underline)`;
const SIMPLE_EXPONENT = /^[-+]?[\d.]+$|^\p{L}$/u;

/** A dollar sign hugs its formula or the formula has a command in it, which tells it from a price. */
const FORMULA = new RegExp(
  [
    String.raw`\$\$([^$]{1,2000})\$\$`,
    String.raw`(?<!\\)\$(?=[^\s$]|[^$\n]*[\\^_=])([^$\n]{1,2000})\$(?!\d)`,
    String.raw`\\\(([^\n]{1,500}?)\\\)`,
    String.raw`^ *\\\[(?=\s)([^]{1,500}?)\\\]`,
  ].join('|'),
  'dgm',
);
const FORMULA_GROUPS = [1, 2, 3, 4];

/** `2` becomes `^2`, and `1/2` becomes `^(1/2)`. A raised star or degree sign is no power. */
export function raised(exponent: Traced): Piece[] {
  const text = exponent.text.trim();
  if (['', '*', '°'].includes(text)) return [exponent];
  return SIMPLE_EXPONENT.test(text) || /^\([^()]*\)$/.test(text) ? ['^', exponent] : ['^(', exponent, ')'];
}

const pattern = (source: string): RegExp => new RegExp(source, 'dg');

/** Each takes only arguments with no braces inside, so repeating them works from the inside out. */
const BRACED: Rewrite[] = [
  [pattern(`${STYLE_COMMAND} ?${ARGUMENT}`), (group) => [group(1)]],
  [pattern(String.raw`\\sqrt ?${ARGUMENT}`), (group) => ['√(', group(1), ')']],
  [pattern(String.raw`\\[dt]?frac ?${ARGUMENT} ?${ARGUMENT}`), (group) => ['((', group(1), ')/(', group(2), '))']],
  [pattern(String.raw`\^${ARGUMENT}`), (group) => raised(group(1))],
  [pattern(`_${ARGUMENT}`), (group) => [group(1)]],
  [/\{([,.])\}/dg, (group) => [group(1)]],
];

const NAMED_SYMBOL: Rewrite = [
  /\\(?!sqrt ?\{)([A-Za-z]+)/dg,
  (group) => [PLAIN_COMMANDS.get(group(1).text) ?? group(0)],
];

const ONLY_IN_FORMULAS: Rewrite[] = [
  [/\\(?:begin|end)\{[a-z*]+\}|\\!|(?<!\\)[{}&]/g, () => []],
  [/\\[,;: \\]|(?<!\\)~/g, () => [' ']],
  [/\^(?=[*°])|(?<!\\)_/g, () => []],
  [/\\([A-Za-z]+)/dg, (group) => [PLAIN_COMMANDS.get(group(1).text) ?? group(1)]],
  [/ {2,}/g, () => [' ']],
];

function plainBraces(source: Traced): Traced {
  let text = source;
  for (let depth = 0; depth < MAX_BRACE_DEPTH; depth++) {
    const plainer = rewriteAll(text, BRACED);
    if (plainer === text) break;
    text = plainer;
  }
  return text;
}

/** Converters also leave commands outside any dollar signs, so those that can't be anything else count anywhere. */
export function plainLatex(source: Traced): Traced {
  const withPlainFormulas = rewrite(source, FORMULA, (group) =>
    FORMULA_GROUPS.map((index) => rewriteAll(plainBraces(group(index)), ONLY_IN_FORMULAS)),
  );
  return plainBraces(rewrite(withPlainFormulas, ...NAMED_SYMBOL));
}
