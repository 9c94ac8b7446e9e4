/** One audited record of an exhibit → the figures that its channel starts from. */
import { valueOf } from '../../math/number.js';
import { toBase } from '../../math/units.js';
import { minBy } from '../../model/lists.js';
import { placeOnly } from '../../model/page.js';
import type { Printed, Quantity, Role, Tag } from '../../model/records.js';
import type { AuditedRecord, Check } from '../../model/result.js';
import { type Band, bandOf, hullOf, isPlausibleBand, tidyMhz } from '../bands.js';
import { bandsNamedIn, canUse, radiosIn } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, highest, highestOfEach, toDecibels } from './figure.js';
import type { Figure, Gain, Power, PowerKind, Row } from './types.js';

/** Two figures that are this far from differing by the tolerance are one power, without it and with it. */
const SUM_SLACK_DB = 0.02;
/** Field strengths are measured at this distance, which is no separation from people. */
const TEST_RANGE_MM = 3000;
/** The number's role or row is a guess, until a calculation bears it out. */
const GUESSED: Tag[] = ['unlabelled', 'guessed-unit', 'spread', 'garbled', 'scrambled', 'unplaced'];

const has = ({ tags }: Quantity, ...wanted: Tag[]): boolean => wanted.some((tag) => tags.includes(tag));

/** It is the device's figure, and not the rule's. */
export const isOwn = (quantity: Quantity): boolean => !has(quantity, 'quoted', 'tabulated');

export const printedOf = (number: Printed): Printed => ({ text: number.text, unit: number.unit, ...placeOnly(number) });

function bandsOf(frequencies: readonly Quantity[]): Band[] {
  const channels = frequencies
    .map(({ text, unit = 'MHz' }) => bandOf(tidyMhz(toBase(valueOf(text, unit), unit))))
    .filter(isPlausibleBand);
  return channels.length > 0 && isPlausibleBand(hullOf(channels)) ? [hullOf(channels)] : channels;
}

/** The numbers of the whole exhibit. */
export interface Numbers {
  byId: ReadonlyMap<string, Quantity>;
  /** The device's figures that belong to no one channel. */
  shared: readonly Quantity[];
  hasDutyCycle: boolean;
}

class RecordReading {
  constructor(
    private readonly record: AuditedRecord,
    private readonly checks: readonly Check[],
    private readonly numbers: Numbers,
  ) {}

  row(): Row {
    const { id, mode = '', evaluation, basis } = this.record;
    const frequencies = this.nearest('frequency');
    const bands = bandsOf(frequencies);
    return {
      recordId: id,
      radios: radiosIn(mode).filter(({ family }) => bands.length === 0 || bands.some((band) => canUse(family, band))),
      bands: bands.length > 0 ? bands : bandsNamedIn(mode),
      frequency: frequencies[0] && printedOf(frequencies[0]),
      powers: this.powers(),
      gain: this.gain(),
      distance: this.distance(),
      basis,
      evaluation,
    };
  }

  private own(role: Role): Quantity[] {
    return this.record.values.filter((quantity) => quantity.role === role && isOwn(quantity));
  }

  /** The record's own, and the one that its verdict rests on. */
  private used(role: 'power' | 'gain' | 'distance' | 'frequency' | 'tolerance'): Quantity[] {
    const basis = this.numbers.byId.get(this.record.basis?.[role] ?? '');
    return basis ? [...this.own(role), basis] : this.own(role);
  }

  /** The document's figures stand in for what the record lacks. */
  private nearest(role: 'gain' | 'distance' | 'frequency' | 'tolerance'): Quantity[] {
    const used = this.used(role);
    if (used.length > 0 || role === 'frequency') return used;
    return this.numbers.shared.filter((quantity) => quantity.role === role);
  }

  /** A figure can prove a conflict only if the audit could follow what the exhibit does with it. */
  private doubtOf(quantity: Quantity): string | undefined {
    if (this.checks.some(({ doubtful }) => doubtful)) return "rfaudit could not follow the exhibit's calculation";
    const isBorneOut = this.checks.some(({ outcome, inputs = [] }) => outcome !== 'unchecked' && inputs.length > 1);
    return has(quantity, ...GUESSED) && !isBorneOut ? "nothing confirms what the exhibit's figure is" : undefined;
  }

