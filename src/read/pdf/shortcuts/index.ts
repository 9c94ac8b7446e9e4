/**
 * Work that pdf.js's parser does and reading doesn't need. Each shortcut leans on the pinned version's insides, which
 * scripts/build.js opens; none changes what is read, and the unbundled source runs without them.
 */
import { type CharacterMapInternals, mapCharactersLazily, sizeMapsInAdvance } from './character-maps.js';
import { type FontInternals, skipFontPrograms } from './font-programs.js';
import { inflateNatively, type StreamInternals } from './inflate.js';
import { copyStatesFlat, type StateInternals } from './states.js';

export type ParserInternals = CharacterMapInternals & FontInternals & StateInternals & StreamInternals;

export function takeShortcuts(internals: ParserInternals): void {
  for (const take of [skipFontPrograms, mapCharactersLazily, sizeMapsInAdvance, inflateNatively, copyStatesFlat])
    take(internals);
}
