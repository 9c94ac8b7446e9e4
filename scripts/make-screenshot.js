// Makes docs/report.png from a sample's report, and docs/browser-edition.png. Build first.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SAMPLE = 'samples/body-camera-verdict-reversed.pdf';
const VIEWPORT = { width: 1060, height: 720 };
const MARGIN_PX = 10;

const folder = mkdtempSync(join(tmpdir(), 'rfaudit-screenshot-'));
const browser = await launchChromium();
try {
  // The exit code says only that the sample is faulty.
  await new Promise((resolve) => {
    execFile(process.execPath, ['dist/cli/main.js', SAMPLE, '--html', folder], { cwd: ROOT }, resolve);
  });
  const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await page.click('#documents tbody a');
  await page.waitForSelector('header .copy button');
  const { y, height } = await page.locator('#discrepancy-1').boundingBox();
  const clip = { x: 0, y: 0, width: VIEWPORT.width, height: y + height + MARGIN_PX };
  await page.screenshot({ path: join(ROOT, 'docs', 'report.png'), fullPage: true, clip });

  const edition = await browser.newPage({ viewport: { width: 900, height: 630 } });
  await edition.goto(pathToFileURL(join(ROOT, 'dist', 'rfaudit.html')).href);
  await edition.screenshot({ path: join(ROOT, 'docs', 'browser-edition.png') });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
