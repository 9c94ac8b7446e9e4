import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { exhibit, filingsOf, grant, ID, manual, mpe, mpeRows, outcomes, report, sheet } from './documents.js';

const EXHIBIT = mpe(['Wi-Fi', '2437', 16, 2]);
const REPORT = report('Operating frequency: 2412 - 2462 MHz', 'Antenna gain: 3.5 dBi');
const GRANT = grant(['15C   2412.0 - 2462.0   0.03'], 'Output power is conducted.');
const OTHER_ID = '2XMPL-B2';
const ofOther = (text: string) => text.replace(ID, OTHER_ID);

async function groups(files: Record<string, string>) {
  return (await filingsOf(files)).map(({ fccId, documents }) => [fccId, ...documents.map(({ path }) => path)]);
}

test('a kind comes from the content', async () => {
  const kinds = {
    exhibit: EXHIBIT,
    'test-report': REPORT,
    grant: GRANT,
    manual: manual('RF exposure: keep 20 cm away from your body.'),
    antenna: sheet('Peak gain: 2 dBi'),
    other: 'Dear Sir,\n\nWe ask that the user manual and the RF exposure report be held confidential.\n\nSincerely',
  };
  const [filing] = await filingsOf(
    Object.fromEntries(Object.values(kinds).map((text, index) => [`${index}.txt`, text])),
  );
  expect(filing!.documents.map(({ kind }) => kind)).toEqual(Object.keys(kinds));
});

test('documents belong together by their own FCC ID, across folders', async () => {
  const borrowing = ofOther(REPORT).replace('FCC ID', `Contains FCC ID: ${ID}\n\nFCC ID`);
  expect(await groups({ 'a/1': EXHIBIT, 'a/2': ofOther(EXHIBIT), 'b/1': borrowing, 'b/2': GRANT })).toEqual([
    [ID, 'a/1', 'b/2'],
    [OTHER_ID, 'a/2', 'b/1'],
  ]);
});

test("a document with no ID joins its folder's one exhibit, or the only filing around it", async () => {
  const files = {
    'x/a/1': EXHIBIT,
    'x/a/2': manual(),
    'x/a/sheets/1': sheet(),
    'x/b/1': ofOther(EXHIBIT),
    'x/c/1': manual(),
  };
  expect(await groups(files)).toEqual([
    [ID, 'x/a/1', 'x/a/2', 'x/a/sheets/1'],
    [OTHER_ID, 'x/b/1'],
    [undefined, 'x/c/1'],
  ]);
});

test('it joins neither of two exhibits', async () => {
  expect(await groups({ 1: EXHIBIT, 2: ofOther(EXHIBIT), 3: manual() })).toEqual([
    [ID, '1'],
    [OTHER_ID, '2'],
    [undefined, '3'],
  ]);
});

test("companions that agree on another ID conflict with the folder's exhibit", async () => {
  expect(await outcomes('identity', EXHIBIT, ofOther(REPORT), ofOther(GRANT))).toEqual(
    Array(2).fill(`identity ${OTHER_ID} conflict`),
  );
});

test("a module's report is no part of its host's filing, and alone it proves nothing", async () => {
  expect(await groups({ 1: EXHIBIT, 2: GRANT, 3: ofOther(REPORT) })).toEqual([
    [ID, '1', '2'],
    [OTHER_ID, '3'],
  ]);
  const host = exhibit(`Contains FCC ID: ${OTHER_ID}`, mpeRows([['Wi-Fi', '2437', 16, 2]]));
  expect(await outcomes('identity gain', host, ofOther(REPORT))).toEqual([
    'gain 3.5 doubt unsure-reading',
    `identity ${OTHER_ID} doubt unsure-reading`,
  ]);
});

test("a report's own section on exposure serves as the exhibit, and confirms nothing", async () => {
  const holding = `${REPORT}\n9 RF exposure\n\nMPE limits of 47 CFR 1.1310 apply.\n\n${mpeRows([['Wi-Fi', '2437', 16, 2]])}`;
  expect(await outcomes('power gain', holding)).toEqual(['gain 3.5 conflict']);
});

test('the order of the documents changes no outcome', async () => {
  const texts = [
    EXHIBIT,
    REPORT,
    GRANT,
    manual('Keep the antenna 10 cm away from your body.'),
    sheet('Peak gain: 2 dBi'),
  ];
  const topics = 'power gain frequency distance identity';
  const expected = await outcomes(topics, ...texts);
  expect(expected).toEqual(expect.arrayContaining(['distance 10 conflict', 'gain 3.5 conflict']));
  const isSame = async (shuffled: string[]) => expect(await outcomes(topics, ...shuffled)).toEqual(expected);
  await fc.assert(fc.asyncProperty(fc.shuffledSubarray(texts, { minLength: texts.length }), isSame), {
    seed: 12,
    numRuns: 10,
  });
});

test('an exhibit with no ID joins no companion in a folder of several products', async () => {
  const nameless = EXHIBIT.replace(`FCC ID: ${ID}`, '');
  const files = { 1: nameless, 2: ofOther(EXHIBIT), 3: EXHIBIT.replace(ID, '2XMPL-C3'), 4: GRANT };
  expect(await groups(files)).toContainEqual([undefined, '1']);
  expect(await groups({ 1: nameless, 4: GRANT })).toEqual([[ID, '1', '4']]);
});

test("another country's evaluation does not cover for the exhibit", async () => {
  const european = `RF Exposure Assessment to EN 62311\n\n${mpeRows([['Wi-Fi', '2437', 16, 4]])}\n`;
  expect(await outcomes('gain', EXHIBIT, european, REPORT)).toEqual(['gain 3.5 conflict']);
});
