import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** A folder of src may import only the folders before it. */
const LAYERS = ['city', 'read', 'solver', 'story', 'teach', 'layout', 'workers', 'store', 'ui'];
const WITHOUT_DOM = ['city', 'read', 'solver', 'story', 'teach', 'cli'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'location', 'self', 'localStorage', 'indexedDB'];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

function boundaries(folder, allowed) {
  const forbidden = [...LAYERS, 'cli', 'testing'].filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message: `src/${folder} may import: ${allowed.join(', ')}.` },
    folder === 'ui'
      ? { regex: '^(\\.\\./)+solver/', message: 'Import the solver through its index.' }
      : { regex: '^(react|react-dom|lucide-react)(/|$)', message: 'Only src/ui uses React.' },
    ...(folder === 'cli' ? [] : [{ regex: '^node:', message: 'Only src/cli runs on Node alone.' }]),
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: [...TESTS, '**/*.css'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(WITHOUT_DOM.includes(folder) ? DOM_GLOBALS : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  { files: ['**/*.{js,ts,tsx}'], extends: [js.configs.recommended, ts.configs.recommended] },
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/ui/**/*.{ts,tsx}'], extends: [hooks.configs.flat.recommended] },
  LAYERS.map((folder, index) => boundaries(folder, LAYERS.slice(0, index))),
  boundaries('cli', ['city', 'read', 'solver']),
);
