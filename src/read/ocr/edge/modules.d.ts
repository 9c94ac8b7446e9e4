/** tesseract.js has types for its main module only. */
declare module 'tesseract.js/src/createWorker.js' {
  const createWorker: typeof import('tesseract.js').createWorker;
  export default createWorker;
}

declare module 'tesseract.js/src/constants/OEM.js' {
  const OEM: typeof import('tesseract.js').OEM;
  export default OEM;
}
