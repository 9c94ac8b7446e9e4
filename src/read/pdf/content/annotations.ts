/** Form fields, typed notes and stamps are part of what a page says. Comments, highlights and pop-ups are not. */
import type { Box } from '../../../model/page.js';
import { compose, heightOf, type Matrix, transformBox, widthOf } from '../../geometry.js';
import type { Dict, Stream } from '../library/internals.js';
import { asDict, asName, asNumber, asStream, boxAt, matrixOf } from '../library/objects.js';
import { inherited, typedText } from './fields.js';
import type { GraphicsState } from './state.js';
import type { PageContext, Tracer } from './tracer.js';
import { drawTypedText } from './typed-text.js';

const CONTENT_KINDS = new Set(['Widget', 'FreeText', 'Stamp', 'Watermark']);
/** Filled, they are used to blank out what is to be typed over. */
const SHAPE_KINDS = new Set(['Square', 'Circle', 'Polygon']);
const FLAGS = { hidden: 2, noView: 32 };

export type AnnotationRole = 'content' | 'cover' | 'remark';

export function roleOf(annotation: Dict): AnnotationRole {
  const kind = asName(annotation.get('Subtype')) ?? '';
  // A signature's name and date say nothing of the device.
  if (CONTENT_KINDS.has(kind)) return asName(inherited(annotation, 'FT')) === 'Sig' ? 'remark' : 'content';
  const isOpaque = (asNumber(annotation.get('CA')) ?? 1) === 1;
  return SHAPE_KINDS.has(kind) && annotation.has('IC') && isOpaque ? 'cover' : 'remark';
}

function appearanceOf(annotation: Dict): Stream | undefined {
  const normal = asDict(annotation.get('AP'))?.get('N');
  return asStream(normal) ?? asStream(asDict(normal)?.get(asName(annotation.get('AS')) ?? ''));
}

/** The transform that makes an appearance fill its annotation's rectangle. */
function matrixToFill({ dict }: Stream, rectangle: Box): Matrix {
  const bounds = dict && boxAt(dict, 'BBox');
  const from = bounds ? transformBox(matrixOf(dict), bounds) : rectangle;
  const [across, up] = [widthOf(rectangle) / (widthOf(from) || 1), heightOf(rectangle) / (heightOf(from) || 1)];
  return [across, 0, 0, up, rectangle.left - from.left * across, rectangle.top - from.top * up];
}

/** `state` is the one in which the page starts. */
export async function traceAnnotation(
  annotation: Dict,
  page: PageContext,
  tracer: Tracer,
  state: GraphicsState,
): Promise<void> {
  const role = roleOf(annotation);
  const rectangle = role === 'remark' ? undefined : boxAt(annotation, 'Rect');
  const isHidden = (asNumber(annotation.get('F')) ?? 0) & (FLAGS.hidden | FLAGS.noView);
  if (!rectangle || isHidden || page.layers.hides(annotation.get('OC'))) return;

  const { rules } = page.marks;
  const ruleCount = rules.length;
  const appearance = appearanceOf(annotation);
  const typed = typedText(annotation, asDict(page.file.catalog.get('AcroForm')), appearance !== undefined);
  if (typed) drawTypedText(typed, rectangle, page.marks, state);
  else if (appearance)
    await tracer.runForm(appearance, { ...state, matrix: compose(state.matrix, matrixToFill(appearance, rectangle)) });
  // The frame of a field or note would cut the table's cell in which it stands. A stamp may be a whole table.
  if (asName(annotation.get('Subtype')) !== 'Stamp') rules.length = ruleCount;
}
