/** Chooses the few pages of a companion that can hold a fact, so that the rest are never laid out. */
import { COVER_PAGES, kindByWords } from './profile.js';
import { SAYS, SECTIONS, TITLES } from './vocabulary.js';

/** A product's description comes before its tests. */
const DESCRIPTION_PAGES = 15;
const GAIN = /\d\s*dB[id]|\(dB[id]\)|gain[^.]{0,40}\d\s*dB\b/i;
const POWER_UNIT = /dBm|\bm?W\b|\dm?W\b|watts/i;
const STATED_POWER = /power[^.]{0,40}:\s*-?\d+\.\d+\s*(?:dBm|mW)/i;
const FREQUENCY = /[MG]Hz|kHz/i;
const LENGTH = /[\d(]\)?\s*(?:[cm]?m\b|centimet|millimet|met(?:er|re)|inch|in\b|feet|foot|ft\b)/i;
const FIELD_STRENGTH = /dB\s?\(?[µμu]V/i;
/** The rules under which a transmitter is measured by its field, not its power. */
const FIELD_RULES = /15\.2(?:2[3579]|3[1569]|45|49)\b/;
const DECIMAL = /\d\.\d/g;
const MIN_TABLE_DECIMALS = 6;
/** The settings that an analyser prints on each plot. */
const PLOT = /\b(?:SWT|Sweep|Span)\b.*\b(?:Center|Start)\b|\b(?:Center|Start)\b.*\b(?:SWT|Sweep|Span)\b/s;
/** A leader that ends in a page number. One that ends in a colon leads to a value. */
const CONTENTS_ENTRY = /\.{8} ?\d{1,3}(?![\d.,]| ?dB)/g;
const MIN_CONTENTS_ENTRIES = 4;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

const holdsResults = (text: string): boolean =>
  countOf(DECIMAL, text) >= MIN_TABLE_DECIMALS && (SECTIONS.power.test(text) || FIELD_STRENGTH.test(text));

function reportPages(pageTexts: readonly string[]): boolean[] {
  const measuresField = pageTexts.slice(0, DESCRIPTION_PAGES).some((text) => FIELD_RULES.test(text));
  let isInPowerSection = false;
  return pageTexts.map((text, index) => {
    if (countOf(CONTENTS_ENTRY, text) >= MIN_CONTENTS_ENTRIES) return index < COVER_PAGES;
    const namesPower = SECTIONS.power.test(text);
    // The last row of a table may stand alone on its page.
    const continuesPower = isInPowerSection && countOf(DECIMAL, text) > 0;
    isInPowerSection = namesPower || (continuesPower && !SECTIONS['other-test'].test(text));
    if (index < COVER_PAGES) return true;
    if (PLOT.test(text) && !/\b(?:limit|pass|verdict)\b/i.test(text)) return (isInPowerSection = false);
    return (
      namesPower ||
      STATED_POWER.test(text) ||
      continuesPower ||
      (GAIN.test(text) && SAYS.antenna.test(text)) ||
      (index < DESCRIPTION_PAGES &&
        FREQUENCY.test(text) &&
        (SAYS.operatingBand.test(text) || SECTIONS.product.test(text))) ||
      (measuresField && FIELD_STRENGTH.test(text))
    );
  });
}

const holdsSeparation = (text: string): boolean =>
  LENGTH.test(text) && SAYS.person.test(text) && (SAYS.separation.test(text) || SECTIONS.exposure.test(text));

const holdsManualFact = (text: string): boolean =>
  /FCC[ -]?ID|dB[mid]/i.test(text) ||
  holdsSeparation(text) ||
  (POWER_UNIT.test(text) && SAYS.outputPower.test(text)) ||
  (FREQUENCY.test(text) && SAYS.frequency.test(text));

/** The 1-based pages to lay out, beside those that the exhibit's audit chooses. */
export function selectFactPages(pageTexts: readonly string[]): number[] {
  const kind = kindByWords(pageTexts);
  const isWanted =
    kind === 'test-report'
      ? reportPages(pageTexts)
      : pageTexts.map((text, index) => {
          if (kind === 'manual') return holdsManualFact(text);
          if (kind === 'antenna') return SAYS.gain.test(text) || GAIN.test(text);
          return kind === 'grant' || index < COVER_PAGES;
        });
  return isWanted.flatMap((wanted, index) => (wanted ? index + 1 : []));
}

/**
 * Whether a companion's typed text already gives what it is read for. Its pictures are then plots and photographs, of
 * which OCR would take many times as long as all the rest.
 */
export function isTextEnough(pageTexts: readonly string[]): boolean {
  switch (kindByWords(pageTexts)) {
    case 'antenna':
      return pageTexts.some((text) => GAIN.test(text) && /\d\.\d/.test(text));
    case 'manual':
      return pageTexts.some((text) => holdsSeparation(text) && SAYS.exposure.test(text));
    case 'test-report':
      // A section on exposure is audited, and may be a picture.
      return !pageTexts.some((text) => TITLES.exposure.test(text)) && pageTexts.some(holdsResults);
    default:
      return false;
  }
}
