import { describe, expect, test } from '@jest/globals';
import { layOutText, paragraphsIn, tablesIn } from './helpers.js';

const tableOf = (...lines: string[]) => tablesIn(layOutText(...lines)).flat();

describe('delimited tables', () => {
  test.each([
    ['tabs', 'Mode\tMHz\tmW\nBT\t\t1.5\nLE\t2480'],
    ['indented tabs', '\tMode\tMHz\tmW\n\tBT\t\t1.5\n\tLE\t2480'],
    ['pipes', '| Mode | MHz | mW |\n|:--|--:|---|\n| BT | | **1.5** |\n| LE | 2480 |'],
    ['drawn boxes', '│Mode│MHz │mW │\n├────┼────┼───┤\n│BT  │    │1.5│\n│LE  │2480│   │'],
    ['blank rows', 'Mode\tMHz\tmW\n\nBT\t\t1.5\n\t\t\nLE\t2480\t'],
    ['HTML', '<table><tr><th>Mode<th>MHz<th>mW</tr>\n<tr><td>BT</td><td></td><td>1.5</td><tr><td>LE<td>2480</table>'],
  ])('%s', (_, text) => {
    expect(tableOf(text)).toEqual(['Mode|MHz|mW', 'BT||1.5', 'LE|2480|']);
  });

  test('spans in HTML', () => {
    const html = '<table><tr><td rowspan="2">MHz<td colspan=2>Power<tr><td>dBm<td>mW<tr><td>915<td>0<td>1</table>';
    expect(tableOf(html)).toEqual(['MHz|Power|<', '^|dBm|mW', '915|0|1']);
  });

  test('a heading spans the empty cells over its subheadings', () => {
    expect(tableOf('MHz\tPower\t', '\tdBm\tmW', '915\t0\t1')).toEqual(['MHz|Power|<', '|dBm|mW', '915|0|1']);
  });

  test('tabs typed until the columns line up', () => {
    expect(tableOf('Frequency\tPower\tGain', '915\t\t0\t1')).toEqual(['Frequency|Power|Gain', '915|0|1']);
  });
});

describe('aligned tables', () => {
  test('stacked and spanning headings, under a title', () => {
    const blocks = layOutText(
      '2.1 Results',
      '                  Tune-up power       Antenna',
      'Frequency                              Gain',
      '  (MHz)          (dBm)      (mW)       (dBi)',
      '',
      '  2 480         13 ± 1     25.12        < 5',
    );
    expect(paragraphsIn(blocks)).toEqual(['2.1 Results']);
    expect(tablesIn(blocks)).toEqual([
      ['Frequency (MHz)|Tune-up power|<|Antenna Gain (dBi)', '^|(dBm)|(mW)|^', '2 480|13 ± 1|25.12|< 5'],
    ]);
  });

  test('headings and numbers only a space apart', () => {
    expect(
      tableOf('Channel Distance Result   Limit', '  2402     5     0.48 3.0', '  2480     5     0.65      3.0')[0],
    ).toBe('Channel|Distance|Result|Limit');
    expect(tableOf('Mode    dBm   mW', 'BT      10.0 10.00')).toEqual(['Mode|dBm|mW', 'BT|10.0|10.00']);
  });

  test('a cell in the middle of its rows spans them, and a lone line is a band', () => {
    expect(
      tableOf(
        'Mode     MHz     Gain    mW',
        '         2412            10',
        '11b              2.0',
        '         2462            11',
        '         2412            12',
        '11g      2437    3.0     13',
        '         2462            14',
        '             Bluetooth',
        'LE       2402    1.0     15',
      ),
    ).toEqual([
      'Mode|MHz|Gain|mW',
      '11b|2412|2.0|10',
      '^|2462|^|11',
      '11g|2412|3.0|12',
      '^|2437|^|13',
      '^|2462|^|14',
      'Bluetooth|<|<|<',
      'LE|2402|1.0|15',
    ]);
  });

  test('a number missing from one row is not borrowed from another', () => {
    expect(tableOf('MHz     dBm    mW', '2402    0      1', '2440    10     10', '2480    20').at(-1)).toBe('2480|20|');
  });

  test('cells wrapped round their row, and a floating exponent', () => {
    expect(
      tableOf(
        '                                    2',
        'Band        mW     Gain     S (mW/cm )',
        '2402 to            2.350',
        '            5.5               0.003',
        '2480 MHz         (3.71dBi)',
      ),
    ).toEqual(['Band|mW|Gain|S (mW/cm^2)', '2402 to 2480 MHz|5.5|2.350 (3.71dBi)|0.003']);
  });

  test('rows go on after a form feed', () => {
    expect(tableOf('MHz     dBm    mW', '2402    0      1', '\f  2480   10   10')).toEqual([
      'MHz|dBm|mW',
      '2402|0|1',
      '2480|10|10',
    ]);
  });
});

test.each([
  ['a label–value list', 'Antenna gain:     2   (dBi)\nDistance:        20   (cm)'],
  ['a list with tabs', 'Antenna gain\t2 dBi\nDistance\t20 cm'],
  ['indented text', '\tThe gain is 2 dBi.\n\tThe distance is 20 cm.'],
  ['values in two units', 'Power =    7.56 dBm    5.7 mW\nGain =     2.10 dBi    1.62'],
  ['a form', 'Frequency (MHz)   2437    Gain (dBi)   2.7\nCable loss (dB)    0.5    Gain (dBd)   0.5'],
  ['a flattened table', 'MHz\ndBm\n2402\n1.5\n\nMHz dBm mW 2402 0 1 2480 10 10'],
])('%s is no table', (_, text) => {
  expect(tableOf(text)).toEqual([]);
});

test('headings that are flush left keep their columns over numbers that are flush right', () => {
  const header = ['Mode', 'MHz', 'dBm', 'dBi', 'mW'].map((text) => text.padEnd(16)).join('');
  const row = (mode: string, ...numbers: string[]) =>
    mode.padEnd(15) + numbers.map((text) => text.padStart(16)).join('');
  const blocks = layOutText(header, row('BT', '2402', '3.0', '1', '2.51'), row('LE', '2480', '4.0', '1', '3.16'));
  expect(tablesIn(blocks)).toEqual([['Mode|MHz|dBm|dBi|mW', 'BT|2402|3.0|1|2.51', 'LE|2480|4.0|1|3.16']]);
});
