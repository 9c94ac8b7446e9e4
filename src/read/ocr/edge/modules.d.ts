/** tesseract.js has types for its main module only. */
declare module 'tesseract.js/src/createWorker.js' {
  export { createWorker as default } from 'tesseract.js';
}

declare module 'tesseract.js/src/constants/OEM.js' {
  export { OEM as default } from 'tesseract.js';
}
