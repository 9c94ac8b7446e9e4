/** Writes comments into a copy of a PDF, as standard annotations. Import it lazily, since it loads pdf-lib. */
import {
  fill,
  PDFDict,
  PDFHexString,
  PDFName,
  type PDFPage,
  type PDFRef,
  PDFString,
  rectangle,
  setFillingRgbColor,
  setGraphicsState,
} from '@cantoo/pdf-lib';
import { sha256 } from '../../model/digest.js';
import type { Box } from '../../model/page.js';
import type { Comment } from './comments.js';
import { type Bounds, boundsOf, cornersOn } from './page-space.js';
import { rewritePdf } from './rewrite.js';

type Rgb = [number, number, number];

const AUTHOR = 'rfaudit';
const FINDING_RED: Rgb = [1, 0.6, 0.6];
const DOUBT_YELLOW: Rgb = [1, 0.88, 0.3];
const PRINTS_FLAG = 4;
const PADDING_PT = 1;
const ID_LENGTH = 16;
/** In fractions of the displayed page. */
const NOTE_SIZE = 0.03;
const NOTES_IN_COLUMN = 30;
const POPUP = { left: 0.5, right: 0.98, height: 0.25 };

/** Most viewers draw a highlight by themselves, but printers and some phones show only this. */
function appearanceOf({ doc: { context } }: PDFPage, bounds: Bounds, colour: Rgb): PDFRef {
  const [left, bottom, right, top] = bounds;
  const drawing = [
    setGraphicsState('Marker'),
    setFillingRgbColor(...colour),
    rectangle(left, bottom, right - left, top - bottom),
    fill(),
  ];
  const Resources = { ExtGState: { Marker: { BM: 'Multiply' } } };
  return context.register(context.formXObject(drawing, { BBox: bounds, Resources }));
}

function highlightOn(page: PDFPage, box: Box, { turnsToDisplay }: Comment, colour: Rgb): object {
  const corners = cornersOn(page, box, turnsToDisplay);
  const [left, bottom, right, top] = boundsOf(corners);
  const Rect: Bounds = [left - PADDING_PT, bottom - PADDING_PT, right + PADDING_PT, top + PADDING_PT];
  // Viewers expect the top edge, then the bottom edge, each from left to right.
  const [topLeft, topRight, bottomRight, bottomLeft] = corners;
  const QuadPoints = [topLeft, topRight, bottomLeft, bottomRight].flat();
  return { Subtype: 'Highlight', Rect, QuadPoints, AP: { N: appearanceOf(page, Rect, colour) } };
}

/** For a comment that has no box in this file's own pages: a note in the margin, below those before it. */
function marginNoteOn(page: PDFPage, notesBefore: number): object {
  const top = NOTE_SIZE * (1 + (notesBefore % NOTES_IN_COLUMN));
  const box = { left: NOTE_SIZE, right: 2 * NOTE_SIZE, top, bottom: top + NOTE_SIZE };
  return { Subtype: 'Text', Name: 'Comment', Rect: boundsOf(cornersOn(page, box, 0)) };
}

function hasAnnotation(page: PDFPage, id: string): boolean {
  return (page.node.Annots()?.asArray() ?? []).some((entry) => {
    const annotation = page.doc.context.lookup(entry);
    const name = annotation instanceof PDFDict && annotation.lookup(PDFName.of('NM'));
    return (name instanceof PDFString || name instanceof PDFHexString) && name.decodeText() === id;
  });
}

function addAnnotation(page: PDFPage, comment: Comment, shape: object, colour: Rgb): void {
  // Marking up a marked-up copy says nothing twice.
  const id = `${AUTHOR}-${sha256(JSON.stringify(comment)).slice(0, ID_LENGTH)}`;
  if (hasAnnotation(page, id)) return;
  const { context } = page.doc;
  const [annotation, popup] = [context.nextRef(), context.nextRef()];
  const top = Math.min(comment.place.box?.bottom ?? 0, 1 - POPUP.height);
  const popupBounds = boundsOf(cornersOn(page, { ...POPUP, top, bottom: top + POPUP.height }, 0));
  const fields = {
    ...shape,
    Type: 'Annot',
    P: page.ref,
    F: PRINTS_FLAG,
    C: colour,
    NM: PDFString.of(id),
    T: PDFString.of(AUTHOR),
    M: PDFString.fromDate(new Date()),
    // In hexadecimal, so that no text of the document can end the string.
    Subj: PDFHexString.fromText(comment.subject),
    Contents: PDFHexString.fromText(comment.text),
    Popup: popup,
  };
  context.assign(annotation, context.obj(fields));
  context.assign(popup, context.obj({ Type: 'Annot', Subtype: 'Popup', Parent: annotation, Rect: popupBounds }));
  page.node.set(PDFName.Annots, context.obj([...(page.node.Annots()?.asArray() ?? []), annotation, popup]));
}

export function addComments(bytes: Uint8Array, comments: readonly Comment[]): Promise<Uint8Array> {
  return rewritePdf(bytes, (pdf) => {
    let marginNotes = 0;
    for (const comment of comments) {
      const { page: number = 0, box } = comment.place;
      // The pages of an attached PDF are numbered on from the file's own.
      const ownPage = pdf.getPages()[number - 1];
      const page = ownPage ?? pdf.getPage(0);
      const colour = comment.isDoubt ? DOUBT_YELLOW : FINDING_RED;
      const shape = ownPage && box ? highlightOn(page, box, comment, colour) : marginNoteOn(page, marginNotes++);
      addAnnotation(page, comment, shape, colour);
    }
  });
}
