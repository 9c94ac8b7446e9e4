/** The figures that an exhibit starts from. Only this module knows the shape of its records. */
import { valueOf } from '../../math/number.js';
import { toBase } from '../../math/units.js';
import { placeOnly } from '../../model/page.js';
import type { Extraction, Printed, Quantity } from '../../model/records.js';
import type { AuditedRecord, DocumentResult } from '../../model/result.js';
import { bandOf, hullOf } from '../bands.js';
import type { Mention } from '../mentions/index.js';
import { bandsNamedIn, canUse, familiesIn, radiosIn } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, highest, highestOfEach, scopeOf, toDecibels } from './figure.js';
import { isPlausibleBand } from './transmitters.js';
import type { ExhibitFacts, Figure, Gain, Power, PowerKind, Row } from './types.js';

/** The rules speak of "time-averaged power", and exhibits quote that whatever they measured. */
const AVERAGE_POWER = /(?<!time[- ])\b(?:average|avg?\.?)\s+(?:(?:conducted|output|tune[- ]?up|RF)\s+)*power/i;

const CHAIN_NUMBER = /\b(?:ant(?:enna)?|chain|port|core)\.?[ _-]?(\d(?![\d.])|[A-D]\b)/gi;

const has = ({ tags }: Quantity, ...wanted: string[]): boolean =>
  wanted.some((tag) => (tags as string[]).includes(tag));
const isOwn = (quantity: Quantity): boolean => !has(quantity, 'quoted', 'tabulated');
const printedOf = (quantity: Quantity): Printed => ({
  text: quantity.text,
  unit: quantity.unit,
  ...placeOnly(quantity),
});
const figuresOf = (quantities: readonly Quantity[]): Figure[] =>
  quantities.flatMap((each) => figureOf(printedOf(each)) ?? []);

/** The numbers of one record, and those of the document that stand in for what it lacks. */
class RecordReading {
  constructor(
    private readonly record: AuditedRecord,
    private readonly all: readonly Quantity[],
    private readonly shared: readonly Quantity[],
  ) {}

  private own(role: Quantity['role']): Quantity[] {
    return this.record.values.filter((quantity) => quantity.role === role && isOwn(quantity));
  }

  /** What the verdict rests on, then the record's own, then the document's. */
  private nearest(role: 'gain' | 'distance' | 'frequency' | 'tolerance'): Quantity[] {
    const basis = this.all.filter(({ id }) => id === this.record.basis?.[role]);
    const shared = role === 'frequency' ? [] : this.shared.filter((quantity) => quantity.role === role);
    return [[...this.own(role), ...basis], shared].find(({ length }) => length > 0) ?? [];
  }

  private powers(): Power[] {
    const { basis } = this.record;
    const quantities = new Set([
      ...this.own('power'),
      ...this.own('field-strength'),
      ...this.all.filter(({ id }) => id === basis?.power),
    ]);
    const hasDutyCycle = this.own('duty-cycle').length > 0;
    const hasMaximum = [...quantities].some((each) => has(each, 'tune-up') && !has(each, 'target'));
    const powers = [...quantities].flatMap((quantity): Power[] => {
      const figure = figureOf(printedOf(quantity));
      if (!figure) return [];
      const radiated = (['erp', 'eirp'] as const).find((kind) => has(quantity, kind));
      const basisKind = quantity.id === basis?.power ? basis.powerKind : undefined;
      const kind: PowerKind = quantity.role === 'field-strength' ? 'field' : (radiated ?? basisKind ?? 'conducted');
      const isPeak = SAYS.peak.test(quantity.label);
      const isAverage = has(quantity, 'average') && !hasDutyCycle;
      const power: Power = {
        ...figure,
        kind,
        detector: isPeak === isAverage ? undefined : isPeak ? 'peak' : 'average',
      };
      if (has(quantity, 'chain') || SAYS.chain.test(this.record.mode ?? '')) power.share = 'chain';
      if (has(quantity, 'averaged') && hasDutyCycle) power.doubt ??= "the exhibit's figure is averaged over time";
      const addsTolerance = has(quantity, 'target') || !(hasMaximum || has(quantity, 'tune-up') || radiated);
      return [addsTolerance && !this.printsSum(power) ? { ...power, value: power.value + this.toleranceDb() } : power];
    });
    // A maximum that is printed is cited before an equal one that is worked out.
    return highestOfEach(powers, ({ kind, detector }) => [kind, detector]);
  }

