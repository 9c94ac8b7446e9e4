/** Opens a PDF with pdf-lib, and saves it with as little else changed as can be. */
import {
  ParseSpeeds,
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFInvalidObject,
  PDFName,
  type PDFObject,
  PDFParser,
  type PDFContext,
  PDFStream,
  PDFString,
} from '@cantoo/pdf-lib';
import { fromLatin1 } from '../../model/bytes.js';

const LOADING = { password: '', updateMetadata: false, preserveXFA: true, parseSpeed: ParseSpeeds.Fastest };
const SAVING = { addDefaultPage: false, updateFieldAppearances: false, objectsPerTick: Infinity };

function withHexStrings(object: PDFObject): PDFObject {
  if (object instanceof PDFString) return PDFHexString.fromBytes(fromLatin1(object.asString()));
  if (object instanceof PDFStream) withHexStrings(object.dict);
  if (object instanceof PDFArray) object.asArray().forEach((item, index) => object.set(index, withHexStrings(item)));
  if (object instanceof PDFDict) for (const [key, value] of object.entries()) object.set(key, withHexStrings(value));
  return object;
}

/**
 * pdf-lib would write a decrypted string without escaping its brackets. It also tries to decrypt cross-reference
 * streams, and so loses the title that they point to. `stored` holds the objects as the file stores them.
 */
function mendDecryption(decrypted: PDFContext, stored: PDFContext): void {
  for (const [ref, storedObject] of stored.enumerateIndirectObjects()) {
    const object = decrypted.lookup(ref);
    if (object instanceof PDFInvalidObject && !(storedObject instanceof PDFInvalidObject)) decrypted.delete(ref);
    else if (object) decrypted.assign(ref, withHexStrings(object));
  }
  const { Info, ID } = stored.trailerInfo;
  Object.assign(decrypted.trailerInfo, { Info, ID });
}

function isSigned({ catalog }: PDFDocument): boolean {
  return catalog.AcroForm()?.has(PDFName.of('SigFlags')) ?? false;
}

/** A PDF that is encrypted with an empty password gives a copy that is not encrypted. */
export async function rewritePdf(bytes: Uint8Array, change: (pdf: PDFDocument) => void): Promise<Uint8Array> {
  let pdf = await PDFDocument.load(bytes, LOADING);
  let useObjectStreams = false;
  if (pdf.context.isDecrypted) {
    mendDecryption(pdf.context, await PDFParser.forBytesWithOptions(bytes).parseDocument());
  } else if (isSigned(pdf)) {
    // A signature holds only while the signed bytes stay as they are, so the changes are appended to them.
    pdf = await PDFDocument.load(bytes, { ...LOADING, forIncrementalUpdate: true });
    ({ useObjectStreams } = pdf.context.pdfFileDetails);
  }
  change(pdf);
  return pdf.save({ ...SAVING, useObjectStreams });
}
