/** Finds what the document concludes, for a row and as a whole. */
import type { Passage } from '../model/blocks.js';
import type { Claim } from '../model/records.js';
import { cuesIn, matcherOf, matchersOf } from './cues.js';
import { tidy } from './quantities.js';
import { CONCLUSION_WORDINGS, VERDICT_WORDINGS } from './vocabulary.js';

const VERDICT = matchersOf(VERDICT_WORDINGS);
const CONCLUSION = matchersOf(CONCLUSION_WORDINGS);
const SUBJECT = matcherOf([
  'SAR',
  'exposure',
  'MPE',
  'limit*',
  'evaluation',
  'requirement*',
  'result*',
  'conclusion',
  'threshold*',
  'exempt*',
]);
const DENIAL = /^no\b|\bnot (?:required|needed|necessary)/i;
const MAX_VERDICT_LENGTH = 30;
const MAX_SENTENCE_LENGTH = 300;
const SENTENCE = /(?:[^.\n]|\.(?=\S)|\n(?=[\p{Ll}\d]))+/gu;

function passesByCell(text: string, header: string): boolean | undefined {
  const answer = /^(?:(yes|y)|no|n)$/i.exec(text);
  if (answer) {
    const cues = cuesIn(header);
    if (/[<≤]/.test(header) && !cues.has('near-field')) return Boolean(answer[1]);
    if (cues.has('near-field') || (!cues.has('asks') && !cues.has('waives') && !cues.has('sar'))) return undefined;
    const asksForTest = !cues.has('waives') || /requir(?!ement)|need/i.test(header);
    return Boolean(answer[1]) !== asksForTest;
  }
  if (DENIAL.test(text)) return VERDICT.passes.test(text) || undefined;
  if (VERDICT.fails.test(text) && !/exclu|exempt/i.test(text.replace(/not? ex\w+/i, ''))) return false;
  return VERDICT.passes.test(text) || undefined;
}

export function claimInCell(cell: Passage, header: string): Claim | undefined {
  const text = tidy(cell.text);
  const passes = text.length <= MAX_VERDICT_LENGTH && /\p{L}/u.test(text) ? passesByCell(text, header) : undefined;
  return passes === undefined ? undefined : { text, passes, ...cell.placeOf(0, cell.text.length) };
}

function passesBySentence(sentence: string): boolean | undefined {
  if (!SUBJECT.test(sentence) || CONCLUSION.conditional.test(sentence)) return undefined;
  if (CONCLUSION.waived.test(sentence) || /\b(?:no|not|nor)\b[^,]*\b(?:required|needed|exceed)/i.test(sentence))
    return true;
  if (CONCLUSION.fails.test(sentence)) return false;
  return CONCLUSION.passes.test(sentence) || undefined;
}

/** Among the closing sentences, one that asks for a test outweighs one that waives another. */
const CLOSING_SENTENCES = 3;

export function conclusionOf(prose: Passage): Claim | undefined {
  const claims: Claim[] = [];
  for (const { 0: sentence, index } of [...prose.text.matchAll(SENTENCE)].reverse()) {
    const passes = sentence.length <= MAX_SENTENCE_LENGTH ? passesBySentence(sentence) : undefined;
    const start = index + sentence.length - sentence.trimStart().length;
    if (passes !== undefined)
      claims.push({ text: tidy(sentence), passes, ...prose.placeOf(start, index + sentence.length) });
    if (claims.length === CLOSING_SENTENCES) break;
  }
  return claims.find(({ passes }) => !passes) ?? claims[0];
}
