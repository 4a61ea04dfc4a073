import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Imports run one way: a directory of src/ may import only from those before it.
const CORE = [
  'base',
  'files',
  'calendar',
  'plan',
  'settings',
  'schedule',
  'timeline',
  'checks',
  'format',
  'exports',
  'pipeline',
  'report',
];
const LAYERS = [...CORE, 'disk', 'cli', 'github', 'action'];

function forbiddenImports(layer) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1).concat(
    layer === 'action' || layer === 'github' ? ['cli'] : [],
  );
  return [
    { regex: `^\\.\\./(${later.join('|')})/`, message: 'Imports run one way; see docs/contributing.md.' },
    { regex: '^date-fns$', message: 'Import by sub-path: the root is slow to load.' },
    ...(layer === 'action' || layer === 'github'
      ? []
      : [{ regex: '^@actions/', message: 'Only action/ and github/ know GitHub.' }]),
    ...(CORE.includes(layer)
      ? [{ regex: '^node:(?!(path|buffer|crypto)$)', message: 'The core reads through a Source.' }]
      : []),
  ];
}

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
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  LAYERS.map((layer) => ({
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: forbiddenImports(layer) }] },
  })),
  {
    files: CORE.map((layer) => `src/${layer}/**`),
    rules: {
      'no-restricted-globals': ['error', 'process', 'fetch', 'console', 'performance', 'Intl'],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name="Date"][arguments.length!=1]',
          message: 'The core reads no clock or time zone.',
        },
        {
          selector: 'MemberExpression[property.name=/^(random|toLocale.*|localeCompare)$/]',
          message: 'The core gives the same result everywhere.',
        },
        {
          selector: 'MemberExpression[object.name="Date"][property.name="now"]',
          message: 'The core reads no clock.',
        },
      ],
    },
  },
  {
    files: ['src/checks/**'],
    ignores: ['src/checks/review.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            ...forbiddenImports('checks'),
            { regex: '/schedule/|/timeline/build', message: 'The checks do their own arithmetic.' },
          ],
        },
      ],
    },
  },
);
