const common = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // The source imports by the names of its compiled files.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
};

export default {
  testTimeout: 300_000,
  // The end-to-end tests mostly wait for other processes.
  maxWorkers: '100%',
  projects: [
    { ...common, displayName: 'unit', testRegex: '__tests__/(core|project|release)/.+\\.test\\.js$' },
    { ...common, displayName: 'e2e', testRegex: '__tests__/(action|cli)/.+\\.test\\.js$' },
    { ...common, displayName: 'browser', testRegex: '__tests__/browser/[^/]+\\.test\\.js$' },
  ],
};
