/** Written by scripts/build-page.js: where each packed file starts and ends in the page's pack. */
declare module 'built:packed-ranges' {
  export const PACKED_RANGES: Partial<Record<string, [start: number, end: number]>>;
}

declare module 'tesseract.js-core/tesseract-core-simd-lstm.js' {
  export default function createCore(settings: object): Promise<unknown>;
}

declare module 'tesseract.js/src/worker-script/index.js' {
  export function setAdapter(adapter: object): void;
  export function dispatchHandlers(
    job: { action: string; payload: object },
    reply: (answer: { status: 'resolve' | 'reject' | 'progress'; data: unknown }) => void,
  ): void;
}

interface DataTransferItem {
  /** Only in Chromium. */
  getAsFileSystemHandle?(): Promise<FileSystemHandle>;
}
