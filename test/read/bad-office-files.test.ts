import { expect, test } from '@jest/globals';
import { UnreadableError } from '../../src/model/errors.js';
import { DEFAULT_LIMITS } from '../../src/model/options.js';
import { docx, outline, paragraph, zip } from './office-builder.js';
import { read } from './read-helpers.js';

const good = Buffer.from(docx(paragraph('8.34 mW')));
const limits = { ...DEFAULT_LIMITS, maxUnpackedMb: 1 };
const large = Buffer.from(docx(paragraph('x'.repeat(2 ** 21))));

/** The old container, with one entry in its list of streams. */
function compoundFile(stream: string) {
  const file = Buffer.alloc(1024);
  file.write('d0cf11e0a1b11ae1', 'hex');
  file.write(stream, 640, 'utf16le');
  file[640 + 66] = 2;
  return file;
}

/** Changes a field of the main part's entry in the archive's directory. */
function withField(file: Buffer, offset: number, value: number) {
  const changed = Buffer.from(file);
  changed.writeUInt32LE(value, changed.lastIndexOf('word/document.xml') - 46 + offset);
  return changed;
}

test.each([
  ['an old Word file', 'a.docx', compoundFile('WordDocument'), /old Word format \(\.doc\).*save it as PDF or \.docx/],
  ['an old workbook', 'a', compoundFile('Workbook'), /old Excel format \(\.xls\).*save it as \.xlsx/],
  ['a locked file', 'a', compoundFile('EncryptedPackage'), /password-protected.*without the password/],
  ['a truncated file', 'a.docx', good.subarray(0, -30), /truncated.*again/],
  ['a wrong checksum', 'a.docx', withField(good, 16, 1), /damaged.*word\/document.xml is corrupt/],
  ['broken XML', 'a.docx', docx('<w:p>'), /damaged.*not well-formed/],
  ['endless nesting', 'a.docx', docx('<w:sdt>'.repeat(9999) + '</w:sdt>'.repeat(9999)), /nested too deeply/],
  ['too much to unpack', 'a.docx', large, /limit of 1 MB.*--max-unpacked-mb/],
  ['a size that is understated', 'a.docx', withField(large, 24, 1000), /damaged/],
  ['a zip of PDFs', 'a.zip', zip({ 'a.pdf': '%PDF-1.7' }), /archive.*Unpack/],
  ['an OpenDocument file', 'a.ods', zip({ mimetype: '', 'content.xml': '' }), /OpenDocument.*\.xlsx/],
  ['a lock file', 'in/~$a.docx', Buffer.from('\x05Owner'), /lock file/],
  ['text under the name of a workbook', 'a.xlsx', Buffer.from('Access denied'), /named \.xlsx but holds plain text/],
])('%s is refused with its cause', async (_, name, bytes, message) => {
  const reading = read(bytes, { name, limits });
  await expect(reading).rejects.toThrow(UnreadableError);
  await expect(reading).rejects.toThrow(message);
});

test('a Word file is known by its content, whatever its name', async () => {
  expect(await outline(good, 'exhibit.pdf')).toEqual(['8.34 mW']);
});

test('a change to any one byte gives the same text or a refusal', async () => {
  for (let at = 4; at < good.length; at++) {
    const changed = Buffer.from(good);
    changed[at]! ^= 0x55;
    const outcome = await outline(changed).catch((error) => error);
    if (!(outcome instanceof UnreadableError)) expect(outcome).toEqual(['8.34 mW']);
  }
});
