// Starts the installed Chromium for the browser tests and the scripts that make samples and screenshots.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

export function launchChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const executablePath = process.env.CHROMIUM_PATH ?? onPath;
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH to the program.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
