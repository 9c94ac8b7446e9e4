/** What is kept of each document until its filing is complete. It is small, and can pass between threads. */
import type { DocumentKind } from '../../model/filing.js';
import type { Printed } from '../../model/records.js';
import type { Basis, Evaluation } from '../../model/result.js';
import type { Band } from '../bands.js';
import type { RadioName } from '../radios.js';

/** Which radios a figure speaks of. With neither field it speaks of whatever its document does. */
export interface Scope {
  radios: RadioName[];
  bands: Band[];
}

export interface Figure {
  printed: Printed;
  /** In dBm, dBµV/m, dBi or mm. */
  value: number;
  /** How far rounding may have moved the value, in dB or mm. */
  slack: number;
  /** Why it can't prove a conflict, as a clause: "it was read by OCR". */
  doubt?: string;
}

export type PowerKind = 'conducted' | 'eirp' | 'erp' | 'field';

export interface Power extends Figure {
  /** Absent where the document doesn't say. */
  kind?: PowerKind;
  detector?: 'peak' | 'average';
  /** Of a radio with several antennas. */
  share?: 'chain' | 'total';
  /** Declared by the maker, not measured. */
  isRated?: boolean;
  /** In a table of results, as opposed to a summary. */
  isTabulated?: boolean;
  /** Only a line above its table says which radio or band it is for. */
  isPlacedByCaption?: boolean;
  /** It repeats a figure of a report, from which it has its kind. */
  isCopied?: boolean;
  /** It may be that of any of several radios. */
  isShared?: boolean;
  /** It has too few digits for a measurement. */
  isRound?: boolean;
  /** Its heading names no power, or it stands above another of its row under words that rfaudit doesn't know. */
  hasUnknownHeading?: boolean;
}

export interface Gain extends Figure {
  /** Of several antennas together. */
  isDirectional?: boolean;
  /** Only a line above it says which radio it is for. */
  isPlacedByCaption?: boolean;
  /** A point of a sweep. */
  atMhz?: number;
}

export type Scoped<Item> = Item & Scope;

/** A radio in one band, as one report or grant shows it. */
export interface Transmitter {
  name?: RadioName;
  band: Band;
  /** Where the band is printed. */
  printed?: Printed;
  /** The channels that were measured or granted, as opposed to a band that is only listed. */
  tested?: Band;
  /** The document is about this radio, and doesn't merely list it among the product's. */
  isProved: boolean;
  /** The highest of each kind. */
  powers: Power[];
}

/** One channel or mode that an exhibit evaluates. */
export interface Row {
  recordId: string;
  /** The names that it prints. */
  radios: RadioName[];
  /** As printed, or else as named. */
  bands: Band[];
  frequency?: Printed;
  /** The highest of each kind, with tune-up and before any duty cycle. */
  powers: Power[];
  gain?: Gain;
  distance?: Figure;
  /** What the audit's own result rests on. */
  basis?: Basis;
  evaluation?: Evaluation;
}

export interface ExhibitFacts {
  rows: Row[];
  /** Every band that it prints outside its tables of limits, evaluated or not. */
  bands: Scoped<{ band: Band; printed: Printed }>[];
  /** Every radio that it names. */
  families: string[];
  /** Every FCC ID that it prints, those of modules too. */
  namedIds: string[];
  /** Every gain that it prints or allows, in dBi. */
  gainsDbi: number[];
  /** The distances that it works out as safe. */
  safeDistances: Figure[];
  /** The highest sum of ratios that it prints for radios that transmit together, or 0. */
  ratioSum: number;
  /** The numbers that the audit could not explain, and the powers that belong to no row. */
  strayNumbers: Pick<Printed, 'text' | 'unit'>[];
  /** How many antennas or chains it tells apart by number. */
  chainCount: number;
  namesFccRules: boolean;
  saysAverage: boolean;
  saysWorstCase: boolean;
  hasUnreadPages: boolean;
  /** Each row has a band or a name, and its words were read, so a radio that is not found is absent. */
  showsEveryRadio: boolean;
  /** See `packed-records.ts`. */
  packedRecords: Uint8Array;
}

/** Enough to group documents into filings. */
export interface Profile {
  kind: DocumentKind;
  /** Its own, the first one first. */
  fccIds: Printed[];
}

export interface Facts extends Profile {
  transmitters: Transmitter[];
  /** Powers that belong to no one transmitter, as in a manual. */
  powers: Scoped<Power>[];
  gains: Scoped<Gain>[];
  /** Of cables and connectors, in dB. */
  lossesDb: number[];
  distances: Figure[];
  /** Of an antenna sheet: the bands that it prints. */
  sweep: Band[];
  /** Every radio that it names. */
  families: string[];
  /** It reports measured SAR, which takes the place of an exhibit for its radios. */
  isSarReport: boolean;
  /** Those with no typed text, where the rest was enough to do without OCR. */
  skippedPages?: number[];
  /** Of an exhibit, or of a document that holds one as a section. */
  exhibit?: ExhibitFacts;
}
