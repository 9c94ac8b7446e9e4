/** The two sides of a filing: its exhibits, and the radios that its other documents show. */
import type { DocumentKind } from '../../model/filing.js';
import { minBy } from '../../model/lists.js';
import { type Band, describeBand, edgeGapMhz, hullOf, isSameBand } from '../bands.js';
import type { ExhibitFacts, Facts, Power, Row, Scope, Transmitter } from '../facts/types.js';
import { canUse, familyByChannels, type RadioName } from '../radios.js';

export interface Source {
  path: string;
  facts: Facts;
  /** Why none of its figures can prove a conflict, as a clause. */
  doubt?: string;
}

export interface Exhibit extends Source {
  content: ExhibitFacts;
}

export interface ExhibitRow extends Row {
  exhibit: Exhibit;
}

export interface Sighting extends Transmitter {
  source: Source;
}

/** One radio in one band, wherever the filing speaks of it. */
export interface Radio {
  label: string;
  name?: RadioName;
  /** Its family by name, or else by its channels. */
  likelyFamily?: string;
  band?: Band;
  sightings: Sighting[];
  /** The exhibit's rows for it. None, if the exhibit omits it. */
  rows: ExhibitRow[];
  /** The rows of its family in its band, whatever their variant. */
  familyRows: ExhibitRow[];
}

/** All that one filing holds. */
export interface Parties {
  exhibits: readonly Exhibit[];
  rows: readonly ExhibitRow[];
  sources: readonly Source[];
  radios: readonly Radio[];
}

const PROVING_KINDS: DocumentKind[] = ['test-report', 'grant'];
/** A grant's watts are a report's figure to two or three digits. */
const SAME_POWER_DB = 0.06;

export const isSamePower = (one: Power, other: Power): boolean =>
  Math.abs(one.value - other.value) <= one.slack + other.slack + SAME_POWER_DB;

export const isScoped = ({ radios, bands }: Scope): boolean => radios.length + bands.length > 0;
export const isInBand = ({ bands }: Scope, band: Band): boolean => bands.some((each) => isSameBand(each, band));
export const isOfFamily = ({ radios }: Scope, family: string | undefined): boolean =>
  radios.some((name) => name.family === family);
export const isReported = ({ sightings }: Radio): boolean =>
  sightings.some(({ source }) => source.facts.kind === 'test-report');
export const firstFilled = <Item>(...lists: Item[][]): Item[] => lists.find(({ length }) => length > 0) ?? [];

/** Whether a row or figure can be in this band: by its own band, or with none by its name, or with neither at all. */
export function mayBeIn(scope: Scope, band: Band): boolean {
  if (scope.bands.length > 0) return isInBand(scope, band);
  return scope.radios.length === 0 || scope.radios.some(({ family }) => canUse(family, band));
}

/** Whether a figure with this scope can be about the radio. */
export function mayConcern(scope: Scope, { band, likelyFamily, name }: Radio): boolean {
  if (band && !mayBeIn(scope, band)) return false;
  if (scope.radios.length === 0 || !likelyFamily) return true;
  return scope.radios.some(
    ({ family, variant }) => family === likelyFamily && (!variant || !name?.variant || variant === name.variant),
  );
}

function rowsOfFamily({ name, likelyFamily }: Radio, band: Band, rows: readonly ExhibitRow[]): ExhibitRow[] {
  const possible = rows.filter((row) => mayBeIn(row, band));
  const inBand = firstFilled(possible.filter(isScoped), possible);
  if (!likelyFamily) return inBand;
  const unnamed = inBand.filter(({ radios }) => radios.length === 0);
  const hintOf = ({ bands: [first] }: Row): string | undefined => first && familyByChannels(first);
  const ofFamily = inBand.filter(
    (row) => isOfFamily(row, likelyFamily) || (unnamed.includes(row) && hintOf(row) === likelyFamily),
  );
  if (ofFamily.length > 0) return [...ofFamily, ...unnamed.filter((row) => !hintOf(row))];
  // Channels alone tell Wi-Fi from the rest, and no more.
  const isWifi = likelyFamily === 'Wi-Fi';
  return name ? unnamed : inBand.filter((row) => unnamed.includes(row) || isOfFamily(row, 'Wi-Fi') === isWifi);
}

