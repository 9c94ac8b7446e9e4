import type { PdfFile } from '../document.js';
import type { ColourSpace, Dict } from '../library/internals.js';
import { parser } from '../library/parser.js';
import { type Colour, MIXED_COLOUR } from './marks.js';

const MAX_LEVEL = 255;
/** Text that differs from its background by fewer levels than this can't be made out. */
const MIN_CONTRAST_LEVELS = 10;
const CHANNEL_SHIFTS = [16, 8, 0];

const pack = (red: number, green: number, blue: number): Colour => (red << 16) | (green << 8) | blue;
const level = (share: number): number => Math.round(Math.min(Math.max(share, 0), 1) * MAX_LEVEL);

/** Grey, RGB or CMYK, by the number of components. */
export function deviceColour(components: number[]): Colour {
  const [first = 0, second = first, third = first, black] = components;
  if (black === undefined) return pack(level(first), level(second), level(third));
  return pack(level(1 - first - black), level(1 - second - black), level(1 - third - black));
}

/** Spaces whose components mean what those of a device do, or nearly. */
const DEVICE_SPACES = new Set(['DeviceGray', 'DeviceRGB', 'DeviceCMYK', 'CalGray', 'CalRGB']);

export function colourIn(space: ColourSpace | undefined, components: number[]): Colour {
  if (!space || DEVICE_SPACES.has(space.name)) return deviceColour(components);
  if (space.name === 'Pattern' || components.length !== space.numComps) return MIXED_COLOUR;
  const [red = 0, green = 0, blue = 0] = space.getRgb(components, 0);
  return pack(red, green, blue);
}

/** Nothing for a space that is damaged, whose colours are then taken as a device's. */
export function colourSpaceNamed(name: string, resources: Dict, file: PdfFile): ColourSpace | undefined {
  try {
    return parser.ColorSpaceUtils.parse({
      cs: parser.Name.get(name),
      resources,
      xref: file.document.xref,
      pdfFunctionFactory: file.evaluator._pdfFunctionFactory,
      globalColorSpaceCache: file.document.catalog.globalColorSpaceCache,
      localColorSpaceCache: new parser.LocalColorSpaceCache(),
    });
  } catch {
    return undefined;
  }
}

export function looksAlike(one: Colour, other: Colour): boolean {
  if (one < 0 || other < 0) return false;
  const differenceAt = (shift: number): number => ((one >> shift) & MAX_LEVEL) - ((other >> shift) & MAX_LEVEL);
  return CHANNEL_SHIFTS.every((shift) => Math.abs(differenceAt(shift)) < MIN_CONTRAST_LEVELS);
}
