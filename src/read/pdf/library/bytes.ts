/** pdf.js takes bytes to start where their memory does, and `slice` to copy them. A Node buffer may do neither. */
export function plainBytes(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset === 0 ? new Uint8Array(bytes.buffer, 0, bytes.length) : new Uint8Array(bytes);
}
