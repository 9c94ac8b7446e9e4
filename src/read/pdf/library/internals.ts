/** Types for the parts of pdf.js's parser that scripts/pdfjs-edits.js exports. Only what rfaudit uses is listed. */

export interface Name {
  name: string;
}

export interface Dict {
  /** Such as `12R`, where the dictionary is an object of its own. */
  objId?: string | null;
  /** The value of the first of the keys that is present, with a reference followed. */
  get(...keys: string[]): unknown;
  /** Also follows the references within an array. */
  getArray(key: string): unknown;
  getRaw(key: string): unknown;
  has(key: string): boolean;
  set(key: string, value: unknown): void;
  clone(): Dict;
}

export interface Stream {
  dict?: Dict;
  /** Of a JPEG image: its data as it is stored. */
  stream?: Stream;
  pos: number;
  reset(): void;
  /** From `pos` to the end, decrypted and unpacked. */
  getBytes(): Uint8Array;
}

export interface XRef {
  fetchIfRef(value: unknown): unknown;
}

export interface Glyph {
  unicode: string;
  width: number;
  /** In vertical writing: the advance, and the offset from the glyph's corner to the pen. */
  vmetric?: [advance: number, x: number, y: number];
  category: { isWhitespace: boolean; isZeroWidthDiacritic: boolean; isInvisibleFormatMark: boolean };
}

export interface Font {
  /** Present where the font could not be loaded. */
  error?: string;
  fontMatrix?: number[];
  bbox: number[];
  vertical?: boolean;
  isType3Font?: boolean;
  isCharBBox?: boolean;
  cMap?: { readCharCode(codes: string, offset: number, out: { charcode: number; length: number }): void };
  _charToGlyph(code: number): Glyph;
}

export interface ColourSpace {
  name: string;
  numComps: number;
  getRgb(components: ArrayLike<number>, offset: number): Uint8ClampedArray;
}

export interface Evaluator {
  options: { maxImageSize: number };
  _pdfFunctionFactory: unknown;
  loadFont(name: string, reference: unknown, resources: Dict, task: object): Promise<{ font: Font }>;
}

export interface ParsedPage {
  /** The crop box. */
  view: [left: number, bottom: number, right: number, top: number];
  rotate: number;
  userUnit: number;
  resources: Dict;
  pageDict: Dict;
  annotations: unknown[];
}

export interface ParsedDocument {
  xref: XRef & { getCatalogObj(): Dict };
  /** The caches that an evaluator needs. */
  catalog: { globalColorSpaceCache: unknown };
  numPages: number;
  formInfo: { hasXfa: boolean; hasAcroForm: boolean };
  _globalIdFactory: unknown;
  checkHeader(): void;
  parseStartXRef(): void;
  parse(isRecovering: boolean): void;
  checkFirstPage(isRecovering: boolean): Promise<void>;
  checkLastPage(isRecovering: boolean): Promise<void>;
  getPage(index: number): Promise<ParsedPage>;
}

export interface ReadingInternals {
  BaseStream: abstract new () => Stream;
  ColorSpaceUtils: { parse(request: object): ColourSpace };
  Dict: { new (): Dict; empty: Dict };
  EvaluatorPreprocessor: { opMap: object };
  LocalColorSpaceCache: new () => object;
  LocalPdfManager: new (settings: object) => { pdfDocument: ParsedDocument };
  Name: { new (): Name; get(name: string): Name };
  NameTree: new (root: unknown, xref: XRef) => { getAll(): Map<string, unknown> };
  NullStream: new () => Stream;
  Parser: { prototype: { findDefaultInlineStreamEnd(stream: Stream): number } };
  PartialEvaluator: new (settings: object) => Evaluator;
  Stream: new (bytes: Uint8Array, start?: number, length?: number, dict?: Dict) => Stream;
  WorkerTask: new (name: string) => object;
  clearGlobalCaches(): void;
  setVerbosityLevel(level: number): void;
  stringToPDFString(bytes: string): string;
}
