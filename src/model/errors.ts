/** A file that can't be audited. The message gives the cause and what to do, in words for a non-programmer. */
export class UnreadableError extends Error {
  override name = 'UnreadableError';
}
