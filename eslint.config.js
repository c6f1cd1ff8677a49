import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Imports point one way: each package may use those that are listed for it. */
const LAYERS = {
  ring: [],
  'core-native': ['ring'],
  integer: ['ring', 'core-native'],
  nmod: ['ring', 'core-native', 'integer'],
  fq: ['ring', 'core-native', 'integer', 'nmod'],
  mpoly: ['ring', 'core-native', 'integer', 'nmod', 'fq'],
  arb: ['ring', 'core-native', 'integer'],
  arith: ['ring', 'core-native', 'integer', 'arb'],
  groups: ['ring', 'integer', 'nmod'],
  algebraic: ['ring', 'core-native', 'integer', 'mpoly', 'arb', 'arith'],
  cli: [
    'algebraic',
    'groups',
    'ring',
    'core-native',
    'integer',
    'nmod',
    'fq',
    'mpoly',
    'arb',
    'arith',
  ],
};

const layering = Object.entries(LAYERS).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^@chert/(?!(${allowed.join('|')})(/|$))`,
            message: `@chert/${name} may import only: ${allowed.join(', ') || 'itself'}.`,
          },
          {
            regex: `^(\\.\\./)+(${Object.keys(LAYERS).join('|')})/(src|dist)/`,
            message: 'Import a package by its name.',
          },
          ...(name === 'ring' ? [{ regex: '^node:', message: '@chert/ring runs anywhere.' }] : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['**/dist', '**/build', '**/generated', 'site', '.nx']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['packages/*/src/**/*.ts', 'bench/src/**/*.ts', 'examples/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layering,
);
