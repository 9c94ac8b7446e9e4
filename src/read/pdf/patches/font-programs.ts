/**
 * pdf.js decrypts, unpacks and repairs every embedded TrueType font, though text needs none of its outlines.
 * Where the PDF itself says what the characters are, an empty font stands in.
 */
import type { Dict, Evaluator, ReadingInternals } from '../library/internals.js';
import { isReadingOnly } from './evaluator.js';

interface DeclaredFont {
  dict: Dict;
  descriptor?: Partial<Dict> | null;
  composite: boolean;
  toUnicode?: unknown;
}

interface FontLoader extends Evaluator {
  translateFont(font: DeclaredFont): unknown;
}

interface Font {
  checkAndRepair(name: string, program: { bytes?: Uint8Array }, properties: unknown): Uint8Array;
}

export interface FontInternals extends Pick<ReadingInternals, 'Dict' | 'Stream'> {
  Font: { prototype: Font };
  PartialEvaluator: { prototype: FontLoader };
}

const TRUETYPE_PROGRAM = 'FontFile2';
/** Only the signature of a TrueType file. */
const EMPTY_PROGRAM = Uint8Array.of(0, 1, 0, 0);

function namesItsCharacters({ dict, composite, toUnicode }: DeclaredFont): boolean {
  return Boolean(toUnicode) || (!composite && dict.has('Encoding'));
}

export function skipFontPrograms({ Dict, Font, PartialEvaluator, Stream }: FontInternals): void {
  const { translateFont } = PartialEvaluator.prototype;
  PartialEvaluator.prototype.translateFont = function (font) {
    const isNeedless = isReadingOnly(this) && namesItsCharacters(font);
    const descriptor = isNeedless && font.descriptor?.has?.(TRUETYPE_PROGRAM) && font.descriptor.clone?.();
    if (!descriptor) return translateFont.call(this, font);
    descriptor.set(TRUETYPE_PROGRAM, new Stream(EMPTY_PROGRAM, 0, EMPTY_PROGRAM.length, new Dict()));
    return translateFont.call(this, { ...font, descriptor });
  };

  const { checkAndRepair } = Font.prototype;
  Font.prototype.checkAndRepair = function (name, program, properties) {
    return program.bytes === EMPTY_PROGRAM ? EMPTY_PROGRAM : checkAndRepair.call(this, name, program, properties);
  };
}
