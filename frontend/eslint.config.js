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
  {
    // The server removes indentation, and every line that looks like a comment, without parsing the script (see
    // Asset.java). So no string may hold such a line.
    files: ['frontend/src/**'],
    rules: {
      'no-multi-str': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: String.raw`TemplateElement[value.raw=/[\n\u2028\u2029]([ \t]|\x2f[\x2f*])/]`,
          message: 'The server would take this line of the template string for indentation or a comment.',
        },
      ],
    },
  },
  { files: ['frontend/src/js/core/worker/**'], languageOptions: { globals: globals.serviceworker } },
  { ignores: ['frontend/src/**'], languageOptions: { globals: globals.node } },
];
