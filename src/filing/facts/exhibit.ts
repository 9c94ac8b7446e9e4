/** What an audited exhibit brings to its filing. */
import { valueOf } from '../../math/number.js';
import { groupBy } from '../../model/lists.js';
import type { Extraction, Role } from '../../model/records.js';
import type { DocumentResult } from '../../model/result.js';
import { isPlausibleBand } from '../bands.js';
import type { Mention } from '../mentions/index.js';
import { packRecords } from '../packed-records.js';
import { familiesIn } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, scopeOf } from './figure.js';
import { isOwn, printedOf, rowOf } from './rows.js';
import type { ExhibitFacts, Figure } from './types.js';

/** The rules speak of "time-averaged power", and exhibits quote that whatever they measured. */
const AVERAGE_POWER = /(?<!time[- ])\b(?:average|avg?\.?)\s+(?:(?:conducted|output|tune[- ]?up|RF)\s+)*power/i;
const CHAIN_NUMBER = /\b(?:ant(?:enna)?|chain|port|core)\.?[ _-]?(\d(?![\d.])|[A-D]\b)/gi;

const distinct = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] =>
  [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()].map(([first]) => first);

function bandsIn(mentions: readonly Mention[]): ExhibitFacts['bands'] {
  const bands = mentions.flatMap((mention) => {
    const { band, printed } = mention;
    return band && isPlausibleBand(band) ? { ...scopeOf({ ...mention, caption: '' }), band, printed } : [];
  });
  return distinct(bands, ({ band, radios }) => [band, radios]);
}

/** `text` is that of the pages that were audited, and `mentions` are theirs. */
export function exhibitFacts(
  { records, checks, ledger = [], unreadPages = [] }: DocumentResult,
  extraction: Extraction,
  mentions: readonly Mention[],
  text: string,
): ExhibitFacts {
  const shared = extraction.shared.flatMap(({ values }) => values).filter(isOwn);
  const all = [...records.flatMap(({ values }) => values), ...shared];
  const hasDutyCycle = all.some(({ role }) => role === 'duty-cycle');
  const numbers = { shared, hasDutyCycle, byId: new Map(all.map((quantity) => [quantity.id, quantity])) };
  const checksByRecord = groupBy(checks, ({ record }) => record);
  const rows = records
    .map((record) => rowOf(record, checksByRecord.get(record.id) ?? [], numbers))
    .filter(({ powers, evaluation }) => powers.length > 0 || evaluation);
  const withRole = (...roles: Role[]): typeof all => all.filter(({ role }) => roles.includes(role));
  const figuresWith = (...roles: Role[]): Figure[] =>
    withRole(...roles).flatMap((each) => figureOf(printedOf(each)) ?? []);
  const strays = [
    ...ledger.filter(({ entry }) => entry === 'unexplained'),
    ...shared.filter(({ role }) => role === 'power'),
  ];
  const ratioSums = withRole('ratio-sum').map(({ text, unit }) => valueOf(text) / (unit === '%' ? 100 : 1));
  return {
    rows,
    bands: bandsIn(mentions),
    families: familiesIn(text),
    namedIds: extraction.fccIds.map((id) => id.text),
    gainsDbi: [...new Set(figuresWith('gain', 'max-gain').map(({ value }) => value))],
    safeDistances: figuresWith('safe-distance'),
    ratioSum: Math.max(0, ...ratioSums.filter((sum) => sum < 1)),
    strayNumbers: distinct(
      strays.map(({ text, unit }) => ({ text, unit })),
      (stray) => stray,
    ),
    chainCount: new Set([...text.matchAll(CHAIN_NUMBER)].map(([, number]) => number)).size,
    namesFccRules: SAYS.fccRules.test(text),
    saysAverage: AVERAGE_POWER.test(text),
    saysWorstCase: SAYS.worstCase.test(text),
    hasUnreadPages: unreadPages.length > 0,
    showsEveryRadio: text !== '' && rows.every((row) => row.bands.length + row.radios.length > 0),
    packedRecords: packRecords(extraction),
  };
}