  private figuresOf(quantities: readonly Quantity[]): Figure[] {
    return quantities.flatMap((quantity) => {
      const figure = figureOf(printedOf(quantity));
      return figure ? { ...figure, doubt: figure.doubt ?? this.doubtOf(quantity) } : [];
    });
  }

  private kindOf(quantity: Quantity): PowerKind {
    const { basis } = this.record;
    if (quantity.role === 'field-strength') return 'field';
    const labelled = (['erp', 'eirp'] as const).find((kind) => has(quantity, kind));
    return labelled ?? (quantity.id === basis?.power ? basis.powerKind : undefined) ?? 'conducted';
  }

  private powerOf(quantity: Quantity, figure: Figure): Power {
    const power: Power = { ...figure, kind: this.kindOf(quantity) };
    const [isPeak, isAverage] = [
      SAYS.peak.test(quantity.label),
      has(quantity, 'average') && this.own('duty-cycle').length === 0,
    ];
    if (isPeak !== isAverage) power.detector = isPeak ? 'peak' : 'average';
    if (has(quantity, 'chain') || SAYS.chain.test(this.record.mode ?? '')) power.share = 'chain';
    if (has(quantity, 'averaged') && this.numbers.hasDutyCycle)
      power.doubt ??= "the exhibit's figure is averaged over time";
    return power;
  }

  private powers(): Power[] {
    const quantities = [...new Set([...this.used('power'), ...this.own('field-strength')])];
    const toleranceDb = this.toleranceDb();
    const printed = this.figuresOf(this.own('power'));
    const hasMaximum = quantities.some((each) => has(each, 'tune-up') && !has(each, 'target'));
    const powers = quantities.flatMap((quantity) =>
      this.figuresOf([quantity]).map((figure) => {
        const power = this.powerOf(quantity, figure);
        const lacksTolerance = has(quantity, 'target') || !(hasMaximum || has(quantity, 'tune-up', 'erp', 'eirp'));
        const isSumPrinted = printed.some(
          ({ value }) => Math.abs(Math.abs(value - power.value) - toleranceDb) < SUM_SLACK_DB,
        );
        return lacksTolerance && !isSumPrinted ? { ...power, value: power.value + toleranceDb } : power;
      }),
    );
    return highestOfEach(powers, ({ kind, detector }) => [kind, detector]);
  }

  private toleranceDb(): number {
    const decibels = this.nearest('tolerance').map(({ text, unit }) =>
      unit === '%' ? toDecibels(1 + valueOf(text) / 100) : Math.abs(valueOf(text)),
    );
    return Math.max(0, ...decibels.filter(Number.isFinite));
  }

  private distance(): Figure | undefined {
    const distances = this.figuresOf(this.nearest('distance'));
    const used = distances.find(({ value }) => value === this.record.basis?.distanceMm);
    const shortest = minBy(
      distances.filter(({ value }) => value !== TEST_RANGE_MM),
      ({ value }) => value,
    );
    return (
      used ??
      (shortest && { ...shortest, doubt: shortest.doubt ?? "no result was found to rest on the exhibit's distance" })
    );
  }

  private gain(): Gain | undefined {
    const quantities = this.nearest('gain');
    const inDecibels = quantities.filter(({ unit }) => unit !== 'numeric');
    const gain = highest(this.figuresOf(inDecibels.length > 0 ? inDecibels : quantities));
    if (gain && quantities.some((each) => has(each, 'net'))) gain.doubt ??= "the exhibit's gain is net of a loss";
    const isOneOfSeveral = this.used('gain').length === 0 && new Set(inDecibels.map(({ text }) => text)).size > 1;
    if (gain && isOneOfSeveral) gain.doubt ??= 'the exhibit gives several gains, and none with this radio';
    return gain;
  }
}

/** `checks` are those of the record's own numbers. */
export const rowOf = (record: AuditedRecord, checks: readonly Check[], numbers: Numbers): Row =>
  new RecordReading(record, checks, numbers).row();
