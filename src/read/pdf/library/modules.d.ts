/** The package has no types for its parser, and gives those of its painter under another path. */
declare module 'pdfjs-dist/build/pdf.worker.mjs' {
  export const WorkerMessageHandler: { initializeFromPort(port: object): void };
  /** Added by scripts/pdfjs-edits.js. */
  export const internals: import('./internals.js').ReadingInternals & import('../patches/index.js').PatchedInternals;
}

declare module 'pdfjs-dist/build/pdf.mjs' {
  export * from 'pdfjs-dist';
}