  /** Whether the record prints this power again with the tolerance added, or this is that sum. */
  private printsSum({ value }: Power): boolean {
    const toleranceDb = this.toleranceDb();
    return figuresOf(this.own('power')).some(
      (other) => Math.abs(Math.abs(other.value - value) - toleranceDb) < SAME_DB,
    );
  }

  private toleranceDb(): number {
    const decibels = this.nearest('tolerance').map(({ text, unit }) =>
      unit === '%' ? toDecibels(1 + valueOf(text) / 100) : Math.abs(valueOf(text)),
    );
    return Math.max(0, ...decibels.filter(Number.isFinite));
  }

  private gain(): Gain | undefined {
    const quantities = this.nearest('gain');
    const inDecibels = quantities.filter(({ unit }) => unit !== 'numeric');
    const gain = highest(figuresOf(inDecibels.length > 0 ? inDecibels : quantities));
    if (gain && quantities.some((each) => has(each, 'net'))) gain.doubt ??= "the exhibit's gain is net of a loss";
    return gain;
  }

  row(): Row {
    const { id, mode = '', evaluation, basis } = this.record;
    const frequencies = this.nearest('frequency');
    const channels = frequencies
      .map(({ text, unit = 'MHz' }) => bandOf(Number(toBase(valueOf(text, unit), unit).toFixed(6))))
      .filter(isPlausibleBand);
    const hull = hullOf(channels);
    const bands = channels.length === 0 ? bandsNamedIn(mode) : isPlausibleBand(hull) ? [hull] : channels;
    const distances = figuresOf(this.nearest('distance'));
    const basisDistance = distances.find(({ value }) => value === basis?.distanceMm);
    return {
      recordId: id,
      radios: radiosIn(mode).filter(
        ({ family }) => channels.length === 0 || channels.some((channel) => canUse(family, channel)),
      ),
      bands,
      frequency: frequencies[0] && printedOf(frequencies[0]),
      powers: this.powers(),
      gain: this.gain(),
      distance: basisDistance ?? distances.toSorted((a, b) => a.value - b.value)[0],
      basisPowerMw: basis?.powerMw,
      evaluation,
    };
  }
}
const SAME_DB = 0.02;

/** `text` is that of the pages that were audited, and `mentions` are theirs. */
export function exhibitFacts(
  result: Pick<DocumentResult, 'records' | 'unreadPages'>,
  extraction: Extraction,
  mentions: readonly Mention[],
  text: string,
): ExhibitFacts {
  const shared = extraction.shared.flatMap(({ values }) => values).filter(isOwn);
  const all = [...result.records.flatMap(({ values }) => values), ...shared];
  const read = result.records.map((record) => new RecordReading(record, all, shared).row());
  const rows = read.filter(({ powers, evaluation }) => powers.length > 0 || evaluation);
  const withRole = (...roles: Quantity['role'][]): Figure[] =>
    figuresOf(all.filter(({ role }) => roles.includes(role)));
  const bands = mentions.flatMap((mention) => {
    const { band, printed } = mention;
    return band && isPlausibleBand(band) ? [{ ...scopeOf({ ...mention, caption: '' }), band, printed }] : [];
  });
  return {
    rows,
    bands: [...new Map(bands.map((each) => [JSON.stringify([each.band, each.radios]), each])).values()],
    families: familiesIn(text),
    namedIds: extraction.fccIds.map((id) => id.text),
    gainsDbi: [...new Set(withRole('gain', 'max-gain').map(({ value }) => value))],
    safeDistances: withRole('safe-distance'),
    chainCount: new Set([...text.matchAll(CHAIN_NUMBER)].map(([, number]) => number)).size,
    saysAverage: AVERAGE_POWER.test(text),
    saysWorstCase: SAYS.worstCase.test(text),
    isWhollyRead:
      !result.unreadPages?.length && rows.length > 0 && rows.every((row) => row.bands.length + row.radios.length > 0),
  };
}
