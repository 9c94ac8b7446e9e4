import { AnnotationMode, OPS, type PDFPageProxy } from 'pdfjs-dist/build/pdf.mjs';
import type { Box } from '../../model/page.js';
import { compose, type Matrix, transformBox } from '../geometry.js';
import { barsOf, joinRules, outlinesOf, straightEdgesOf } from './rules.js';

/** What is drawn on a page besides its text. */
export interface Drawing {
  rules: Box[];
  /** Where images are placed. */
  pictures: Box[];
  /** Filled shapes that are not rules. Text that was converted to outlines makes hundreds. */
  shapeCount: number;
  /** Whether none of its text is painted. */
  hasOnlyHiddenText: boolean;
}

interface GraphicsState {
  matrix: Matrix;
  fillColour: string;
  strokeColour: string;
  isTextHidden: boolean;
  /** Whether the matrix was changed, and nothing has been drawn with it. */
  hasUnusedTransform: boolean;
}

const WHITE = '#ffffff';
const BLACK = '#000000';
const INVISIBLE_TEXT_MODE = 3;
const UNIT_SQUARE = { left: 0, top: 0, right: 1, bottom: 1 };
const FILL_AND_STROKE = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const STROKES = new Set([OPS.stroke, OPS.closeStroke, ...FILL_AND_STROKE]);
const FILLS = new Set([OPS.fill, OPS.eoFill, ...FILL_AND_STROKE]);

/** Follows a page's operators, keeping the graphics state as a viewer would. */
class DrawingTracer {
  readonly drawing: Drawing = { rules: [], pictures: [], shapeCount: 0, hasOnlyHiddenText: true };
  private readonly saved: GraphicsState[] = [];
  private state: GraphicsState;

  constructor(matrix: Matrix) {
    this.state = { matrix, fillColour: BLACK, strokeColour: BLACK, isTextHidden: false, hasUnusedTransform: false };
  }

  follow(operator: number, operands: unknown[]): void {
    switch (operator) {
      case OPS.save:
        return this.save();
      case OPS.paintFormXObjectBegin:
        this.save();
        if (operands[0]) this.state.matrix = compose(this.state.matrix, operands[0] as Matrix);
        return;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        return this.restore();
      case OPS.transform:
        this.state.matrix = compose(this.state.matrix, operands as unknown as Matrix);
        this.state.hasUnusedTransform = true;
        return;
      case OPS.setFillRGBColor:
        this.state.fillColour = operands[0] as string;
        return;
      case OPS.setStrokeRGBColor:
        this.state.strokeColour = operands[0] as string;
        return;
      case OPS.constructPath:
        return this.paint(operands[0] as number, (operands[1] as [Float32Array | null])[0]);
      case OPS.setTextRenderingMode:
        this.state.isTextHidden = operands[0] === INVISIBLE_TEXT_MODE;
        return;
      case OPS.showText:
        this.drawing.hasOnlyHiddenText &&= this.state.isTextHidden;
        return;
      case OPS.beginText:
      case OPS.shadingFill:
        this.state.hasUnusedTransform = false;
    }
  }

  private save(): void {
    this.state.hasUnusedTransform = false;
    this.saved.push({ ...this.state });
  }

  /** Images are left out of the operator list, undecoded. The transform that placed one remains, and gives its box. */
  private restore(): void {
    if (this.state.hasUnusedTransform) this.drawing.pictures.push(transformBox(this.state.matrix, UNIT_SQUARE));
    this.state = this.saved.pop() ?? this.state;
  }

  private paint(operator: number, path: Float32Array | null): void {
    const { matrix, fillColour, strokeColour } = this.state;
    this.state.hasUnusedTransform = false;
    const isStroked = STROKES.has(operator) && strokeColour !== WHITE;
    const isFilled = FILLS.has(operator) && fillColour !== WHITE;
    if (!path || !(isStroked || isFilled)) return;
    for (const outline of outlinesOf(path, matrix)) {
      const bars = barsOf(outline);
      const rules = bars.length > 0 || !isStroked ? bars : straightEdgesOf(outline);
      this.drawing.rules.push(...rules);
      if (outline.isCurved && isFilled) this.drawing.shapeCount++;
    }
  }
}

/** Costs about as much as the page's text did, so is asked for sparingly. */
export async function readDrawing(page: PDFPageProxy, toPage: Matrix): Promise<Drawing> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const tracer = new DrawingTracer(toPage);
  fnArray.forEach((operator, index) => tracer.follow(operator, argsArray[index] as unknown[]));
  return { ...tracer.drawing, rules: joinRules(tracer.drawing.rules) };
}
