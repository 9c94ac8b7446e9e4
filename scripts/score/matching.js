// Matches what rfaudit reports with what the labels say.

/** A printed number's digits, without sign, spacing or exponent. */
export const digitsOf = (text) =>
  String(text)
    .replace(/\s/g, '')
    .match(/\d*[.,]?\d+(?:[.,]\d+)*/)?.[0];

/** Matches these digits where they are not part of a longer number. */
export const wholeNumber = (digits) => new RegExp(`(?<![\\d.,])${digits.replaceAll('.', '\\.')}(?![.,]?\\d)`);

/** With no `placeUnit`, the digits alone decide. */
export const isCheckOf = ({ stated }, label, placeUnit) =>
  digitsOf(stated.text) === digitsOf(label.stated) && (!placeUnit || stated[placeUnit] === label[placeUnit]);

export const agreementsOf = ({ checks }) => checks.filter(({ outcome }) => outcome === 'agree');
export const mismatchesOf = ({ checks }) => checks.filter(({ outcome }) => outcome === 'mismatch');
export const doubtsOf = ({ checks }) => checks.filter(({ doubtful }) => doubtful);

/** The first objection to a conclusion that the labels uphold. */
export function falseObjectionOf({ conclusion }, labels) {
  const isDue = labels.objection || labels.wrong.some(({ flipsVerdict }) => flipsVerdict);
  return isDue ? undefined : conclusion?.objections[0];
}

/** For each label, whether one of the findings matches it. A finding serves one label only. */
export function matchEachOnce(labels, findings, matches) {
  const unused = [...findings];
  return labels.map((label) => {
    const index = unused.findIndex((finding) => matches(finding, label));
    if (index >= 0) unused.splice(index, 1);
    return { label, isMatched: index >= 0 };
  });
}
