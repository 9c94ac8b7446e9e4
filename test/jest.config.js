// What `npm test` runs. The tests in cli/ need the compiled program, which is built only when one of them is selected.
import base from '../jest.config.js';

const { testTimeout, ...unitTests } = base;
const programTests = {
  ...unitTests,
  testMatch: ['<rootDir>/test/cli/*.test.ts'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/test/cli/build.js',
};

export default { rootDir: '..', testTimeout, projects: [unitTests, programTests] };
