// What `npm test` runs. The tests in cli/ need the compiled program, which is built only when one of them is selected.
import { fileURLToPath } from 'node:url';
import base from '../jest.config.js';

const rootDir = fileURLToPath(new URL('..', import.meta.url));
const { testTimeout, ...unitTests } = { ...base, rootDir };
const programTests = {
  ...unitTests,
  testMatch: ['<rootDir>/test/cli/*.test.ts'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/test/cli/build.js',
};

export default { rootDir, testTimeout, projects: [unitTests, programTests] };
