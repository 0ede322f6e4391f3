import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'
import { coreLayers } from './scripts/lib/core-layers.mjs'

export default defineConfig(
  globalIgnores(['**/dist', '**/storybook-static', '**/.turbo', '**/coverage']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['packages/*/src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Values come from the seed alone.' },
        { object: 'Date', property: 'now', message: 'Dates are relative to refDate, not the clock.' },
      ],
    },
  },
  {
    files: ['packages/core/src/**'],
    plugins: { mocksmith: { rules: { layers: coreLayers } } },
    rules: { 'mocksmith/layers': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
