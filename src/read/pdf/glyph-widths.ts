/** Typical advance widths in ems, between those of Arial and Times. Only their proportions matter. */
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
const FIRST_FULL_WIDTH_CHARACTER = '\u2e80';
const FIRST_PRIVATE_USE_CHARACTER = '\ue000';
const FIRST_FULL_WIDTH_FORM = '\uf900';

const WIDTHS_EM = new Map(
  WIDTH_CLASSES.flatMap(([widthEm, characters]) => [...characters].map((character) => [character, widthEm] as const)),
);

function isFullWidth(character: string): boolean {
  const isPrivateUse = character >= FIRST_PRIVATE_USE_CHARACTER && character < FIRST_FULL_WIDTH_FORM;
  return character >= FIRST_FULL_WIDTH_CHARACTER && !isPrivateUse;
}

/** pdf.js gives the width of a whole run of text only; this shares it out among the words. */
export function estimateWidthEm(text: string, isMonospace: boolean): number {
  let widthEm = 0;
  for (const character of text) {
    if (isFullWidth(character)) widthEm += 1;
    else widthEm += (isMonospace ? undefined : WIDTHS_EM.get(character)) ?? USUAL_WIDTH_EM;
  }
  return widthEm;
}
