/** The exhibit's FCC ID against each source's own. */
import type { Comparison } from '../../model/filing.js';
import { idKey } from '../group.js';
import { agree, cite, nameOf, type Subject, unchecked, weigh } from './outcomes.js';
import type { Exhibit, Source } from './parties.js';

const GRANTEE_CODE_LENGTH = 5;

function compareWith(source: Source, exhibits: readonly Exhibit[]): Comparison | undefined {
  const own = exhibits.flatMap((exhibit) => exhibit.facts.fccIds.map((printed) => ({ exhibit, printed })));
  const { fccIds } = source.facts;
  const theirs = fccIds.find(({ text }) => own.some(({ printed }) => idKey(printed.text) === idKey(text))) ?? fccIds[0];
  if (!theirs) return undefined;
  const subject: Subject = { topic: 'identity', source: cite(source, theirs, 'FCC ID') };
  const { exhibit, printed: ours } = own.find(({ printed }) => printed.text === theirs.text) ?? own[0] ?? {};
  if (!exhibit || !ours) return unchecked(subject, 'no-id-in-exhibit', 'No FCC ID was found in the exhibit.');
  subject.exhibit = cite(exhibit, ours, 'FCC ID');
  if (ours.text === theirs.text)
    return agree(subject, `The ${nameOf(source)} and the exhibit are both for ${theirs.text}.`);
  const [shorter = '', longer = ''] = [theirs.text, ours.text].sort((a, b) => a.length - b.length);
  return weigh(subject, {
    message: `The exhibit is for ${ours.text}, and the ${nameOf(source)} is for ${theirs.text}.`,
    query: `The exhibit gives the FCC ID ${ours.text}, but the ${nameOf(source)} gives ${theirs.text}. Please confirm that the exhibit is for this product, and correct the ID.`,
    restsOn: [source],
    doubts: {
      hyphen: idKey(shorter) === idKey(longer),
      'broken-id': longer.startsWith(shorter) && (shorter.endsWith('-') || shorter.length <= GRANTEE_CODE_LENGTH),
      'id-read-by-ocr': [theirs, ours].some(({ ocrConfidence }) => ocrConfidence !== undefined),
    },
    effect: () => ({
      changesVerdict: false,
      effect: 'The arithmetic is not affected, but the exhibit may be that of another product.',
    }),
  });
}

export function compareIdentity(exhibits: readonly Exhibit[], sources: readonly Source[]): Comparison[] {
  const others = sources.filter(({ path }) => !exhibits.some((exhibit) => exhibit.path === path));
  return others.flatMap((source) => compareWith(source, exhibits) ?? []);
}
