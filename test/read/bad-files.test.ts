import { describe, expect, test } from '@jest/globals';
import { UnreadableError } from '../../src/model/errors.js';
import { DEFAULT_LIMITS } from '../../src/model/options.js';
import { buildPdf, text } from './pdf-builder.js';
import { read, textsOf } from './read-helpers.js';

const page = text('Output power 8.34 mW', 100, 200);
const pdf = buildPdf([page, page]);
const latin1 = (string: string) => Buffer.from(string, 'latin1');
const key = `<${'ab'.repeat(32)}>`;
const locked = buildPdf(
  [page],
  `/ID [${key} ${key}] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`,
);

describe('a file that cannot be read', () => {
  test.each([
    ['empty', Buffer.alloc(0), /empty.*again/],
    ['cut off', pdf.subarray(0, pdf.length / 2), /truncated.*Download it again/],
    ['cut off in a later revision', Buffer.concat([pdf, latin1('9 0 obj\n<< /Le')]), /truncated/],
    ['damaged', latin1('%PDF-1.7\nrubbish\n%%EOF'), /damaged.*new copy/],
    ['password-protected', locked, /password-protected.*save a copy/],
    ['a web error page', latin1('\n<!DOCTYPE html><title>403</title>'), /saved web page.*Download it again/],
    ['text', latin1('Access denied'), /plain text.*\.txt/],
    ['.doc', latin1('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), /Word.*save it as PDF/],
    ['.rtf', latin1('{\\rtf1\\ansi'), /Word.*save it as PDF/],
    ['a PNG', latin1('\x89PNG\r\n\x1a\n'), /image.*as PDF/],
    [
      'other binary data',
      Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 37) % 251)),
      /neither a PDF nor text|not .*text/,
    ],
  ])('%s: says why, and what to do', async (_, bytes, message) => {
    const reading = read(bytes);
    await expect(reading).rejects.toThrow(UnreadableError);
    await expect(reading).rejects.toThrow(message);
  });

  test('past a limit: names the flag that raises it', async () => {
    await expect(read(pdf, { limits: { ...DEFAULT_LIMITS, maxPages: 1 } })).rejects.toThrow(/2 pages.*--max-pages/);
  });
});

describe('a file that is odd but readable', () => {
  test.each([
    ['named .txt', pdf, 'exhibit.txt'],
    ['with matter before and after it', Buffer.concat([latin1('junk\n'), pdf, Buffer.alloc(5000)]), 'exhibit.pdf'],
  ])('a PDF %s', async (_, bytes, name) => {
    const { format, pages } = await read(bytes, { name });
    expect([format, textsOf(pages[0]!)]).toEqual(['pdf', ['Output', 'power', '8.34', 'mW']]);
  });

  test('text that opens like a signature', async () => {
    expect((await read(latin1('PK power 9.21 dBm, see the word/ list'), { name: 'a.txt' })).format).toBe('text');
  });

  test('a damaged page is listed, and the others are read', async () => {
    const { pages, unreadPages } = await read(buildPdf([page, null]));
    expect(pages.map(({ number }) => number)).toEqual([1]);
    expect(unreadPages).toEqual([{ page: 2, reason: expect.stringMatching(/damaged/) }]);
  });
});
