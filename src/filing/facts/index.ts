/** One document's blocks → the facts that its filing is compared by. */
import { joinPassages } from '../../model/passages.js';
import type { Block, Passage } from '../../model/blocks.js';
import type { DocumentKind } from '../../model/filing.js';
import type { Extraction, Printed } from '../../model/records.js';
import type { DocumentResult } from '../../model/result.js';
import { mentionsIn } from '../mentions/index.js';
import { COVER_PAGES, isSarReport, kindOf, ownFccIdsIn } from '../profile.js';
import { familiesIn, subjectOf } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { distancesIn } from './distance.js';
import { exhibitFacts } from './exhibit.js';
import { gainsIn } from './gain.js';
import { grantedTransmitters } from './grant.js';
import { powersIn } from './power.js';
import { listedBandsIn, sortIntoTransmitters } from './transmitters.js';
import type { Facts, Profile } from './types.js';

export interface ReadDocument {
  result: DocumentResult;
  extraction: Extraction;
  /** Of every page, laid out or not. */
  pageTexts: readonly string[];
  /** Of the pages that were audited, and those of `selectFactPages`. */
  blocks: readonly Block[];
}

/** The rules for transmitters. A report under none of them is about digital circuits or a receiver. */
const TRANSMITTER_RULES =
  /15\.(?:2[1-9]\d|[345]\d\d)|subpart [C-H]\b|\b15 ?[C-F]\b|(?:part|CFR|§) ?(?:2[2457]|30|7[34]|8[07]|9[0567]|101)(?!\d)|RSS-?\d|output power/i;

const NO_FACTS = {
  transmitters: [],
  powers: [],
  gains: [],
  distances: [],
  sweep: [],
  families: [],
  isSarReport: false,
};

const wholeOf = (blocks: readonly Block[]): Passage =>
  joinPassages(
    blocks.map(({ passage }) => passage),
    '\n\n',
  );

/** Past its cover, a report names modules and support equipment. */
function fccIdsOf(kind: DocumentKind, passage: Passage): Printed[] {
  const ids = ownFccIdsIn(passage);
  return kind === 'test-report' ? ids.filter(({ page = 1 }) => page <= COVER_PAGES).slice(0, 1) : ids;
}

/** From plain text alone, which costs next to nothing. */
export function profileOf(pageTexts: readonly string[], result: DocumentResult): Profile {
  const kind = kindOf(pageTexts, result);
  const pages = pageTexts.map((text, index): Passage => ({ text, placeOf: () => ({ page: index + 1 }) }));
  return {
    kind,
    fccIds: fccIdsOf(kind, joinPassages(kind === 'test-report' ? pages.slice(0, COVER_PAGES) : pages, '\n\n')),
  };
}

export function factsOf({ result, extraction, pageTexts, blocks }: ReadDocument): Facts {
  const kind = kindOf(pageTexts, result);
  const whole = wholeOf(blocks);
  const text = pageTexts.join('\n');
  const facts: Facts = {
    ...NO_FACTS,
    kind,
    fccIds: fccIdsOf(kind, whole),
    families: familiesIn(text),
    isSarReport: kind === 'test-report' && isSarReport(pageTexts),
  };
  if (kind === 'other' || facts.isSarReport) return facts;
  const mentions = mentionsIn(blocks);
  if (kind === 'exhibit') return { ...facts, exhibit: exhibitFacts(result, extraction, mentions, whole.text) };

  const evaluated = result.records.filter(({ evaluation }) => evaluation);
  if (evaluated.length > 0 && kind !== 'grant')
    facts.exhibit = exhibitFacts({ ...result, records: evaluated }, extraction, mentions, whole.text);
  facts.gains = gainsIn(mentions, kind);
  if (kind === 'grant' || kind === 'manual') facts.distances = distancesIn(mentions);
  if (kind === 'antenna')
    facts.sweep = mentions.flatMap(({ band, label }) =>
      band &&
      !SAYS.otherFrequency.test(label) &&
      !SAYS.laboratory.test(label) &&
      facts.gains.every(({ atMhz }) => !atMhz)
        ? band
        : [],
    );
  if (kind === 'grant') facts.transmitters = grantedTransmitters(whole);
  if (kind === 'manual') {
    const isAbroad = ({ printed }: { printed: Printed }): boolean =>
      SAYS.abroad.test(pageTexts[(printed.page ?? 1) - 1] ?? '');
    facts.powers = powersIn(mentions, kind).map((power) =>
      isAbroad(power) ? { ...power, doubt: 'its page speaks of other countries' } : power,
    );
    facts.transmitters = sortIntoTransmitters(listedBandsIn(mentions), [], () => undefined).transmitters.map(
      (each) => ({ ...each, isProved: false }),
    );
  }
  if (kind === 'test-report' && TRANSMITTER_RULES.test(text)) {
    const { transmitters, loose } = sortIntoTransmitters(
      listedBandsIn(mentions),
      powersIn(mentions, kind),
      subjectOf(text),
    );
    Object.assign(facts, { transmitters, powers: loose });
  }
  return facts;
}

/** Saved channel records are an exhibit without its words, which can't show that it omits a radio. */
export function factsOfRecords(result: DocumentResult, extraction: Extraction): Facts {
  const exhibit = { ...exhibitFacts(result, extraction, [], ''), isWhollyRead: false };
  return { ...NO_FACTS, kind: 'exhibit', fccIds: extraction.fccIds, exhibit };
}