function narrowedToVariant(rows: ExhibitRow[], variant: string | undefined): ExhibitRow[] {
  const isOfVariant = ({ radios }: Row): boolean => radios.some((name) => name.variant === variant);
  if (!variant) return rows;
  return firstFilled(
    rows.filter((row) => isOfVariant(row) || row.radios.every((name) => !name.variant)),
    rows,
  );
}

/** The known radio that a further document's transmitter is, if any. */
function radioOf({ name, band, powers }: Sighting, radios: readonly Radio[]): Radio | undefined {
  const family = name?.family ?? familyByChannels(band);
  const candidates = radios.filter(
    (radio) =>
      radio.band &&
      isSameBand(radio.band, band) &&
      (!family || !radio.likelyFamily || family === radio.likelyFamily) &&
      (!name?.variant || !radio.name?.variant || name.variant === radio.name.variant),
  );
  const sharingPower = candidates.filter(({ sightings }) =>
    sightings.some((other) => other.powers.some((theirs) => powers.some((ours) => isSamePower(ours, theirs)))),
  );
  return minBy(firstFilled(sharingPower, candidates), (radio) => edgeGapMhz(radio.band ?? band, band));
}

function labelOf({ name, band, rows }: Radio): string {
  const { family, variant } = name ?? rows.flatMap(({ radios }) => radios)[0] ?? {};
  return [family, name && variant, band && describeBand(band)].filter(Boolean).join(' ') || 'the transmitter';
}

/** Rows that no report or grant speaks of are radios too: a sheet or a manual may. */
function radiosOfRows(rows: readonly ExhibitRow[]): Radio[] {
  const radios: Radio[] = [];
  for (const row of rows) {
    const family = row.radios[0]?.family;
    const band = row.bands.length > 0 ? hullOf(row.bands) : undefined;
    const known = radios.find(
      (radio) =>
        radio.likelyFamily === family && (radio.band && band ? isSameBand(radio.band, band) : radio.band === band),
    );
    if (known?.band && band) known.band = hullOf([known.band, band]);
    if (known) known.rows.push(row);
    else
      radios.push({
        label: '',
        name: family ? { family } : undefined,
        likelyFamily: family,
        band,
        sightings: [],
        rows: [row],
        familyRows: [],
      });
  }
  return radios.map((radio) => ({ ...radio, familyRows: radio.rows }));
}

export function radiosOf(sources: readonly Source[], rows: readonly ExhibitRow[]): Radio[] {
  const sightingsIn = (kind: DocumentKind): Sighting[] =>
    sources
      .filter(({ facts }) => facts.kind === kind)
      .flatMap((source) => source.facts.transmitters.map((each) => ({ ...each, source })));
  const shown: Radio[] = [];
  for (const sighting of PROVING_KINDS.flatMap(sightingsIn)) {
    const { name, band } = sighting;
    const radio = radioOf(sighting, shown) ?? { label: '', band, sightings: [], rows: [], familyRows: [] };
    if (radio.sightings.length === 0) shown.push(radio);
    radio.sightings.push(sighting);
    radio.name ??= name;
    radio.likelyFamily ??= name?.family ?? familyByChannels(band);
  }
  for (const radio of shown) {
    radio.familyRows = rowsOfFamily(radio, radio.band as Band, rows);
    radio.rows = narrowedToVariant(radio.familyRows, radio.name?.variant);
  }
  const radios = [...shown, ...radiosOfRows(rows.filter((row) => !shown.some((radio) => radio.rows.includes(row))))];
  // A manual lists bands for every country, so it can only confirm a radio.
  const evaluated = radios.filter((radio) => radio.rows.length > 0);
  for (const sighting of sightingsIn('manual')) radioOf(sighting, evaluated)?.sightings.push(sighting);
  return radios.map((radio) => ({ ...radio, label: labelOf(radio) }));
}
