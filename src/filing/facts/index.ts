/** One document's blocks → the facts that its filing is compared by. */
import type { Block, Passage } from '../../model/blocks.js';
import type { DocumentKind } from '../../model/filing.js';
import { joinPassages } from '../../model/passages.js';
import type { Extraction } from '../../model/records.js';
import type { DocumentResult } from '../../model/result.js';
import { type Mention, mentionsIn } from '../mentions/index.js';
import { isSarReport, kindOf, ownFccIdsIn } from '../profile.js';
import { familiesIn, subjectOf } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { distancesIn } from './distance.js';
import { exhibitFacts } from './exhibit.js';
import { gainsIn, lossesIn, sheetBandsIn } from './gain.js';
import { grantedTransmitters } from './grant.js';
import { advertisedPowersIn, measuredPowersIn } from './power.js';
import { listedBandsIn, sortIntoTransmitters } from './transmitters.js';
import type { Facts, Gain } from './types.js';

export interface ReadDocument {
  result: DocumentResult;
  extraction: Extraction;
  /** Of every page, laid out or not. */
  pageTexts: readonly string[];
  /** Of the pages that were audited, and those of `selectFactPages`. */
  blocks: readonly Block[];
}

interface Reading extends Pick<ReadDocument, 'pageTexts'> {
  mentions: readonly Mention[];
  /** All that was laid out. */
  whole: Passage;
  gains: readonly Gain[];
}

/** Signs of the rules for transmitters. A report with none is about digital circuits or a receiver. */
const TRANSMITTER_RULES = [
  /15\.(?:2[1-9]\d|[345]\d\d)|subpart [C-H]\b|\b15 ?[C-F]\b/i,
  /(?:part|CFR|§) ?(?:2[2457]|30|7[34]|8[07]|9[0567]|101)(?!\d)/i,
  /RSS-?\d|output power/i,
];

const NO_FACTS = {
  transmitters: [],
  powers: [],
  gains: [],
  lossesDb: [],
  distances: [],
  sweep: [],
  families: [],
  isSarReport: false,
};

const FCC_SECTION = /\b15\.[1-5]\d\d\b/;

/** Another country allows other channels and powers. */
const isForeignReport = (text: string): boolean =>
  SAYS.foreignStandard.test(text) && !SAYS.fccRules.test(text) && !FCC_SECTION.test(text);

function reportFacts({ mentions, pageTexts, gains }: Reading): Partial<Facts> {
  const text = pageTexts.join('\n');
  if (!TRANSMITTER_RULES.some((rule) => rule.test(text)) || isForeignReport(text)) return {};
  const { transmitters, loose } = sortIntoTransmitters(
    listedBandsIn(mentions),
    measuredPowersIn(mentions, gains),
    subjectOf(text),
  );
  return { transmitters, powers: loose };
}

function manualFacts({ mentions, pageTexts }: Reading): Partial<Facts> {
  const { transmitters } = sortIntoTransmitters(listedBandsIn(mentions), [], () => undefined);
  return {
    transmitters: transmitters.map((each) => ({ ...each, isProved: false })),
    powers: advertisedPowersIn(mentions, (page = 1) => SAYS.foreignDeclaration.test(pageTexts[page - 1] ?? '')),
    distances: distancesIn(mentions),
  };
}

/** What each kind of companion gives, beside its gains. */
const FACTS_BY_KIND: Record<Exclude<DocumentKind, 'exhibit' | 'other'>, (reading: Reading) => Partial<Facts>> = {
  'test-report': reportFacts,
  manual: manualFacts,
  grant: ({ mentions, whole }) => ({ transmitters: grantedTransmitters(whole), distances: distancesIn(mentions) }),
  antenna: ({ mentions }) => ({ sweep: sheetBandsIn(mentions) }),
};

export function factsOf({ result, extraction, pageTexts, blocks }: ReadDocument): Facts {
  const kind = kindOf(pageTexts, result);
  const passages = blocks.map(({ passage }) => passage);
  const whole = joinPassages(passages, '\n\n');
  const facts: Facts = {
    ...NO_FACTS,
    kind,
    fccIds: ownFccIdsIn(whole, kind),
    families: familiesIn(pageTexts.join('\n')),
    isSarReport: kind === 'test-report' && isSarReport(pageTexts),
  };
  if (kind === 'other' || facts.isSarReport) return facts;
  const mentions = mentionsIn(blocks);
  if (kind === 'exhibit') return { ...facts, exhibit: exhibitFacts(result, extraction, mentions, whole.text) };

  const records = result.records.filter(({ evaluation }) => evaluation);
  if (records.length > 0 && kind !== 'grant')
    facts.exhibit = exhibitFacts({ ...result, records }, extraction, mentions, whole.text);
  const gains = gainsIn(mentions, kind);
  return {
    ...facts,
    gains,
    lossesDb: lossesIn(mentions),
    ...FACTS_BY_KIND[kind]({ mentions, whole, pageTexts, gains }),
  };
}

/** Saved channel records are an exhibit without its words. */
export function factsOfRecords(result: DocumentResult, extraction: Extraction): Facts {
  return { ...NO_FACTS, kind: 'exhibit', fccIds: extraction.fccIds, exhibit: exhibitFacts(result, extraction, [], '') };
}
