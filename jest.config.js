// In Jest's sandbox every use of a global is slow, and the trials use these millions of times.
const preamble = 'const { Math, Number, Infinity } = globalThis;';

const common = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', output: { preamble } } }],
    'workflow-parser/.+-schema\\.js$': '<rootDir>/__tests__/support/json-imports.cjs',
  },
  transformIgnorePatterns: ['/node_modules/(?!@actions/workflow-parser/)'],
  // The source imports by the names of its compiled files.
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
    '^(yaml|zod)(/mini)?$': '<rootDir>/__tests__/support/libraries/$1.cjs',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
};

const project = (displayName, files) => ({
  ...common,
  displayName,
  testRegex: `__tests__/(${files})\\.test\\.js$`,
});

export default {
  testTimeout: 300_000,
  // Nothing but the failures and the totals.
  reporters: [['summary', { summaryThreshold: 0 }]],
  maxWorkers: '100%',
  // A worker with a large heap can need more than the default half second to exit.
  workerGracefulExitTimeout: 5000,
  projects: [
    project('unit', '(core|project|release|git|github)/.+|action/(?!bundle).+'),
    // The built bundles, as processes.
    project('e2e', 'cli/.+|action/bundle'),
    // Sweeps that are too slow for `npm test`.
    project('exhaustive', 'exhaustive/.+'),
    project('browser', 'browser/[^/]+'),
  ],
};
