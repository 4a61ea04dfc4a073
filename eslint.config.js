import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/layers.js';
import { noCircles } from './scripts/no-circles.js';

/** Forbids imports whose paths match, in the files given. A later entry for a file replaces an earlier one. */
const forbid = (files, ...patterns) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^date-fns$', message: 'Import by sub-path: the root is slow to load.' },
          ...patterns,
        ],
      },
    ],
  },
});

const INSIDE_THE_CORE = { regex: '/core/(?!index)', message: 'Enter the core through core/index.ts.' };
const SHELLS = { regex: '/(action|cli)/', message: 'Nothing imports a shell.' };
const GITHUB = {
  regex: '^@actions/|/github/',
  message: 'Only action/, github/ and cli/tracker.ts know GitHub.',
};
const PURE = [
  SHELLS,
  GITHUB,
  { regex: '/(disk|git)/|^node:(?!(path|buffer|crypto)$)', message: 'The core reads through a Source.' },
];

/** The directories of `src/`. Each may import only those before it, so no circle can form between them. */
const LAYERS = [
  'core/base',
  'core/input',
  'core/schedule',
  'core/progress',
  'core/forecast',
  'core/change',
  'core/format',
  'core/timeline',
  'core/sharing',
  'core/checks',
  'core/report',
  'core',
  'disk',
  'git',
  'github',
  'cli',
  'action',
];

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['__tests__/**'],
    languageOptions: { globals: { ...globals.jest, document: 'readonly', window: 'readonly' } },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { own: { rules: { 'no-circles': noCircles, layers } } },
    rules: {
      'own/no-circles': 'error',
      'own/layers': ['error', LAYERS],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false, allowNumber: true },
      ],
    },
  },
  forbid(['src/{action,github}/**'], INSIDE_THE_CORE, SHELLS),
  forbid(['src/{cli,disk,git}/**'], INSIDE_THE_CORE, SHELLS, GITHUB),
  forbid(['src/cli/tracker.ts'], INSIDE_THE_CORE, SHELLS),
  forbid(['src/core/**'], ...PURE),
  forbid(['src/core/progress/**'], ...PURE, {
    regex: '/schedule/',
    message: 'Progress is dated facts. It knows no schedule.',
  }),
  {
    ...forbid(['src/core/checks/**'], ...PURE, {
      regex: '/(schedule|forecast|change)/|/settings/phases|/timeline/build',
      message: 'The gap analysis does its own arithmetic.',
    }),
    ignores: ['src/core/checks/dates/**'],
  },
  {
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'fetch', 'console', 'performance', 'Intl'],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name="Date"][arguments.length!=1]',
          message: 'The core reads no clock or time zone.',
        },
        {
          selector:
            'MemberExpression[object.name="Math"][property.name="random"], MemberExpression[property.name=/^(toLocale.*|localeCompare)$/]',
          message: 'The core gives the same result everywhere.',
        },
        {
          selector: 'MemberExpression[object.name="Date"][property.name="now"]',
          message: 'The core reads no clock.',
        },
      ],
    },
  },
);
