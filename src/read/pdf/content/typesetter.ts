/** Follows the pen through a page's text, and gathers its characters into runs. */
import { compose, IDENTITY, type Matrix, transformPoint } from '../../geometry.js';
import type { Typeface } from './fonts.js';
import { type Colour, endOf, type Marks, MIXED_COLOUR, NO_COLOUR, type TextRun } from './marks.js';
import type { Shown } from './scanner.js';
import { type GraphicsState, visibleColour } from './state.js';

/** Kerning stays within these. */
const MAX_GAP_EM = 0.102;
const MAX_OVERLAP_EM = 0.2;
/** Beyond this, a gap is left for later stages to measure. */
const MAX_SPACE_EM = 0.6;
const SAME_LINE_EM = 0.02;
const SHIFT_UNITS_PER_EM = 1000;

/** Vertical writing is taken as a line that runs down the page. */
const VERTICAL_LINE: Matrix = [0, -1, 1, 0, 0, 0];

/** The modes from 4 on paint as those below 4 do, and also clip. */
const TEXT_MODE = { fill: 0, stroke: 1, fillAndStroke: 2, firstClipping: 4 };

/** What the characters of one string have in common. */
type Setting = Omit<TextRun, 'text' | 'edges' | 'followsSpace'>;

function textColour(state: GraphicsState): Colour {
  const mode = state.textMode % TEXT_MODE.firstClipping;
  const isFilled = mode === TEXT_MODE.fill || mode === TEXT_MODE.fillAndStroke;
  const isStroked = mode === TEXT_MODE.stroke || mode === TEXT_MODE.fillAndStroke;
  const fill = isFilled ? visibleColour(state, state.fill) : NO_COLOUR;
  const stroke = isStroked ? visibleColour(state, state.stroke) : NO_COLOUR;
  if (stroke === NO_COLOUR || stroke === fill) return fill;
  return fill === NO_COLOUR ? stroke : MIXED_COLOUR;
}

function isSetAlike(run: TextRun, setting: Setting): boolean {
  return (
    Math.abs(run.baseline - setting.baseline) <= run.sizePt * SAME_LINE_EM &&
    run.sizePt === setting.sizePt &&
    run.direction.x === setting.direction.x &&
    run.direction.y === setting.direction.y &&
    run.colour === setting.colour &&
    run.clip === setting.clip &&
    run.areasBelow === setting.areasBelow
  );
}

export class Typesetter {
  private lineMatrix = IDENTITY;
  /** How far the pen has moved from the start of the line, in text space. */
  private advance = 0;
  private clippingText: TextRun[] = [];

  constructor(private readonly marks: Marks) {}

  startLineAt(matrix: Matrix): void {
    this.lineMatrix = matrix;
    this.advance = 0;
  }

  moveLine(x: number, y: number): void {
    this.startLineAt(compose(this.lineMatrix, [1, 0, 0, 1, x, y]));
  }

  /** Text that clips begins to do so when its block ends. */
  endText(state: GraphicsState): void {
    if (this.clippingText.length === 0) return;
    state.clippingText = this.clippingText;
    this.clippingText = [];
  }

  /** Text on a hidden layer only moves the pen. */
  show(shown: Shown, state: GraphicsState, typeface: Typeface, isShown: boolean): void {
    if (typeface.isDamaged) {
      this.marks.isDamaged ||= isShown;
      return;
    }
    const runs = isShown ? this.marks.runs : [];
    const firstNew = runs.length;
    this.setLine(shown, state, typeface, runs);
    if (state.textMode >= TEXT_MODE.firstClipping) this.clippingText.push(...runs.slice(firstNew));
  }

  private setLine(shown: Shown, state: GraphicsState, typeface: Typeface, runs: TextRun[]): void {
    const { fontSize, characterSpacing, wordSpacing } = state;
    const { setting, origin, ptPerUnit, stretch } = this.lineOnPage(state, typeface);
    const last = runs.at(-1);
    let run = last && isSetAlike(last, setting) ? last : undefined;
    let { advance } = this;
    for (const item of shown) {
      if (typeof item === 'number') {
        advance -= (item / SHIFT_UNITS_PER_EM) * fontSize * stretch * (typeface.isVertical ? -1 : 1);
        continue;
      }
      for (const { text, advanceEm, isWordBreak } of typeface.charactersOf(item)) {
        const start = origin + advance * ptPerUnit;
        const width = advanceEm * fontSize * stretch;
        advance += width + (characterSpacing + (isWordBreak ? wordSpacing : 0)) * stretch;
        if (text === '') continue;
        const gapEm = run ? (start - endOf(run)) / Math.abs(fontSize * ptPerUnit) : Infinity;
        if (!run || gapEm > MAX_GAP_EM || gapEm < -MAX_OVERLAP_EM) {
          run = startRun(setting, start, gapEm > MAX_GAP_EM && gapEm <= MAX_SPACE_EM);
          runs.push(run);
        }
        append(run, text, start, start + width * ptPerUnit);
      }
    }
    this.advance = advance;
  }

  /** `origin` is where the line starts along its direction, and `stretch` scales each advance in text space. */
  private lineOnPage(
    state: GraphicsState,
    typeface: Typeface,
  ): { setting: Setting; origin: number; ptPerUnit: number; stretch: number } {
    const onPage = compose(state.matrix, this.lineMatrix);
    const matrix = typeface.isVertical ? compose(onPage, VERTICAL_LINE) : onPage;
    const stretch = typeface.isVertical ? 1 : state.horizontalScale;
    const ptPerUnit = Math.sqrt(matrix[0] ** 2 + matrix[1] ** 2) * Math.sign(state.fontSize * stretch);
    const x = matrix[0] / ptPerUnit;
    const y = matrix[1] / ptPerUnit;
    const start = transformPoint(matrix, 0, state.rise);
    const setting = {
      direction: { x, y },
      baseline: x * start.y - y * start.x,
      sizePt: Math.abs((x * matrix[3] - y * matrix[2]) * state.fontSize) * typeface.heightEm(state.fontSize),
      colour: textColour(state),
      clip: state.clip,
      areasBelow: this.marks.areas.length,
    };
    return { setting, origin: x * start.x + y * start.y, ptPerUnit, stretch };
  }
}

function startRun(setting: Setting, start: number, followsSpace: boolean): TextRun {
  const { direction, baseline, sizePt, colour, clip, areasBelow } = setting;
  return { text: '', direction, baseline, edges: [start], sizePt, followsSpace, colour, clip, areasBelow };
}

/** All the units of one character start at the same edge. */
function append(run: TextRun, text: string, start: number, end: number): void {
  for (let unit = 0; unit < text.length; unit++) run.edges[run.text.length + unit] = start;
  run.text += text;
  run.edges.push(end);
}
