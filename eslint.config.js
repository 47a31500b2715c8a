import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importBoundaries } from './.ci/import-boundaries.js';

// What each folder of src/ may import. A folder also reaches whatever those folders may import.
const folders = {
  ranged: { imports: [], packages: false },
  desk: { imports: ['ranged'] },
  wire: { imports: ['desk'] },
  store: { imports: ['wire', 'desk'] },
  styles: { imports: [] },
  hooks: { imports: ['ranged'] },
  controls: { imports: ['hooks', 'ranged', 'styles'] },
  screens: { imports: ['controls', 'store'] },
  '.': { imports: ['screens'] },
  relay: { imports: ['wire', 'desk'], node: true },
  simulator: { imports: ['wire', 'desk'], node: true },
  cli: { imports: ['relay', 'simulator', 'wire', 'desk'], node: true },
};

const packageOwners = { 'osc-js': ['wire'], ws: ['relay'], zustand: ['store', 'screens'] };

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      eqeqeq: ['error', 'smart'],
      // Playwright's fixtures must name their dependencies in a pattern, even when there are none.
      'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }],
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  // Playwright hands each fixture a function named `use`, which is not React's.
  { files: ['e2e/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { faderwire: { rules: { 'import-boundaries': importBoundaries(folders, packageOwners) } } },
    rules: {
      'faderwire/import-boundaries': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
);
