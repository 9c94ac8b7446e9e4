export default {
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  // These have configurations of their own, built on this one.
  testPathIgnorePatterns: ['<rootDir>/test/browser/', '<rootDir>/test/cli/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: { module: 'ESNext', moduleResolution: 'Bundler', rootDir: '.', esModuleInterop: true },
      },
    ],
  },
  testTimeout: 60_000,
};
