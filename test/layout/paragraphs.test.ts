import { describe, expect, test } from '@jest/globals';
import { layOut } from '../../src/layout/index.js';
import { layOutText, paragraphsIn, pdfPage, typeset } from './helpers.js';

describe('lines', () => {
  test('blank lines end a paragraph, and a wide gap is a tab', () => {
    expect(paragraphsIn(layOutText('Gain:    2 dBi', 'next', '', 'last'))).toEqual(['Gain:\t2 dBi\nnext', 'last']);
  });

  test('a floating exponent in a paragraph of text stays where it is', () => {
    expect(paragraphsIn(layOutText('           2', 'S = 1 mW/cm'))).toEqual(['2\nS = 1 mW/cm']);
  });

  test.each([
    ['a superscript', '2', 98, '20^2 cm'],
    ['a compound superscript', '1/2', 98, '20^(1/2) cm'],
    ['a subscript', 'th', 105, '20th cm'],
  ])('%s is attached', (_, script, top, expected) => {
    const end = 110 + script.length * 3;
    const page = pdfPage([typeset('20', 100, 100), typeset(script, 110, top, 6), typeset('cm', end + 2.5, 100)]);
    expect(paragraphsIn(layOut([page]))).toEqual([expected]);
  });

  test('the ragged boxes of OCR make one line', () => {
    const words = [typeset('Max', 100, 100), typeset('power', 119, 103), typeset('is', 148, 101, 8)];
    expect(paragraphsIn(layOut([pdfPage(words, { origin: 'ocr' })]))).toEqual(['Max power is']);
  });
});

describe('places', () => {
  test('in text, the line and column of the first character', () => {
    const { passage } = layOutText('', 'So $\\sqrt{2.412}=1.553$')[0]!;
    const placeOf = (text: string) => passage.placeOf(passage.text.indexOf(text), passage.text.indexOf(text) + 5);
    expect(placeOf('2.412')).toEqual({ line: 2, column: 11 });
    expect(placeOf('1.553')).toEqual({ line: 2, column: 18 });
  });

  // "12" stands from x = 120 to 150 of 600, and from y = 200 to 230 of 800.
  test.each([
    [{}, { left: 0.2, right: 0.25, top: 0.25, bottom: 0.2875 }],
    [{ turnsToDisplay: 1 as const }, { left: 0.7125, right: 0.75, top: 0.2, bottom: 0.25 }],
    [{ skewRad: Math.PI }, { left: 0.75, right: 0.8, top: 0.7125, bottom: 0.75 }],
  ])('in a PDF, the part of the word on the page as displayed: %j', (display, box) => {
    const { passage } = layOut([pdfPage([typeset('P=12mW', 90, 200, 30)], display)])[0]!;
    expect(passage.placeOf(2, 4)).toEqual({ page: 1, box });
  });

  test('the lowest confidence of the words asked for', () => {
    const words = typeset('1 2 3', 100, 100).map((word, index) => ({ ...word, ocrConfidence: [0.2, 0.9, 0.7][index] }));
    expect(layOut([pdfPage([words], { origin: 'ocr' })])[0]!.passage.placeOf(2, 5).ocrConfidence).toBe(0.7);
  });
});

describe('running headers', () => {
  const pagesWith = (topLine: string) =>
    [1, 2].map((number) =>
      pdfPage([typeset(topLine, 50, 30), typeset('Body', 50, 300), typeset(`Page ${number} of 2`, 50, 770)], {
        number,
      }),
    );

  test('are marked as repeats after their first sight', () => {
    const repeats = layOut(pagesWith('Report R-17')).filter((block) => block.isRepeat);
    expect(repeats.map(({ passage }) => passage.text)).toEqual(['Report R-17', 'Page 2 of 2']);
    expect(paragraphsIn(layOut(pagesWith('Report R-17')))).toEqual(['Report R-17', 'Body', 'Page 1 of 2', 'Body']);
  });

  test('include a bare number only if it counts the pages', () => {
    expect(paragraphsIn(layOutText('a', '7', '\fb', '8'))).toEqual(['a\n7', 'b']);
    expect(paragraphsIn(layOutText('a', '7', '\fb', '20'))).toEqual(['a\n7', 'b\n20']);
  });

  test('never include a stated amount', () => {
    expect(paragraphsIn(layOut(pagesWith('Gain: 2 dBi'))).filter((text) => text === 'Gain: 2 dBi')).toHaveLength(2);
  });
});
