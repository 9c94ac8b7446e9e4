import { expect, test } from '@jest/globals';
import { isTextEnough, selectFactPages } from '../../src/filing/pages.js';
import { manual, report, sheet } from './documents.js';

const POWERS = 'Conducted output power (dBm) 2412 15.11 30.0 2437 15.87 30.0 2462 15.21 30.0';
const PLOT = 'Ref 20.00 dBm Center 2.437 GHz Span 30.00 MHz SWT 2.5 ms';
const SPURIOUS = 'Spurious emissions 4874.0 45.1 54.0 7311.0 44.2 54.0';

test('of a long report, only the cover and the pages that can hold a fact are laid out', () => {
  const pages = [
    report(),
    '',
    '',
    'Operating frequency: 2412-2462 MHz',
    'Test equipment',
    POWERS,
    PLOT,
    ...Array<string>(200).fill(SPURIOUS),
    'The antenna gain is 2 dBi.',
  ];
  expect(selectFactPages(pages)).toEqual([1, 2, 3, 4, 6, 208]);
});

test.each([
  ['a sheet with its gain', [sheet('Peak gain: 2.1 dBi'), ''], true],
  ['a sheet without', [sheet(), ''], false],
  ['a manual with its distance', [manual('Keep the antenna 20 cm away from your body.'), ''], true],
  ['a manual without', [manual(), ''], false],
  ['a report with its results', [report(), POWERS, ''], true],
  ['a report without', [report(), ''], false],
  ['a report whose exposure section may be a picture', [report('9 RF exposure'), POWERS, ''], false],
  ['an exhibit', ['RF Exposure Evaluation', POWERS, ''], false],
  ['a scan', ['', ''], false],
])('OCR is spared only where the typed text is enough: %s', (_, pages, isEnough) => {
  expect(isTextEnough(pages)).toBe(isEnough);
});
