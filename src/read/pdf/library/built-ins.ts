/** Built-ins that pdf.js uses and Node 20 lacks. scripts/pdfjs-edits.js hands it these, so that no global changes. */

export const navigator = { platform: '', userAgent: '', language: 'en-US' };

export function withResolvers(): { promise: Promise<unknown>; resolve?: unknown; reject?: unknown } {
  let resolve, reject;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

export function promiseTry(action: (...values: unknown[]) => unknown, ...values: unknown[]): Promise<unknown> {
  return new Promise((resolve) => resolve(action(...values)));
}

export function sumPrecise(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

export function truncated(buffer: ArrayBuffer, length: number): ArrayBuffer {
  return buffer.slice(0, length);
}
