import type { Box, Page, QuarterTurns, Word } from '../../model/page.js';
import { type Matrix, type Point, toQuarterTurns, transformBox, transformPoint, turning } from '../geometry.js';
import type { TracedPage } from './content/index.js';
import type { Marks, TextRun } from './content/marks.js';
import { withEquationsInLine } from './equations/index.js';
import { joinRules } from './rules.js';
import { withoutStruckText } from './struck-text.js';
import { sortByVisibility, type SortedText } from './visibility.js';
import { plainTextOf, readingTurns, wordsOf } from './words.js';

/** The direction of the text on a page that needs this many turns to stand upright. */
const READING_DIRECTIONS: Record<QuarterTurns, Point> = {
  0: { x: 1, y: 0 },
  1: { x: 0, y: -1 },
  2: { x: -1, y: 0 },
  3: { x: 0, y: 1 },
};

/** A PDF page as a person sees it. Its words are positioned only when asked for. */
export class TextPage {
  /** What is in sight. */
  readonly plainText: string;
  readonly text: SortedText;
  readonly marks: Marks;
  private readonly turns: QuarterTurns;
  private readonly toUpright: Matrix;
  #positioned?: Page;

  constructor(
    readonly number: number,
    readonly traced: TracedPage,
  ) {
    const { marks, width, height, displayTurns } = traced;
    this.marks = marks;
    this.text = sortByVisibility(marks, width * height);
    this.plainText = plainTextOf(this.text.visible);
    this.turns = readingTurns(this.text.visible.concat(this.text.scanLayer), displayTurns);
    this.toUpright = turning(this.turns, width, height);
  }

  /** The words in sight and the rules, with the page turned so that its text reads left to right. */
  get positioned(): Page {
    if (this.#positioned) return this.#positioned;
    const { width, height, displayTurns } = this.traced;
    const size = this.turns % 2 === 0 ? { width, height } : { width: height, height: width };
    const turned = ({ x, y }: Point): Point => transformPoint(this.toUpright, x, y);
    const drawn = { runs: this.text.visible, rules: joinRules(this.marks.rules) };
    const kept = withoutStruckText(drawn, READING_DIRECTIONS[this.turns]);
    const { words, rules } = withEquationsInLine(
      { words: this.wordsOf(kept.runs), rules: kept.rules.map((rule) => this.upright(rule)) },
      this.marks.slants.map(([from, to]) => [turned(from), turned(to)]),
    );
    const turnsToDisplay = toQuarterTurns(displayTurns - this.turns);
    return (this.#positioned = { number: this.number, origin: 'pdf', ...size, words, rules, turnsToDisplay });
  }

  /** On the upright page. */
  get pictures(): Box[] {
    return this.marks.pictures.map(({ box }) => this.upright(box));
  }

  /** On the upright page. */
  wordsOf(runs: TextRun[]): Word[] {
    return wordsOf(runs, this.turns, this.toUpright);
  }

  private upright(box: Box): Box {
    return this.turns === 0 ? box : transformBox(this.toUpright, box);
  }
}
