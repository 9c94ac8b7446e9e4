/** Takes Markdown and inline HTML out of text, and leaves what a reader would see. */
import { raised } from './latex.js';
import { type Rewrite, rewriteAll, type Traced } from './traced.js';

const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    le: '≤',
    ge: '≥',
    nbsp: ' ',
    quot: '"',
    plusmn: '±',
    times: '×',
    middot: '·',
    minus: '-',
    ndash: '-',
    micro: 'µ',
    pi: 'π',
    radic: '√',
    sup2: '²',
    sect: '§',
  }),
);
const LAST_CODE_POINT = 0x10ffff;

function entity(name: string): string | undefined {
  if (!name.startsWith('#')) return ENTITIES.get(name);
  const codePoint = Number(`0${name.slice(1)}`);
  return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : undefined;
}

const OPERAND_END = String.raw`[\p{L}\p{N})\]*\\]`;
const OPERAND_START = String.raw`[\p{L}\p{N}(\[√*]`;
/** Stars that hug a phrase and touch no operand outside it. Those of `P*G*2` and `4 * π * r` multiply. */
const ITALIC = new RegExp(
  String.raw`(?<!${OPERAND_END}|[\d)\]] )\*(?=\p{L})([^*\n\t|]{1,300})(?<=[^\s\\])\*(?!${OPERAND_START}| ?[\d(])`,
  'dgu',
);
/** A power such as `10**2` has an operand on both sides. */
const BOLD = /(?!(?<=[\p{Ll}\d)])\*\*[-\d(]|(?<=\d)\*\*)\*\*(?=[^\s*]|\*\p{L})([^\n\t|]{1,500}?)(?<=\S)\*\*/dgu;
const UNDERSCORED = /(?<![\p{L}\p{N}_\\])(__?)(?=[^\s_])([^_\n]{1,300})(?<=\S)\1(?![\p{L}\p{N}_])/dgu;
const FORMATTING_TAG = /<\/?(?:b|i|u|em|strong|span|sub|p|div|font|center|h[1-6]|html|body)(?: [a-z-]+=[^<>]*)?>/gi;

const REWRITES: Rewrite[] = [
  [/^ {0,3}#{1,6} +|^```[a-z]*$/gm, () => []],
  [/!\[[^[\]\n]*\]\([^()\n]*\)|<!--[^<>]*-->/g, () => []],
  // Converters run bold headings together, so a word boundary is kept on both sides.
  [/\*{4}(?<=[\p{L}\d].{4})(?=\p{L})/gu, () => ['** **']],
  [/\*\*(?<=\p{Lu}{2}..)(?=\p{Lu}{2})/gu, () => [' **']],
  [BOLD, (group) => [group(1)]],
  [ITALIC, (group) => [group(1)]],
  [UNDERSCORED, (group) => [group(2)]],
  [/<sup>([^<>\n]*)<\/sup>/dgi, (group) => raised(group(1))],
  [/ ?<br ?\/?> ?/gi, () => [' ']],
  [FORMATTING_TAG, () => []],
  [/\\([-\\*_#$%&+.<>=~^()[\]{}])/dg, (group) => [group(1)]],
  [/&(#?\w{1,8});/dg, (group) => [entity(group(1).text) ?? group(0)]],
];

export function plainMarkdown(source: Traced): Traced {
  return rewriteAll(source, REWRITES);
}
