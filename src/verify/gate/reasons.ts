/** Why a number went unchecked. The ids are published as `reasonId`, and never change. */

/** What stands between a misfit and its proof, as a clause. */
export const UNCERTAINTIES = {
  'unsure-reading': 'OCR was not sure of a figure, so compare it with the page',
  'assumed-input': 'an input was not found, and had to be assumed',
  'chosen-input': 'the document offers several figures for an input, and does not say which is meant',
  'repaired-notation': 'signs were lost from its equation, and had to be restored',
  'rebuilt-columns': 'its table had lost its columns, and they had to be rebuilt',
  'unnamed-number': 'its label does not say what it is, so that was inferred from its unit and its place',
  'unclear-formula': 'the labels do not say that it is worked out this way',
  'other-reading': 'another reading of its inputs, or another rounding, gives the printed figure',
  'other-distance': 'it would be right at another round distance than the one that was found',
  'unexplained-neighbour': 'a number beside it is unexplained, and may enter into it',
  'series-unexplained': 'none of the rows fits, so the table may follow a formula that rfaudit does not know',
  'unclear-category': 'the exhibit does not say which category of limit holds for this device',
  'unclear-power': 'the labels do not say which of the powers counts',
  'unclear-pairing': 'the exhibit does not itself set these figures against each other',
  'unclear-spacing': 'the exhibit does not say how far apart the antennas are',
  'no-claim': 'no statement of the verdict was found',
  'outside-range': 'the test is used outside its range',
} as const;

export type Uncertainty = keyof typeof UNCERTAINTIES;

/** Why no reading of a number was found, in full sentences. */
export const GAPS = {
  'unplaced-number': 'It stands in a table whose columns could not be told apart.',
  'unknown-quantity': 'Its label names no quantity that rfaudit knows, and no known formula gives it.',
  'unknown-unit': 'Its unit is not one that rfaudit knows.',
  'formula-error': 'The cell shows a spreadsheet error in place of a number.',
  'missing-input': 'It could not be recomputed, because an input could not be found.',
  'no-limit': 'The rule gives no such limit at this frequency and distance, so there is nothing to compare it with.',
  'no-reading': 'It follows from none of the figures found, and which of them it is meant to follow from is unclear.',
  'radio-not-assessed': 'No result was found for this radio, and none could be worked out from what the exhibit gives.',
} as const;

export type Gap = keyof typeof GAPS;
