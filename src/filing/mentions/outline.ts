/** Follows a document's headings, so that each number is known by the section that it stands in. */
import { keysMatching } from '../../extract/cues.js';
import type { Band } from '../bands.js';
import { bandNumberIn, bandsNamedIn, radiosIn } from '../radios.js';
import { SAYS, type Section, SECTIONS } from '../vocabulary.js';
import type { Headings } from './mention.js';

const MAX_HEADING_WORDS = 12;
/** A heading is no sentence, no entry of a table of contents, and states no amount. */
const NO_HEADING = /[a-z]{2}[.,;]$|\.{4}|\d ?(?:dB|m?W\b)|=|^[a-z]/;
/** A line of a product's description, which says nothing of the lines below it. */
const LISTED_RANGE = /:.*\d\s*(?:[MG]Hz)?\s*(?:-|~|to)\s*\d.*Hz/;
/** A line of a summary of tests. */
const ENDS_IN_VERDICT = /\s(?:pass(?:ed)?|complie[sd]|compliant|N\/A)\W?$/i;
/** The key of a line that has a value too, and no section number. */
const KEY = /^([A-Za-z][^:\t]*)[:\t]\s*\S/;
/** "Bandwidth: 20 MHz" is a setting of a test, and starts no other. */
const SETTING = /[:\t]\s*\d|\d ?[kM]Hz/;
const NUMBERED = /^[\dA-Z][\d.]*\s/;
const SECTION_NUMBER = /^(\d{1,2}(?:\.\d{1,2})*)\.?\s+(?!G(?:Hz)?\b)[A-Z][A-Za-z]/;
const FIRST_WORD = /^(?:\(?\w{1,2}[.)]\s*)?([A-Za-z]+) /;
const NO_HEADINGS: Headings = { title: '', caption: '' };

function mayBeHeading(text: string): boolean {
  if (text.split(/\s+/).length > MAX_HEADING_WORDS || NO_HEADING.test(text) || ENDS_IN_VERDICT.test(text)) return false;
  return !SAYS.instruction.test(FIRST_WORD.exec(text)?.[1] ?? '');
}

const numberOf = (heading: string): number[] | undefined => SECTION_NUMBER.exec(heading)?.[1]?.split('.').map(Number);

/** Whether a heading's number follows that of the open section, so that it ends it whatever its words mean. */
function isNextSection(heading: string, title: string): boolean {
  const [next, open] = [numberOf(heading), numberOf(title)];
  if (!next || !open || SAYS.testHeading.test(heading) || SAYS.limitsHeading.test(heading)) return false;
  // Under "5.1 Limit of output power", 5.2 is still about power.
  const own = SAYS.limitsHeading.test(title) ? open.slice(0, -1) : open;
  const level = own.findIndex((part, index) => next[index] !== part);
  return level >= 0 && next[level] === (own[level] ?? 0) + 1;
}

export class Outline {
  headings = NO_HEADINGS;
  /** Those of the latest line that had any. */
  listedBands: readonly Band[] = [];
  /** A test goes on after its list of instruments. */
  #interrupted = NO_HEADINGS;
  #page?: number;

  /** What a heading said does not reach across pages that were not laid out. */
  turnTo(page: number | undefined): void {
    if (page !== undefined && page > (this.#page ?? page) + 1) this.headings = this.#interrupted = NO_HEADINGS;
    this.passTo(page);
  }

  /** For a table that runs on over pages. */
  passTo(page: number | undefined): void {
    this.#page = page;
  }

  notice(line: string): void {
    const text = line.trim();
    if (!mayBeHeading(text)) return;
    const section = this.sectionOpenedBy(text);
    if (section) return this.open(section, text);
    if (this.headings.section === 'laboratory' && (SAYS.testHeading.test(text) || numberOf(text)))
      this.headings = this.#interrupted;
    if (isNextSection(text, this.headings.title)) this.headings = NO_HEADINGS;
    if (SAYS.limitsHeading.test(text) || SAYS.resultsHeading.test(text))
      this.headings = { ...this.headings, isUnderLimits: !SAYS.resultsHeading.test(text) };
    if (this.isCaption(text)) this.headings = { ...this.headings, caption: text };
  }

  private open(section: Section, title: string): void {
    if (this.headings.section !== 'laboratory') this.#interrupted = this.headings;
    this.headings = { section, title, caption: title, isUnderLimits: SAYS.limitsHeading.test(title) };
  }

  /** "DFS function: none" and "Bluetooth version: 5.0" describe the product, and head nothing. */
  private featureIn(text: string): string | undefined {
    return this.headings.section === 'product' ? KEY.exec(text)?.[1] : undefined;
  }

  private sectionOpenedBy(text: string): Section | undefined {
    const [section] = keysMatching(SECTIONS, text);
    if (!section || SECTIONS[section].test(this.featureIn(text) ?? '')) return undefined;
    return section !== 'power' && SETTING.test(text) && !NUMBERED.test(text) ? undefined : section;
  }

  private isCaption(text: string): boolean {
    if (LISTED_RANGE.test(text) || (this.featureIn(text) && !SAYS.antenna.test(text))) return false;
    return (
      radiosIn(text).length + bandsNamedIn(text).length > 0 || bandNumberIn(text) !== undefined || SAYS.chain.test(text)
    );
  }
}
