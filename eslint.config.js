import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { noCycle } from './scripts/noCycle.js';

/** A folder of src may import only the folders before it. */
const LAYERS = ['city', 'read', 'solver', 'story', 'check', 'teach', 'link', 'layout', 'workers', 'store', 'ui'];
const WITHOUT_DOM = ['city', 'read', 'solver', 'story', 'check', 'teach', 'link', 'cli'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'location', 'self', 'localStorage', 'indexedDB'];
/** The same holds inside src/ui, where `kit` imports no store. */
const UI_LAYERS = ['kit', 'map', 'commands', 'timeline', 'editor', 'labs', 'print', 'film', 'shell'];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

function boundaries(folder, allowed, { path = folder, more = [] } = {}) {
  const forbidden = [...LAYERS, 'cli', 'testing'].filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message: `src/${folder} may import: ${allowed.join(', ')}.` },
    folder === 'ui'
      ? { regex: '^(\\.\\./)+solver/', message: 'Import the solver through its index.' }
      : { regex: '^(react|react-dom|lucide-react)(/|$)', message: 'Only src/ui uses React.' },
    ...(folder === 'cli' ? [] : [{ regex: '^node:', message: 'Only src/cli runs on Node alone.' }]),
    ...more,
  ];
  return {
    files: [`src/${path}/**`],
    ignores: [...TESTS, '**/*.css'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(WITHOUT_DOM.includes(folder) ? DOM_GLOBALS : [])],
    },
  };
}

function uiBoundaries(folder, index) {
  const later = [...UI_LAYERS.slice(index + 1), ...(folder === 'kit' ? ['store'] : [])];
  const message = `src/ui/${folder} may not import: ${later.join(', ')}.`;
  const more = later.length > 0 ? [{ regex: `^(\\.\\./)+(${later.join('|')})/`, message }] : [];
  return boundaries('ui', LAYERS, { path: `ui/${folder}`, more });
}

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  { files: ['**/*.{js,ts,tsx}'], extends: [js.configs.recommended, ts.configs.recommended] },
  {
    files: ['**/*.{js,ts,tsx}'],
    plugins: { local: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'local/no-cycle': 'error',
      'no-nested-ternary': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
          message: 'Write one declaration a line.',
        },
      ],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/ui/**/*.{ts,tsx}'], extends: [hooks.configs.flat.recommended] },
  LAYERS.map((folder, index) => boundaries(folder, LAYERS.slice(0, index))),
  UI_LAYERS.map(uiBoundaries),
  boundaries('cli', ['city', 'read', 'solver', 'story', 'check', 'link']),
);
