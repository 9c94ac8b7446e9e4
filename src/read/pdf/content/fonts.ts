/** What reading needs of a font: the characters that a string's codes stand for, and how far each moves the pen. */
import type { PdfFile } from '../document.js';
import type { Dict, Font } from '../library/internals.js';
import { parser } from '../library/parser.js';

export interface Character {
  /** Empty for a space, and for a mark that is not printed. */
  text: string;
  /** Along the direction of writing. */
  advanceEm: number;
  /** Whether word spacing applies to it. */
  isWordBreak: boolean;
}

export interface Typeface {
  /** Whether the font could not be loaded, so that its text is lost. */
  readonly isDamaged: boolean;
  readonly isVertical: boolean;
  charactersOf(codes: string): Character[];
  /** The height of its letters, which in a font of drawings need not follow from the size that it is set in. */
  heightEm(fontSize: number): number;
}

const USUAL_EM_PER_UNIT = 0.001;
const SPACE_CODE = 0x20;
/** Word gives each letter of an equation twice. */
const DOUBLED_MATH_LETTER = /^([\u{1d400}-\u{1d7ff}])\1$/u;

class LoadedTypeface implements Typeface {
  readonly isDamaged: boolean;
  readonly isVertical: boolean;
  private readonly characters = new Map<number, Character>();

  constructor(private readonly font: Font) {
    this.isDamaged = 'error' in font;
    this.isVertical = font.vertical ?? false;
  }

  charactersOf(codes: string): Character[] {
    const { cMap } = this.font;
    const characters: Character[] = [];
    const next = { charcode: 0, length: 1 };
    for (let offset = 0; offset < codes.length; offset += next.length) {
      if (cMap) cMap.readCharCode(codes, offset, next);
      else next.charcode = codes.charCodeAt(offset);
      characters.push(this.characters.get(next.charcode) ?? this.lookUp(next.charcode, next.length));
    }
    return characters;
  }

  heightEm(fontSize: number): number {
    const { isType3Font, isCharBBox, fontMatrix, bbox } = this.font;
    const emPerUnit = fontMatrix?.[3] ?? USUAL_EM_PER_UNIT;
    if (!isType3Font || emPerUnit === USUAL_EM_PER_UNIT || (fontSize > 1 && !isCharBBox)) return 1;
    return Math.abs(((bbox[3] ?? 0) - (bbox[1] ?? 0)) * emPerUnit) || 1;
  }

  private lookUp(code: number, byteCount: number): Character {
    const { unicode, width, vmetric, category } = this.font._charToGlyph(code);
    const advance = this.isVertical ? -(vmetric?.[0] ?? -width) : width;
    const character = {
      text: category.isWhitespace || category.isInvisibleFormatMark ? '' : unicode.replace(DOUBLED_MATH_LETTER, '$1'),
      advanceEm: (advance || 0) * (this.font.fontMatrix?.[0] ?? USUAL_EM_PER_UNIT),
      isWordBreak: code === SPACE_CODE && byteCount === 1,
    };
    this.characters.set(code, character);
    return character;
  }
}

/** The fonts of one file, each loaded once. */
export class Fonts {
  private readonly loaded = new Map<unknown, Typeface>();

  constructor(private readonly file: PdfFile) {}

  /** `entry` is the font's reference or dictionary. A promise is given only the first time, as waiting is slow. */
  get(entry: unknown, resources: Dict): Typeface | Promise<Typeface> {
    return this.loaded.get(entry) ?? this.load(entry, resources);
  }

  private async load(entry: unknown, resources: Dict): Promise<Typeface> {
    const { font } = await this.file.evaluator.loadFont('', entry, resources, new parser.WorkerTask('font'));
    const typeface = new LoadedTypeface(font);
    this.loaded.set(entry, typeface);
    return typeface;
  }
}
