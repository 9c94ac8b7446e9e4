import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { CLEAN, FAULTY, LETTER } from '../cli/harness.js';
import { scratchFolder } from '../scratch.js';
import { FAULTY_PDF } from '../support/documents.js';
import {
  choose,
  chooseFolder,
  command,
  drop,
  expectAccessible,
  follow,
  message,
  page,
  report,
  reportText,
  save,
  savedResults,
  setSetting,
} from './harness.js';

const outcomes = async () =>
  Object.fromEntries((await savedResults()).documents.map(({ path, status, error }) => [path, error ?? status]));

test('a bad file is named with its cause, and costs no other its result', async () => {
  await choose({
    'cut.pdf': FAULTY_PDF.subarray(0, 300),
    'empty.txt': '',
    'faulty.md': FAULTY,
    'letter.txt': LETTER,
    'report.csv': command(scratchFolder({ 'a.md': FAULTY }), 'a.md', '--format', 'csv'),
  });
  expect(await outcomes()).toEqual({
    'cut.pdf': expect.stringContaining('truncated'),
    'empty.txt': expect.stringContaining('empty'),
    'faulty.md': 'discrepancies',
    'letter.txt': 'no-exhibit',
    'report.csv': expect.stringContaining('a report that rfaudit wrote'),
  });
  expect(await report().locator('#unreadable').innerText()).toContain('cut.pdf');
});

test('a file past a limit is refused in the words of the setting, and is read once that is raised', async () => {
  const files = { 'large.md': FAULTY + '\n'.padStart(100).repeat(11_000) };
  await setSetting('Largest file', 1);
  await choose(files);
  expect(await reportText()).toMatch(/limit of 1 MB.*raise the setting “Largest file \(MB\)”/);

  await page.click('#new-audit');
  await setSetting('Largest file', 2);
  await choose(files);
  expect(await outcomes()).toEqual({ 'large.md': 'discrepancies' });
});

test('text that would use up the memory of the page is refused', async () => {
  await choose({ 'a.md': FAULTY, 'trace.csv': '2402,-40.1\n'.repeat(1e6) });
  expect(await outcomes()).toEqual({ 'a.md': 'discrepancies', 'trace.csv': expect.stringContaining('over 10 MB') });
});

test('a setting that is no positive number goes back to its default', async () => {
  await setSetting('Most pages', -3);
  await page.keyboard.press('Tab');
  expect(await page.getByLabel('Most pages').inputValue()).toBe('2000');
});

test('files that hang are stopped at the time limit', async () => {
  const folder = scratchFolder({ 'in/1-slow.md': FAULTY, 'in/2-slow.md': FAULTY, 'in/3.md': FAULTY });
  await setSetting('Most time', 5);
  await chooseFolder(join(folder, 'in'));
  const stopped = expect.stringContaining('stopped at the limit of 5 s');
  expect(await outcomes()).toEqual({ 'in/1-slow.md': stopped, 'in/2-slow.md': stopped, 'in/3.md': 'discrepancies' });
});

async function startSlowAudit() {
  await chooseFolder(join(scratchFolder({ 'in/a-slow.md': FAULTY, 'in/b.md': FAULTY }), 'in'));
  await page.getByText('1 of 2 done').waitFor();
}

test('the page shows its progress and answers while a file is at work, and that file can be skipped', async () => {
  await startSlowAudit();
  expect(await page.locator('#working li .name').allInnerTexts()).toEqual(['in/a-slow.md']);
  await expectAccessible();
  await page.getByRole('button', { name: 'Skip in/a-slow.md' }).click();
  expect(await outcomes()).toEqual({ 'in/a-slow.md': expect.stringContaining('skipped'), 'in/b.md': 'discrepancies' });
});

test('Cancel ends the worker and keeps what was finished, marked as partial', async () => {
  await startSlowAudit();
  expect(page.workers()).toHaveLength(2);
  const ended = Promise.race(page.workers().map((worker) => worker.waitForEvent('close')));
  await page.click('#cancel');
  await ended;
  expect(await savedResults()).toMatchObject({ partial: true, documents: [{ path: 'in/b.md' }] });
});

test('Cancel before anything is finished goes back to the first screen, and the next audit works', async () => {
  await drop(join(scratchFolder({ 'slow.md': FAULTY }), 'slow.md'));
  await page.click('#cancel');
  await page.waitForSelector('#start');
  await choose({ 'a.md': FAULTY });
  expect(await outcomes()).toEqual({ 'a.md': 'discrepancies' });
});

test('a folder with no document says so, and what it holds', async () => {
  await chooseFolder(scratchFolder({ 'photo.jpg': 'picture', 'old.doc': 'binary', '.DS_Store': '' }));
  await page.waitForSelector('#message');
  expect(await message()).toMatch(/^No PDF.*2 files.*old\.doc and photo\.jpg\.$/);
  await expectAccessible();
});

test('two dropped files of one name are both audited', async () => {
  const folder = scratchFolder({ 'x/exhibit.md': FAULTY, 'y/exhibit.md': LETTER });
  await drop(join(folder, 'x/exhibit.md'), join(folder, 'y/exhibit.md'));
  expect(Object.values(await outcomes()).sort()).toEqual(['discrepancies', 'no-exhibit']);
});

test('markup in a document or in its name stays text, on every screen and in what is saved', async () => {
  const markup = `"><img id=planted src=x onerror=alert(1)><script>alert(2)</script>`;
  const name = `${markup.replace('/', '')}\u202e.md`;
  const text = FAULTY.replace('Conclusion:', `</textarea></iframe>${markup.replaceAll('<', '&lt;')} Conclusion:`);
  page.on('dialog', () => {
    throw new Error('A script from the document ran.');
  });
  const expectOnlyText = async () => {
    for (const frame of page.frames()) expect(await frame.locator('#planted').count()).toBe(0);
  };

  await chooseFolder(scratchFolder({ [name]: text, [`${name}.jpg`]: '', [`slow${name}`]: FAULTY, 'b.md': CLEAN }));
  await page.getByText('2 of 3 done').waitFor();
  expect(await page.locator('#working .name').innerText()).toMatch(/<img id=planted.*\\u202e\.md$/);
  await expectOnlyText();
  await page.getByRole('button', { name: 'Skip' }).click();

  await page.waitForSelector('#message');
  expect(await message()).toContain('<img id=planted');
  await report().locator('#documents tr[data-status=discrepancies] a').first().click();
  await report().locator('#discrepancies').waitFor();
  expect(await reportText()).toContain('onerror=alert(1)');
  await expectOnlyText();

  const saved = await save('page');
  expect(saved.name).not.toMatch(/[<>"\u202e]/);
  await follow('All documents');
  expect(Object.keys(unzipSync((await save('site')).bytes)).join()).toMatch(/^[a-z\d.,-]+$/);
  await page.goto(`file://${join(scratchFolder({ 'saved.html': saved.text }), 'saved.html')}`);
  expect(await page.innerText('body')).toContain('onerror=alert(1)');
  await expectOnlyText();
});
