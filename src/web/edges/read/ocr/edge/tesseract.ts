/**
 * Runs the engine's half of tesseract.js on this worker. Its usual start fetches a script and data, which the page's
 * policy forbids; and a second worker would be one more thing for Cancel to stop.
 */
import createCore from 'tesseract.js-core/tesseract-core-simd-lstm.js';
import { dispatchHandlers, setAdapter } from 'tesseract.js/src/worker-script/index.js';
import type * as Edge from '../../../../../read/ocr/edge/tesseract.js';
import { readPackedFile } from '../../../../worker/packed-files.js';

const LANGUAGE = 'eng';
const LSTM_ONLY = 1;

function call<Value>(action: string, payload: object = {}): Promise<Value> {
  return new Promise((resolve, reject) => {
    dispatchHandlers({ action, payload }, ({ status, data }) => {
      if (status === 'resolve') resolve(data as Value);
      if (status === 'reject') reject(new Error(String(data)));
    });
  });
}

async function load(): Promise<void> {
  // Compiled here, since tesseract.js would wait for ever on a browser that can't.
  const module = await WebAssembly.compile(readPackedFile('ocr/engine.wasm'));
  const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void =>
    receive(new WebAssembly.Instance(module, imports));
  setAdapter({ getCore: () => (settings: object) => createCore({ ...settings, instantiateWasm }) });
  await call('load', { options: {} });
  const langs = [{ code: LANGUAGE, data: readPackedFile('ocr/eng.traineddata') }];
  await call('loadLanguage', { langs, options: { cacheMethod: 'none' } });
}

let loading: Promise<void> | undefined;

export const startTesseract: typeof Edge.startTesseract = async () => {
  await (loading ??= load());
  await call('initialize', { langs: LANGUAGE, oem: LSTM_ONLY });
  return {
    setParameters: (params) => call('setParameters', { params }),
    recognize: async (image, options, output) => ({
      jobId: '',
      data: await call('recognize', { image, options, output }),
    }),
    terminate: () => call('terminate'),
  };
};
