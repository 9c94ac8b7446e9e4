/** The wrong number is printed in magenta, so a screenshot tells where it is without asking rfaudit. */
import { expect, test } from '@jest/globals';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { Locator } from 'playwright-core';
import { auditBytes } from '../../src/pipeline/audit.js';
import { openPageOf, page } from './harness.js';

const EXHIBIT = `
  <h1>RF exposure evaluation</h1>
  <p>FCC ID: 2XMPL-TURN1. The power density is compared with the MPE limit of 47 CFR 1.1310.</p>
  <table border cellpadding="8" style="border-collapse: collapse">
    <tr><th>Frequency (MHz)<th>EIRP (mW)<th>Distance (cm)<th>Power density (mW/cm²)<th>Limit (mW/cm²)
    <tr><td>2412<td>100.00<td>20<td>0.0199<td>1.0
    <tr><td>2437<td>200.00<td>20<td><span style="color: magenta">0.3979</span><td>1.0
    <tr><td>2462<td>300.00<td>20<td>0.0597<td>1.0
  </table>`;

async function printExhibit(landscape: boolean, textDegrees: number, pageDegrees: number) {
  const style = `width: 17cm; height: 17cm; font: 12pt sans-serif; rotate: ${textDegrees}deg`;
  await page.setContent(`<div style="${style}">${EXHIBIT}</div>`);
  const pdf = (await page.pdf({ format: 'A4', landscape })).toString('latin1');
  // Chromium writes no /Rotate. It takes the room of the obsolete /ProcSet, so that the file's offsets stay right.
  const turned = pdf.replace(/\/Resources <<\/ProcSet \[.*\]/, ({ length }) =>
    `/Rotate ${pageDegrees} /Resources <<`.padEnd(length),
  );
  expect(turned.includes('/Rotate')).toBe(true);
  return Buffer.from(turned, 'latin1');
}

async function magentaBox(picture: Locator) {
  const image = await loadImage(await picture.screenshot({ style: '.mark { visibility: hidden }' }));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const [xs, ys]: [number[], number[]] = [[], []];
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    const [red, green, blue] = [data[4 * pixel]!, data[4 * pixel + 1]!, data[4 * pixel + 2]!];
    if (Math.min(red, blue) - green < 70) continue;
    xs.push(pixel % image.width);
    ys.push(Math.floor(pixel / image.width));
  }
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

test.each([
  ['a portrait page', false, 0, 0],
  ['a landscape page', true, 0, 0],
  ['a page that the viewer turns upright', false, 270, 90],
  ['a page turned clockwise', false, 0, 90],
  ['a page turned anticlockwise', true, 0, 270],
  ['a page upside down', false, 0, 180],
  ['a table set sideways', false, 270, 0],
])('the highlight fits the wrong number on %s', async (_, landscape, textDegrees, pageDegrees) => {
  const bytes = await printExhibit(landscape, textDegrees, pageDegrees);
  await openPageOf(await auditBytes(bytes, 'turned.pdf'), bytes);
  for (const where of ['.crop', '.sheet']) {
    const picture = page.locator(`${where} svg:has(.wrong)`);
    const ink = await magentaBox(picture);
    const frame = (await picture.boundingBox())!;
    const mark = (await picture.locator('.wrong rect').boundingBox())!;
    const [left, top] = [mark.x - frame.x, mark.y - frame.y];
    const gaps = [ink.left - left, ink.top - top, left + mark.width - ink.right, top + mark.height - ink.bottom];
    expect(Math.min(...gaps)).toBeGreaterThan(0);
    expect(Math.max(...gaps)).toBeLessThan(16);
    // A page that lies on its side is turned.
    expect(mark.width).toBeGreaterThan(mark.height);
  }
  // On a page that is the right way up, the first row stands above the second.
  const topOf = async (text: string) => (await page.locator(`.sheet [aria-label^="${text}"]`).boundingBox())!.y;
  expect(await topOf('0.0199')).toBeLessThan(await topOf('0.3979'));
});
