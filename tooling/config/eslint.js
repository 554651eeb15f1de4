import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const source = ['packages/*/src/**/*.ts', 'tooling/*/src/**/*.ts', 'docs/.vitepress/**/*.ts'];

// Each package's own project would read the packages below it once more.
const PROJECTS = ['tsconfig.libraries.json', 'tsconfig.programs.json', '../../docs/tsconfig.json'];

export default defineConfig(
  {
    ignores: [
      '**/dist',
      '**/.turbo',
      '**/.examples',
      'docs/reference',
      'docs/.vitepress/{cache,.temp}',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: source,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: PROJECTS, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        { selector: 'ExportAllDeclaration', message: 'List every export by name.' },
      ],
    },
  },
  {
    // The playground prints the value of a bare expression.
    files: ['docs/.vitepress/playground/examples/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
);
