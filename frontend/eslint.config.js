import js from '@eslint/js';
import globals from 'globals';

// Paths are from the repository's root, so that bench/ is checked too.
export default [
  { ignores: ['**/test-results/', '**/playwright-report/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      'array-callback-return': 'error',
      eqeqeq: 'error',
      'no-implicit-globals': 'error',
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: ['frontend/src/js/core/worker/**'], languageOptions: { globals: globals.serviceworker } },
  { ignores: ['frontend/src/**'], languageOptions: { globals: globals.node } },
];
