// Prints each document in scripts/samples/ to a PDF in samples/.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.js';

const SOURCES = new URL('samples/', import.meta.url);
const SAMPLES = new URL('../samples/', import.meta.url);

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  for (const name of readdirSync(SOURCES, { recursive: true }).filter((file) => file.endsWith('.html'))) {
    const path = fileURLToPath(new URL(name.replace(/html$/, 'pdf'), SAMPLES));
    await page.goto(new URL(name, SOURCES).href);
    await page.pdf({ path, preferCSSPageSize: true, printBackground: true });
    console.log(path);
  }
} finally {
  await browser.close();
}
