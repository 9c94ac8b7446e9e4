/** Knows by shape the mathematical signs that the English OCR model lacks, and would read as digits or letters. */
import { heightOf, widthOf } from '../geometry.js';
import type { Glyph, Line } from './glyphs.js';

/** A row of a glyph, in shares of the glyph's width. */
interface Row {
  left: number;
  right: number;
  ink: number;
  strokes: number;
}

interface Shape {
  /** The rows between two shares of the glyph's height, counted from its top. */
  rows: (from: number, to: number) => Row[];
  /** In cap heights. */
  height: number;
  aspect: number;
  parts: number;
}

const isBar = (row: Row): boolean => row.ink >= 0.8;
const isStem = (row: Row): boolean => row.left >= 0.25 && row.right <= 0.75;
const isInRightPart = (row: Row): boolean => row.left >= 0.45;
const isInLeftPart = (row: Row): boolean => row.right <= 0.55;
const isSingleStroke = (row: Row): boolean => row.strokes <= 1;
const isSquarish = ({ aspect }: Shape): boolean => aspect >= 0.6 && aspect <= 1.3;
const isUnderlined = ({ rows }: Shape): boolean => rows(0.85, 1).some(isBar);

function isUnderlinedArrow(shape: Shape, isAtOpenEnd: typeof isBar, isAtTip: typeof isBar): boolean {
  const { rows } = shape;
  return (
    isSquarish(shape) &&
    isUnderlined(shape) &&
    rows(0, 0.08).every(isAtOpenEnd) &&
    rows(0.3, 0.5).some(isAtTip) &&
    rows(0.6, 0.8).some(isAtOpenEnd) &&
    rows(0, 0.7).every(isSingleStroke)
  );
}

/** The proportions are those that the common serif and sans-serif faces share. */
const SIGNS: Record<string, (shape: Shape) => boolean> = {
  '±': (shape) =>
    isSquarish(shape) &&
    isUnderlined(shape) &&
    shape.rows(0, 0.2).every(isStem) &&
    shape.rows(0.25, 0.55).some(isBar) &&
    shape.rows(0.55, 0.8).some(isStem),
  '÷': (shape) =>
    shape.parts === 3 && isSquarish(shape) && shape.rows(0.4, 0.6).some(isBar) && shape.rows(0, 0.2).every(isStem),
  // Small and in one part, it is an s.
  '≤': (shape) => (shape.parts === 2 || shape.height >= 0.85) && isUnderlinedArrow(shape, isInRightPart, isInLeftPart),
  // In one part, it is too like a 2.
  '≥': (shape) => shape.parts === 2 && isUnderlinedArrow(shape, isInLeftPart, isInRightPart),
  '√': ({ rows, height, aspect }) =>
    height >= 1.05 &&
    aspect >= 0.4 &&
    rows(0, 0.3).every((row) => row.left >= 0.6) &&
    rows(0.35, 0.7).some((row) => row.left <= 0.1 && row.strokes === 2) &&
    rows(0.9, 1).every((row) => row.left >= 0.25 && row.right <= 0.85),
  π: ({ rows, height, aspect, parts }) =>
    parts === 1 &&
    height <= 0.87 &&
    aspect >= 0.9 &&
    aspect <= 1.45 &&
    rows(0, 0.2).some((row) => row.ink >= 0.88) &&
    rows(0.35, 0.65).every((row) => row.strokes === 2 && row.left >= 0.12 && row.right <= 0.86) &&
    rows(0.85, 1).some((row) => row.strokes === 2 && row.ink <= 0.65),
};

function shapeOf({ box, blobs }: Glyph, capHeightPx: number): Shape {
  const [width, height] = [widthOf(box), heightOf(box)];
  const all = Array.from({ length: height }, (): Row => ({ left: 1, right: 0, ink: 0, strokes: 0 }));
  for (const run of blobs.flatMap(({ runs }) => runs)) {
    const row = all[run.top - box.top] as Row;
    row.left = Math.min(row.left, (run.left - box.left) / width);
    row.right = Math.max(row.right, (run.right - box.left) / width);
    row.ink += widthOf(run) / width;
    row.strokes++;
  }
  return {
    rows: (from, to) => all.slice(Math.floor(from * height), Math.ceil(to * height)).filter((row) => row.strokes > 0),
    height: height / capHeightPx,
    aspect: width / height,
    parts: blobs.length,
  };
}

export const MIDDLE_DOT = '·';
const MIN_SIGN_HEIGHT = 0.55;

export function signOf(glyph: Glyph, { capHeightPx }: Line): string | undefined {
  if (glyph.kind === 'middle-dot') return MIDDLE_DOT;
  const shape = shapeOf(glyph, capHeightPx);
  if (glyph.kind !== 'letter' || shape.height < MIN_SIGN_HEIGHT) return undefined;
  return Object.entries(SIGNS).find(([, matches]) => matches(shape))?.[0];
}
