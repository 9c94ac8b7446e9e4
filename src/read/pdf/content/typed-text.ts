/** Sets the text of a field or note that has no appearance of its own, much as a viewer would. */
import type { Box } from '../../../model/page.js';
import { compose, heightOf, turning, widthOf } from '../../geometry.js';
import type { TypedText } from './fields.js';
import type { Typeface } from './fonts.js';
import type { Marks } from './marks.js';
import { fillRegion } from './painting.js';
import { narrowedToBox } from './shapes.js';
import type { GraphicsState } from './state.js';
import { Typesetter } from './typesetter.js';

/** Typical advance widths in ems, between those of Arial and Times. */
const WIDTH_CLASSES: [widthEm: number, characters: string][] = [
  [0.25, "ijl'|"],
  [0.27, ' .,:;/\\ftI!'],
  [0.33, 'r()[]{}-`²³·'],
  [0.42, 'sJ*"°'],
  [0.47, 'cz'],
  [0.57, '+=<>±×≤≥~'],
  [0.63, 'EFLPSTZ'],
  [0.71, 'ABCDGHKNOQRUVXYw&'],
  [0.82, 'mM'],
  [0.92, 'W%@'],
];
const USUAL_WIDTH_EM = 0.52;
const WIDTHS_EM = new Map(
  WIDTH_CLASSES.flatMap(([widthEm, characters]) => [...characters].map((character) => [character, widthEm] as const)),
);

const PADDING_PT = 2;
const USUAL_SIZE_PT = 10;
const LINE_HEIGHT_EM = 1.15;
/** From the middle of a line down to its baseline. */
const BASELINE_DROP_EM = 0.3;

/** Takes text as it is, since the font that the file names may lack its characters. */
const PLAIN_TYPEFACE: Typeface = {
  isDamaged: false,
  isVertical: false,
  heightEm: () => 1,
  charactersOf: (text) =>
    [...text].map((character) => ({
      text: character.trim(),
      advanceEm: WIDTHS_EM.get(character) ?? USUAL_WIDTH_EM,
      isWordBreak: false,
    })),
};

const widthEmOf = (text: string): number =>
  PLAIN_TYPEFACE.charactersOf(text).reduce((width, { advanceEm }) => width + advanceEm, 0);

function wrapped(paragraph: string, roomEm: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthEmOf(longer) <= roomEm) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** `rectangle` is in the user space of `pageState`. Text that overflows it is kept, as a viewer would scroll to it. */
export function drawTypedText(typed: TypedText, rectangle: Box, marks: Marks, pageState: GraphicsState): void {
  if (typed.background !== undefined) {
    const region = narrowedToBox(pageState.clip, pageState.matrix, rectangle);
    fillRegion(marks, { ...pageState, fill: { colour: typed.background, opacity: 1 } }, region);
  }
  const sides = [widthOf(rectangle), heightOf(rectangle)];
  const [width = 0, height = 0] = typed.turns % 2 === 0 ? sides : sides.reverse();
  const roomPt = width - 2 * PADDING_PT;
  const fittingSizePt = typed.isMultiline ? Infinity : Math.min(roomPt / widthEmOf(typed.text), height);
  const fontSize = typed.sizePt || Math.min(USUAL_SIZE_PT, fittingSizePt);
  const paragraphs = typed.text.split(/\r\n?|\n/);
  const lines = typed.isMultiline
    ? paragraphs.flatMap((text) => wrapped(text, roomPt / fontSize))
    : [paragraphs.join(' ')];

  const inRectangle = compose([1, 0, 0, 1, rectangle.left, rectangle.top], turning(typed.turns, width, height));
  const matrix = compose(pageState.matrix, inRectangle);
  const state = { ...pageState, matrix, fontSize, fill: { colour: typed.colour, opacity: 1 } };
  const lineHeightPt = fontSize * LINE_HEIGHT_EM;
  const firstMiddle = typed.isMultiline ? Math.max(height - PADDING_PT - lineHeightPt / 2, height / 2) : height / 2;
  const typesetter = new Typesetter(marks);
  lines.forEach((line, index) => {
    const x = PADDING_PT + Math.max(roomPt - widthEmOf(line) * fontSize, 0) * typed.alignment;
    typesetter.startLineAt([1, 0, 0, 1, x, firstMiddle - index * lineHeightPt - fontSize * BASELINE_DROP_EM]);
    typesetter.show([line], state, PLAIN_TYPEFACE, true);
  });
}
