/** Pictures in an office file are not read, so one that could hold a table or an equation must be reported. */
import type { Element } from './xml.js';

const EMU_PER_CM = 360_000;
const CM_PER_UNIT: Partial<Record<string, number>> = { pt: 2.54 / 72, px: 2.54 / 96, in: 2.54, cm: 1, mm: 0.1 };
/** Logos, stamps and signatures are narrower; rules and borders are lower. */
const MIN_WIDTH_CM = 7;
const MIN_HEIGHT_CM = 0.6;

export const READ_PICTURES_AS_PDF = 'If it holds figures, save the file as PDF and audit that.';

const isLarge = (widthCm: number, heightCm: number): boolean => widthCm >= MIN_WIDTH_CM && heightCm >= MIN_HEIGHT_CM;

/** `extent` has `cx` and `cy`. A picture of unknown size may be large. */
export function hasLargeExtent(extent: Element | undefined): boolean {
  return !extent || isLarge(Number(extent.attributes.cx) / EMU_PER_CM, Number(extent.attributes.cy) / EMU_PER_CM);
}

/** The older kind of drawing gives its size as CSS does. */
export function hasLargeStyle({ attributes: { style = '' } }: Element): boolean {
  const sizeCm = (side: string): number => {
    const [, size, unit = ''] = new RegExp(`(?:^|;) *${side}: *([\\d.]+)([a-z]*)`).exec(style) ?? [];
    return Number(size) * (CM_PER_UNIT[unit] ?? 0);
  };
  return isLarge(sizeCm('width'), sizeCm('height'));
}
