/**
 * Changes to pdf.js's parser: work that reading doesn't need, and damage that it would pass over. Each leans on the
 * pinned version's insides, which scripts/build.js opens. The unbundled source runs without them.
 */
import { type CharacterMapInternals, mapCharactersLazily, sizeMapsInAdvance } from './character-maps.js';
import { type PageInternals, watchForDamage } from './damaged-pages.js';
import { type FontInternals, skipFontPrograms } from './font-programs.js';
import { inflateNatively, type StreamInternals } from './inflate.js';
import { copyStatesFlat, type StateInternals } from './states.js';

export type ParserInternals = CharacterMapInternals & FontInternals & PageInternals & StateInternals & StreamInternals;

const PATCHES = [
  skipFontPrograms,
  mapCharactersLazily,
  sizeMapsInAdvance,
  inflateNatively,
  copyStatesFlat,
  watchForDamage,
];

export function patchParser(internals: ParserInternals): void {
  for (const patch of PATCHES) patch(internals);
}
