/**
 * For a Chinese, Japanese or Korean font with a standard encoding, pdf.js works out some 30,000 characters in advance.
 * Word adds such a font to a document for a single space. Here a character is looked up when it is met.
 */
import type { Evaluator, ReadingInternals } from '../library/internals.js';
import { isReadingOnly } from './evaluator.js';

interface CMap<Entry> {
  builtInCMap: boolean;
  name: string;
  lookup(code: number): Entry | undefined;
}

interface FontProperties {
  composite: boolean;
  cMap?: CMap<number>;
  cidSystemInfo?: { registry: string; ordering: string };
  toUnicode?: unknown;
}

interface MapBuilder extends Evaluator {
  _fetchBuiltInCMapBound: unknown;
  buildToUnicode(font: FontProperties): Promise<unknown>;
}

export interface CharacterMapInternals extends Pick<ReadingInternals, 'Name'> {
  CMapFactory: { create(source: { encoding: unknown; fetchBuiltInCMap: unknown }): Promise<CMap<string>> };
  PartialEvaluator: { prototype: MapBuilder };
  ToUnicodeMap: new () => object;
}

/** Each takes about a megabyte. */
const MAX_KEPT_MAPS = 16;

const fromUtf16Bytes = (bytes: string): string =>
  bytes.replace(/../gs, (pair) => String.fromCharCode((pair.charCodeAt(0) << 8) | pair.charCodeAt(1)));

export function mapCharactersLazily({
  CMapFactory,
  Name,
  PartialEvaluator,
  ToUnicodeMap,
}: CharacterMapInternals): void {
  const { buildToUnicode } = PartialEvaluator.prototype;
  PartialEvaluator.prototype.buildToUnicode = async function (font) {
    const { composite, cMap, cidSystemInfo, toUnicode } = font;
    const hasStandardEncoding = composite && cMap?.builtInCMap && !cMap.name.startsWith('Identity');
    if (!isReadingOnly(this) || !hasStandardEncoding || !cidSystemInfo || toUnicode) {
      return buildToUnicode.call(this, font);
    }
    const characters = await CMapFactory.create({
      encoding: Name.get(`${cidSystemInfo.registry}-${cidSystemInfo.ordering}-UCS2`),
      fetchBuiltInCMap: this._fetchBuiltInCMapBound,
    });
    const get = (code: number): string | undefined => {
      const bytes = characters.lookup(cMap.lookup(code) ?? -1);
      return bytes && fromUtf16Bytes(bytes);
    };
    return Object.assign(new ToUnicodeMap(), { get, has: (code: number) => get(code) !== undefined });
  };
}

/** pdf.js unpacks a standard map again for every font that names it. They are part of pdf.js, and never change. */
export function keepStandardMaps({ CMapFactory, Name }: CharacterMapInternals): void {
  const create = CMapFactory.create.bind(CMapFactory);
  const kept = new Map<string, CMap<string>>();
  CMapFactory.create = async (source) => {
    if (!(source.encoding instanceof Name)) return create(source);
    const { name } = source.encoding;
    const map = kept.get(name) ?? (await create(source));
    if (kept.size < MAX_KEPT_MAPS) kept.set(name, map);
    return map;
  };
}
