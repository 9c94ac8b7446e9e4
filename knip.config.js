// `npm run unused` lists dead files, exports and packages. It runs with --production, so a test is no user.
export default {
  entry: [
    'src/{index,cli/main,batch/worker}.ts!',
    'src/web/{page,worker}/main.ts!',
    // The build puts these in place of their namesakes, or into pdf.js.
    'src/web/edges/**/*.ts!',
    'src/read/pdf/library/built-ins.ts!',
    'scripts/**/*.js!',
  ],
  project: ['src/**/*.ts!', 'scripts/**/*.js!', '!**/*.d.ts!'],
  // A type in the signature of an exported function has to be exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreDependencies: [
    // Its data is found by path.
    '@tesseract.js-data/eng',
    // A module that scripts/build-page.js makes.
    'built',
  ],
};
