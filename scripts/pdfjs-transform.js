// Has jest load pdf.js with the edits that the build makes.
import { createHash } from 'node:crypto';
import { editPdfjs } from './pdfjs-edits.js';

export default {
  process: (source, path) => ({ code: editPdfjs(source, path) }),
  getCacheKey: (source, path) => createHash('sha256').update(editPdfjs(source, path)).digest('hex'),
};
