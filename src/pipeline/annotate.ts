/** Makes the marked-up copy of a PDF. Nothing here needs a disk, so a browser can run it. */
import { sha256 } from '../model/digest.js';
import { UnreadableError } from '../model/errors.js';
import type { DocumentResult } from '../model/result.js';
import { commentsOf } from '../report/pdf/comments.js';
import { briefMessage } from './failure.js';
import { RULE_BOOK } from './rule-book.js';

/**
 * A copy of the audited PDF with a highlight and a comment on each finding and doubt. `bytes` are left as they are.
 * Throws `UnreadableError`.
 */
export async function annotatePdf(result: DocumentResult, bytes: Uint8Array): Promise<Uint8Array> {
  if (sha256(bytes) !== result.source?.sha256) {
    throw new UnreadableError('The file has changed since it was audited. Audit it again to mark it up.');
  }
  const { addComments } = await import('../report/pdf/annotations.js');
  try {
    return await addComments(bytes, commentsOf(result, RULE_BOOK));
  } catch (error) {
    throw new UnreadableError(
      `The PDF could not be marked up (${briefMessage(error)}). Save it again from a PDF viewer, or send the HTML report.`,
      { cause: error },
    );
  }
}
