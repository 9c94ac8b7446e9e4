/** Changes to pdf.js's parser: work that reading doesn't need, and damage that it would pass over. See docs/pdfs.md. */
import { type CharacterMapInternals, mapCharactersLazily, keepStandardMaps } from './character-maps.js';
import { type FontInternals, skipFontPrograms } from './font-programs.js';
import { inflateNatively, type StreamInternals } from './inflate.js';

export type PatchedInternals = CharacterMapInternals & FontInternals & StreamInternals;

const PATCHES = [skipFontPrograms, mapCharactersLazily, keepStandardMaps, inflateNatively];

export function patchParser(internals: PatchedInternals): void {
  for (const patch of PATCHES) patch(internals);
}
