import type * as Edge from '../../../../../read/pdf/edge/data-files.js';
import { readPackedFile } from '../../../../worker/packed-files.js';

export const readPdfjsFile: typeof Edge.readPdfjsFile = async (path) => readPackedFile(`pdfjs/${path}`);
