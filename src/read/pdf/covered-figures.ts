/** A figure that was blanked out and typed over is audited as it is shown. The one below deserves a note. */
import type { Box, Page, ReadingNote, Word } from '../../model/page.js';
import { areaOf, compose, intersectionOf, overlaps, transformBox, turning } from '../geometry.js';

const FIGURE = /-?\d+(?:[.,]\d+)*/g;
/** Of the smaller of two words. Those on neighbouring lines share less. */
const MIN_SHARED_AREA = 0.3;
/** Where a whole table was replaced, the first few say enough. */
const MAX_NOTES_PER_PAGE = 10;

const figuresIn = (words: Word[]): string[] => words.flatMap(({ text }) => text.match(FIGURE) ?? []);

function liesOn(top: Box, below: Box): boolean {
  const smallerArea = Math.min(areaOf(top), areaOf(below));
  return overlaps(top, below) && areaOf(intersectionOf(top, below)) >= smallerArea * MIN_SHARED_AREA;
}

function asDisplayed(box: Box, { width, height, turnsToDisplay }: Page): Box {
  return transformBox(compose(turning(turnsToDisplay, 1, 1), [1 / width, 0, 0, 1 / height, 0, 0]), box);
}

/** A figure with none on top of it was withheld, and is not repeated. */
export function coveredFigureNotes(covered: Word[], page: Page): ReadingNote[] {
  const notes = covered.flatMap((word): ReadingNote[] => {
    const [hidden] = figuresIn([word]);
    if (!hidden) return [];
    const onTop = page.words.filter(({ box }) => liesOn(box, word.box));
    const shown = figuresIn(onTop);
    if (shown.length === 0 || shown.some((figure) => figure === hidden || Number(figure) === Number(hidden))) return [];
    const message = `The page shows ${shown[0]} on top of ${hidden}, which is covered up but still in the file. Only ${shown[0]} was audited.`;
    return [{ rule: 'covered-figure', message, page: page.number, box: asDisplayed(word.box, page) }];
  });
  return notes.slice(0, MAX_NOTES_PER_PAGE);
}
