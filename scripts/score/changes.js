// The ways in which the stress test makes a right exhibit unfamiliar or faulty.
import { digitsOf, wholeNumber } from './matching.js';

/** Units, mathematics, and the small words that a sentence's sense turns on. */
const KEPT_WORDS = new Set(
  `dbm dbi dbd dbw dbuv dbµv ghz mhz khz watt watts milliwatt milliwatts meter meters metre metres
  centimeter centimeters centimetre centimetres millimeter millimeters millimetre millimetres
  log sqrt root square squared frac text mathrm times cdot left right sup sub plus minus per
  the and not non nor neither than less below under above more for are was with`.split(/\s+/),
);
/** Three letters or more that are no part of a name with digits, a LaTeX command, a tag or a unit. */
const WORD = /(?<![\p{L}\d\\</&])[A-Za-z]{3,}(?![\p{L}\d])/gu;
const PLANTING_TRIES = 20;

/** Each replacement is as long as its word and in its letter case, so that columns stay aligned. */
function withUnknownWords(text, sharePercent, random) {
  const replacements = new Map();
  const nonsenseFor = (word) => [...word].map((_, index) => random.pick(index % 2 ? 'aeiou' : 'bkvzjqxw'));
  return text.replace(WORD, (word) => {
    const key = word.toLowerCase();
    if (!replacements.has(key)) {
      replacements.set(key, !KEPT_WORDS.has(key) && random.below(100) < sharePercent && nonsenseFor(key));
    }
    const letters = replacements.get(key);
    if (!letters) return word;
    return letters.map((letter, index) => (word[index] === key[index] ? letter : letter.toUpperCase())).join('');
  });
}

/** Blanks 5% to 20% of the lines in one run, as if they were a picture that could not be read. */
function withGap(text, random) {
  const lines = text.split('\n');
  const length = Math.ceil((lines.length * (5 + random.below(16))) / 100);
  const start = random.below(lines.length - length + 1);
  return lines.fill('', start, start + length).join('\n');
}

const valueOf = (digits) => Number(digits.replace(',', '.'));
const withDigit = (digits, index, digit) => `${digits.slice(0, index)}${digit}${digits.slice(index + 1)}`;

/** Wrong by more than 10% and more than rounding: a slip in the first digit, or a figure left from other inputs. */
function miswritten(digits, random) {
  const value = valueOf(digits);
  const decimals = digits.split(/[.,]/)[1]?.length ?? 0;
  const factor = (115 + random.below(70)) / 100;
  const stale = (value * random.pick([factor, 1 / factor])).toFixed(decimals);
  const wrong = random.pick([
    withDigit(digits, digits.search(/[1-9]/), 1 + random.below(9)),
    digits.includes(',') ? stale.replace('.', ',') : stale,
  ]);
  const error = Math.abs(valueOf(wrong) - value);
  return error > 0.1 * value && error > 3.5 * 10 ** -decimals && wrong.length === digits.length ? wrong : undefined;
}

/** The first significant digit, or the second of three or more, is out by 3 or 4. */
function mistyped(digits, random) {
  const first = digits.search(/[1-9]/);
  const significant = [...digits.matchAll(/\d/g)].filter(({ index }) => index >= first);
  const { 0: digit, index } = significant[significant.length >= 3 ? random.below(2) : 0];
  const step = 3 + random.below(2);
  return withDigit(digits, index, Number(digit) + (Number(digit) <= 5 ? step : -step));
}

/** Spoils one derived number that stands only once in its line. Gives nothing if none lends itself. */
function withError(text, labels, spoil, random) {
  const lines = text.split('\n');
  const candidates = labels.agree.filter(({ line, stated }) => line && /[1-9]/.test(digitsOf(stated) ?? ''));
  for (let tries = 0; tries < PLANTING_TRIES && candidates.length > 0; tries++) {
    const label = random.pick(candidates);
    const digits = digitsOf(label.stated);
    const around = lines[label.line - 1].split(wholeNumber(digits));
    const stated = around.length === 2 && spoil(digits, random);
    if (stated) {
      return { text: lines.with(label.line - 1, around.join(stated)).join('\n'), planted: { ...label, stated } };
    }
  }
  return undefined;
}

/** Each gives the changed `text`, and the label of the error if it `planted` one. */
export const CHANGES = {
  plain: ({ text }) => ({ text }),
  reworded: ({ text }, random) => ({ text: withUnknownWords(text, 25, random) }),
  wordless: ({ text }, random) => ({ text: withUnknownWords(text, 100, random) }),
  gap: ({ text }, random) => ({ text: withGap(text, random) }),
  mistyped: ({ text, labels }, random) => withError(text, labels, mistyped, random),
  faulty: ({ text, labels }, random) => withError(text, labels, miswritten, random),
  'faulty-reworded': ({ text, labels }, random) =>
    withError(withUnknownWords(text, 25, random), labels, miswritten, random),
};
