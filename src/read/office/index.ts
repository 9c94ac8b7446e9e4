/** Reads a zip archive as the Word file or workbook that it is, whatever its name. */
import type { Source } from '../../model/page.js';
import type { ReadRequest } from '../request.js';
import { OfficePackage } from './package.js';
import { damaged, unreadFormat } from '../refusals.js';

const OFFICE_NAME = /\.(?:doc|xls)[xm]$/i;

function refusalOf(archive: OfficePackage, name: string): Error {
  if (archive.has('content.xml') && archive.has('mimetype')) {
    return unreadFormat('an OpenDocument file', 'Open it and save it as .docx, .xlsx or PDF, then audit that file.');
  }
  if (OFFICE_NAME.test(name) && archive.has('[Content_Types].xml')) return damaged('its main part is missing');
  return unreadFormat('an archive', 'Unpack it and audit the files inside.');
}

/** Throws `UnreadableError`. */
export async function readOfficeFile(bytes: Uint8Array, { name, limits, selectPages }: ReadRequest): Promise<Source> {
  const archive = new OfficePackage(bytes, limits.maxUnpackedMb);
  const partName = archive.mainPartName();
  if (partName === undefined) throw refusalOf(archive, name);
  if (partName.endsWith('.bin')) {
    throw unreadFormat('a binary Excel workbook (.xlsb)', 'Open it and save it as .xlsx, then audit that file.');
  }
  const root = archive.xml(partName);
  if (root.name === 'document')
    return (await import('./word/index.js')).readWordFile(archive, partName, root, selectPages);
  if (root.name === 'workbook') return (await import('./workbook/index.js')).readWorkbook(archive, partName, root);
  throw unreadFormat('a presentation or another office document', 'Open it and save it as PDF, then audit that file.');
}
