/** Builds comparisons. A conflict passes through `weigh`, and an agreement of two levels through `confirm`. */
import { roundTo } from '../../math/number.js';
import type { Citation, Comparison, DocumentKind, Topic } from '../../model/filing.js';
import type { Printed } from '../../model/records.js';
import type { Figure } from '../facts/types.js';
import type { Source } from './parties.js';
import type { Effect } from './rework.js';

/** Each reason why two figures that differ may be no conflict. */
export const DOUBTS = {
  // Any topic
  'unread-pages': 'a page of the exhibit could not be read',
  'stray-number':
    "the exhibit also prints a number that would fit the source's, and rfaudit could not tell what it is for",
  'radio-not-named': 'the exhibit does not say which radio its figure is for',
  // Power
  'peak-against-average': "the exhibit's figure may be an average, and the source's a peak",
  'chain-against-total': "the exhibit gives each antenna's power, and the source may give their total",
  'burst-against-frame': "the exhibit may average a burst over GSM's frame",
  'field-against-power': 'turning a field strength into a power depends on the distance and the method',
  'kind-not-stated': 'one figure may be conducted, and the other radiated',
  'not-in-results': "the report's own tables of results stay within the exhibit's figure",
  'unknown-heading': "the source's figure stands under a heading that rfaudit does not know",
  'another-radio': "only a caption says which radio the figure is for, and it fits another's",
  'printed-not-used':
    "the exhibit also prints a power as high as the source's, and may have reason to start from the lower",
  'nominal-figure': "a manual's figure is nominal, and this one is close",
  'rounded-watts': 'the grant may round its watts up to a whole milliwatt',
  // Gain
  'directional-gain': "the exhibit uses one antenna's gain, and the source gives that of several together",
  'within-sweep': 'neighbouring points of a sweep differ by as much',
  'another-antenna': "the figure may be that of another radio's antenna",
  'several-gains': 'the source gives several gains, and does not say which is for this radio',
  'another-sheet': 'another sheet for this band agrees with the exhibit',
  'peak-out-of-band': "the sheet's peak may lie outside this radio's band",
  'gain-in-power': 'the exhibit starts from a radiated power, which has the gain in it',
  'net-of-loss': 'the difference is that of a cable loss which the source gives',
  // Frequency
  'listed-not-tested': 'the report lists this band, and no measurement in it was found',
  'exhibit-not-read': 'not every radio of the exhibit could be made out',
  'evaluated-elsewhere': 'a SAR report, or a section of another document, may cover it',
  'named-not-evaluated': 'the exhibit mentions it, though no calculation for it was found',
  'worst-case': "the exhibit's row for a stronger radio or channel nearby may be meant as the worst case",
  'another-name': 'the exhibit has a row in this band under another name',
  'channel-width': "the exhibit's range may be that of the widest channels",
  // Distance
  'several-distances': 'one of the documents gives several distances, and another pair of them agrees',
  // Identity
  hyphen: 'the two differ only in a hyphen',
  'broken-id': 'one of them may run on to another line',
  'id-read-by-ocr': 'an ID was read from a picture, and may be misread',
};

/** Which doubts hold. */
export type Doubts = Partial<Record<keyof typeof DOUBTS, boolean>>;

/** What is compared. */
export interface Subject {
  topic: Topic;
  radio?: string;
  exhibit?: Citation;
  source?: Citation;
}

export interface Difference {
  /** States both figures, in full sentences. */
  message: string;
  query: string;
  expected?: number;
  /** The documents and figures that it rests on, any of which may be an unsure reading. */
  restsOn: (Figure | Source)[];
  doubts: Doubts;
  effect(): Effect;
}

const SOURCE_NAMES: Record<DocumentKind, string> = {
  exhibit: 'exhibit',
  'test-report': 'test report',
  grant: 'grant',
  manual: 'manual',
  antenna: 'antenna sheet',
  other: 'document',
};

export const nameOf = ({ facts }: Source): string => SOURCE_NAMES[facts.kind];
export const cite = ({ path }: Source, printed: Printed, label: string): Citation => ({ path, ...printed, label });
export const shown = ({ text, unit }: Printed): string => (unit && unit !== 'numeric' ? `${text} ${unit}` : text);
export const inDecibels = (value: number, unit: string): string => `${roundTo(value, 2)} ${unit}`;

/** As printed where that is the figure compared, and otherwise with what it comes to. */
export function shownIn(unit: string, { printed, value }: Figure): string {
  const isAsPrinted = [unit, 'dB'].includes(printed.unit ?? '') && roundTo(Number(printed.text) - value, 2) === 0;
  return isAsPrinted ? shown(printed) : `${inDecibels(value, unit)} (from ${shown(printed)})`;
}

export const agree = (subject: Subject, message: string): Comparison => ({
  ...subject,
  outcome: 'agree',
  changesVerdict: false,
  message,
});

export function unchecked(subject: Subject, reasonId: string, message: string): Comparison {
  return { ...subject, outcome: 'unchecked', changesVerdict: false, message, reasonId };
}

/**
 * For an exhibit's figure that covers the source's. A misread one would often do so too, so an unsure reading agrees only
 * where the two bear each other out by being close.
 */
export function confirm(subject: Subject, message: string, doubt: string | undefined, areClose: boolean): Comparison {
  if (!doubt || areClose) return agree(subject, message);
  return unchecked(subject, 'unsure-reading', `${message} This confirms nothing: ${doubt}.`);
}

function withDoubt(subject: Subject, reasonId: string, message: string, clause: string): Comparison {
  return { ...unchecked(subject, reasonId, `${message} This may be no conflict: ${clause}.`), doubtful: true };
}

export const doubted = (subject: Subject, reasonId: keyof Doubts, message: string): Comparison =>
  withDoubt(subject, reasonId, message, DOUBTS[reasonId]);

export function weigh(subject: Subject, { message, query, expected, restsOn, doubts, effect }: Difference): Comparison {
  const reasonId = (Object.keys(doubts) as (keyof Doubts)[]).find((id) => doubts[id]);
  if (reasonId) return doubted(subject, reasonId, message);
  const clause = restsOn.find(({ doubt }) => doubt)?.doubt;
  if (clause) return withDoubt(subject, 'unsure-reading', message, clause);
  return { ...subject, outcome: 'conflict', message, expected, query, ...effect() };
}
