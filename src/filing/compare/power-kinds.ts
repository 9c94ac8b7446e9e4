/** Conducted power, ERP, EIRP and field strength, and the exhibit's figure of each kind. */
import { DIPOLE_GAIN_DB } from '../../rf/mpe.js';
import { highest } from '../facts/figure.js';
import type { Power, PowerKind } from '../facts/types.js';
import type { ExhibitRow } from './parties.js';

/** EIRP in dBm is the field in dBµV/m at 3 m, less this. */
const FIELD_TO_EIRP_DB = 95.23;
/** Below this, a difference is within the rounding of figures that were copied and converted. */
export const LEAST_DIFFERENCE_DB = 0.1;
const KIND_WORDS: Record<PowerKind, string> = {
  conducted: 'conducted power',
  eirp: 'EIRP',
  erp: 'ERP',
  field: 'field strength',
};

/** A row's power, as the kind that the source gives. */
export interface Counterpart extends Power {
  row: ExhibitRow;
  kind: PowerKind;
  /** As the exhibit has it, which may be as another kind. */
  original: Power;
}

export const exceeds = (one: Power, other: Power, marginDb = 0): boolean =>
  one.value - other.value > Math.max(one.slack + other.slack, LEAST_DIFFERENCE_DB, marginDb);

/** What to add to a power to make it an EIRP. */
function toEirpDb(kind: PowerKind, gainDbi: number | undefined): number | undefined {
  return { conducted: gainDbi, eirp: 0, erp: DIPOLE_GAIN_DB, field: -FIELD_TO_EIRP_DB }[kind];
}

export function eirpDbmOf({ value, kind = 'conducted' }: Power, gainDbi: number | undefined): number | undefined {
  const step = toEirpDb(kind, gainDbi);
  return step === undefined ? undefined : value + step;
}

function counterpartIn(row: ExhibitRow, kind: PowerKind): Counterpart | undefined {
  const printed = highest(row.powers.filter((power) => power.kind === kind));
  const step = toEirpDb(kind, row.gain?.value);
  const converted = row.powers.flatMap((power): Counterpart[] => {
    const eirpDbm = eirpDbmOf(power, row.gain?.value);
    if (power.kind === kind || eirpDbm === undefined || step === undefined) return [];
    const slack = power.slack + ([kind, power.kind].includes('conducted') ? (row.gain?.slack ?? 0) : 0);
    return [{ ...power, row, kind, value: eirpDbm - step, slack, original: power }];
  });
  const best = highest(converted);
  // A printed figure may be the measured one, and the other kind have the tune-up in it.
  return printed && !(best && exceeds(best, printed)) ? { ...printed, row, kind, original: printed } : best;
}

export const counterpartOf = (rows: readonly ExhibitRow[], kind: PowerKind): Counterpart | undefined =>
  highest(rows.flatMap((row) => counterpartIn(row, kind) ?? []));

export function describePower({ kind, detector, share }: Power): string {
  return [share === 'total' && 'total', detector, kind ? KIND_WORDS[kind] : 'power'].filter(Boolean).join(' ');
}
