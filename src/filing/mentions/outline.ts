/** Follows a document's headings, so that each number is known by the section that it stands in. */
import { keysMatching } from '../../extract/cues.js';
import { bandsNamedIn, radiosIn } from '../radios.js';
import { SAYS, SECTIONS } from '../vocabulary.js';
import type { Headings } from './mention.js';

const MAX_HEADING_WORDS = 12;
/** A heading is no sentence, no entry of a table of contents, and states no amount. */
const NO_HEADING = /[a-z]{2}[.,;]$|\.{4}|\d ?(?:dB|m?W\b)|=|^[a-z]/;
/** A line of a product's description, which says nothing of the lines below it. */
const LISTED_RANGE = /:.*\d\s*(?:[MG]Hz)?\s*(?:-|~|to)\s*\d.*Hz/;
const NO_HEADINGS: Headings = { title: '', caption: '' };

export class Outline {
  headings = NO_HEADINGS;
  #page?: number;

  /** What a heading said does not reach across pages that were not laid out. */
  turnTo(page: number | undefined): void {
    if (page !== undefined && page > (this.#page ?? page) + 1) this.headings = NO_HEADINGS;
    this.passTo(page);
  }

  /** For a table that runs on over pages. */
  passTo(page: number | undefined): void {
    this.#page = page;
  }

  notice(line: string): void {
    const text = line.trim();
    if (text.split(/\s+/).length > MAX_HEADING_WORDS || NO_HEADING.test(text)) return;
    if (SAYS.limitsHeading.test(text) || SAYS.resultsHeading.test(text))
      this.headings = { ...this.headings, isUnderLimits: !SAYS.resultsHeading.test(text) };
    const [section] = keysMatching(SECTIONS, text);
    // "Bandwidth: 20 MHz" is a setting of the test, and starts no other.
    const isSetting = section !== 'power' && /[:\t]\s*\d|\d ?[kM]Hz/.test(text) && !/^[\dA-Z][\d.]*\s/.test(text);
    if (section && !isSetting)
      this.headings = { section, title: text, caption: text, isUnderLimits: SAYS.limitsHeading.test(text) };
    else if (
      !LISTED_RANGE.test(text) &&
      (radiosIn(text).length + bandsNamedIn(text).length > 0 || SAYS.chain.test(text))
    )
      this.headings = { ...this.headings, caption: text };
  }
}
