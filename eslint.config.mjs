import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only from those before it. */
const layers = `messages settings isa state trace hardware kernel image assembly jobs workload engine timeline
  lab debug cli extension`.split(/\s+/);

function importRule(files, allowed, mayUseVscode) {
  const forbidden = layers.filter((layer) => !allowed.includes(layer));
  const patterns = forbidden.map((layer) => ({
    regex: `^(\\.\\./)+(src/)?${layer}(/|$)`,
    message: `Imports point up the list of layers only: ${layers.join(', ')}.`,
  }));
  const paths = mayUseVscode ? [] : [{ name: 'vscode', message: 'Only src/extension imports vscode.' }];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns, paths }] } };
}

export default typescript.config(
  { ignores: ['dist', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  ...layers.map((layer, index) => importRule([`src/${layer}/**`], layers.slice(0, index + 1), layer === 'extension')),
  importRule(['webview/**'], ['messages', 'settings', 'isa', 'trace', 'timeline'], false),
);
