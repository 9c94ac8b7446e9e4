/** A page's content streams and annotations → the marks that they make. */
import { joinBytes } from '../../../model/bytes.js';
import type { QuarterTurns } from '../../../model/page.js';
import { DEGREES_PER_TURN, type Matrix, toQuarterTurns } from '../../geometry.js';
import type { PdfFile } from '../document.js';
import type { Dict, ParsedPage } from '../library/internals.js';
import { asDict, asStream, listAt, unpack } from '../library/objects.js';
import { roleOf, traceAnnotation } from './annotations.js';
import { Fonts } from './fonts.js';
import { Layers } from './layers.js';
import type { Marks } from './marks.js';
import { copyOf, initialState } from './state.js';
import { Tracer } from './tracer.js';

export interface TracedPage {
  /** Of the crop box, before any turn. */
  width: number;
  height: number;
  /** How a viewer turns the page, clockwise. */
  displayTurns: QuarterTurns;
  marks: Marks;
  /** The ids that pdf.js gives the annotations that are no part of the page's content. */
  remarkIds: string[];
}

const LINE_END = Uint8Array.of(0x0a);

/** The parts of a page's content are one stream, which may be cut between any two tokens. */
function contentOf({ pageDict }: ParsedPage, marks: Marks): Uint8Array {
  const parts = listAt(pageDict, 'Contents').map((part) => {
    const stream = asStream(part);
    const { bytes, isDamaged } = stream ? unpack(stream) : { bytes: LINE_END, isDamaged: true };
    marks.isDamaged ||= isDamaged;
    return bytes;
  });
  return parts.length === 1 ? (parts[0] as Uint8Array) : joinBytes(parts.flatMap((part) => [part, LINE_END]));
}

/** Traces the pages of one file. */
export class PageTracer {
  private readonly fonts: Fonts;
  private readonly layers: Layers;

  constructor(private readonly file: PdfFile) {
    this.fonts = new Fonts(file);
    this.layers = new Layers(file);
  }

  /** Throws where the file has lost the page. Damage within it is noted in its marks. */
  async trace(number: number): Promise<TracedPage> {
    const { file, fonts, layers } = this;
    const page = await file.document.getPage(number - 1);
    const { view, userUnit, resources } = page;
    const [left, bottom, right, top] = view;
    const [width, height] = [(right - left) * userUnit, (top - bottom) * userUnit];
    const toPage: Matrix = [userUnit, 0, 0, -userUnit, -left * userUnit, top * userUnit];
    const state = initialState(toPage, { bounds: { left: 0, top: 0, right: width, bottom: height }, paths: [] });

    const marks: Marks = { runs: [], areas: [], pictures: [], rules: [], slants: [], shapeCount: 0, isDamaged: false };
    const context = { file, fonts, layers, marks };
    const tracer = new Tracer(context, resources, copyOf(state));
    const noteDamage = (): boolean => (marks.isDamaged = true);
    await tracer.run(contentOf(page, marks)).catch(noteDamage);

    const annotations = page.annotations.flatMap((entry) => this.annotationAt(entry) ?? []);
    for (const annotation of annotations) await traceAnnotation(annotation, context, tracer, state).catch(noteDamage);
    const remarkIds = annotations.flatMap((each) => (roleOf(each) === 'remark' && each.objId ? each.objId : []));
    return { width, height, displayTurns: toQuarterTurns(page.rotate / DEGREES_PER_TURN), marks, remarkIds };
  }

  /** A viewer shows nothing for one that is lost. */
  private annotationAt(entry: unknown): Dict | undefined {
    try {
      return asDict(this.file.document.xref.fetchIfRef(entry));
    } catch {
      return undefined;
    }
  }
}
