// `npm test` runs the projects "unit" and "command"; `npm run test:browser` runs those that need Chromium.

/** With the project's `isolatedModules`, each file is only transpiled. `npm run typecheck` checks the types. */
const tsconfig = { module: 'ESNext', moduleResolution: 'Bundler', rootDir: '.', esModuleInterop: true };

const project = (displayName, folder, settings) => ({
  displayName,
  roots: [`<rootDir>/${folder}`, '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': ['ts-jest', { useESM: true, tsconfig }],
    '/pdfjs-dist/build/': '<rootDir>/scripts/pdfjs-transform.js',
  },
  transformIgnorePatterns: ['/node_modules/(?!pdfjs-dist/build/)'],
  ...settings,
});

export default {
  // A project's setup runs only when one of its tests is selected.
  projects: [
    project('unit', 'test', { testPathIgnorePatterns: ['<rootDir>/test/(cli|browser|web)/'] }),
    project('command', 'test/cli', { globalSetup: '<rootDir>/test/build.js' }),
    project('report', 'test/browser'),
    project('edition', 'test/web', { globalSetup: '<rootDir>/test/web/build.js' }),
  ],
  testTimeout: 60_000,
};
