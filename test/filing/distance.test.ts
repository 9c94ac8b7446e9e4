import { expect, test } from '@jest/globals';
import { compare, exhibit, manual, mpeRows, outcomes } from './documents.js';

const at = (distanceCm: number, powerDbm = 16) => exhibit(mpeRows([['Wi-Fi', '2437', powerDbm, 2]], { distanceCm }));

test.each([
  [
    'This equipment should be installed and operated with minimum distance 20cm between the radiator & your body.',
    '20',
  ],
  [
    'To satisfy RF exposure requirements, a separation distance of 20 cm or more should be\nmaintained between the antenna of this device and persons.',
    '20',
  ],
  ['The antenna must be at least 7.9 inches (20 cm) from all persons.', '20'],
  ['Keep the antenna at least 8 in. away from your body.', '8'],
  ['For RF exposure, keep 0.2 m away from people.', '0.2'],
  ['RF exposure statement\n\nThe distance between user and product should be no less than 200 mm.', '200'],
])('%j is a separation', async (sentence, text) => {
  expect(await outcomes('distance', at(20), manual(sentence))).toEqual([`distance ${text} agree`]);
  expect(await outcomes('distance', at(30), manual(sentence))).toEqual([`distance ${text} conflict`]);
});

test.each([
  'Keep the microphone 5 cm away from your mouth.',
  'Persons with pacemakers should keep the transmitter at least 15 cm away.',
  'The user should keep 10 cm of clearance for ventilation.',
  'The sensor detects people at a distance of 10 cm.',
  'Keep a distance of 10 cm between the antenna and other antennas.',
  'Body size: 12 cm minimum.',
])('%j is no conflict', async (sentence) => {
  const comparisons = await compare(at(20), manual(sentence));
  expect(comparisons.map(({ outcome }) => outcome)).not.toContain('conflict');
  expect(comparisons.map(({ outcome }) => outcome)).not.toContain('agree');
});

test('of two distances, one that agrees leaves a doubt', async () => {
  const two = manual(
    'Keep the panel antenna 30 cm away from your body.',
    'Keep the whip antenna 20 cm away from your body.',
  );
  expect(await outcomes('distance', at(30), two)).toEqual(['distance 20 doubt several-distances']);
});

test("the FCC's distance is compared, and Canada's is not", async () => {
  const both = (fccCm: number, canadaCm: number) =>
    manual(
      `FCC: keep the antenna ${fccCm} cm away from your body.`,
      `ISED: keep the antenna ${canadaCm} cm away from your body.`,
    );
  expect(await outcomes('distance', at(30), both(30, 20))).toEqual(['distance 30 agree']);
  expect(await outcomes('distance', at(30), both(20, 30))).toEqual(['distance 20 conflict']);
});

test('a shorter distance can change the verdict', async () => {
  const [conflict] = await compare(at(50, 38), manual('Keep the antenna 20 cm away from your body.'));
  // 10 W over 4π × 20² cm².
  expect(conflict).toMatchObject({
    changesVerdict: true,
    expected: 20,
    reworking: { value: expect.closeTo(1.989, 3) },
  });
});
