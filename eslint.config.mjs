import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const DISK = { group: ['fs', 'fs/*', 'node:fs', 'node:fs/*'], message: 'Only workspace/ touches the disk.' };
const CONNECTION = { regex: '^vscode-languageserver(/|$)', message: 'Only lsp/ knows the connection.' };
const ONE_TOOL = {
  regex: '/formats/[^/]+/',
  message: 'Reach a tool through formats/registry and the Format interface.',
};
const OTHER_TOOL = { regex: '^\\.\\./[a-z-]+/', message: 'One tool does not import another.' };

const above = (...folders) => ({
  regex: `(^|/)(${folders.join('|')})/`,
  message: 'Imports run one way: hosts, features, formats, values, model.',
});
const layer = (files, ...patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default tseslint.config(
  { ignores: ['dist', '.workbench', '.vscode-test', '.bench'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['client/src/**', 'server/src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  layer('server/src/model/**', DISK, CONNECTION, above('values', 'workspace', 'formats', 'features', 'lsp', 'cli')),
  layer('server/src/values/**', DISK, CONNECTION, above('workspace', 'formats', 'features', 'lsp', 'cli')),
  layer('server/src/workspace/**', CONNECTION, above('values', 'formats', 'features', 'lsp', 'cli')),
  layer('server/src/formats/*.ts', DISK, CONNECTION, above('features', 'lsp', 'cli')),
  layer('server/src/formats/*/*.ts', DISK, CONNECTION, OTHER_TOOL, above('features', 'lsp', 'cli')),
  layer('server/src/features/**', DISK, CONNECTION, ONE_TOOL, above('lsp', 'cli')),
  layer('server/src/cli/**', DISK, CONNECTION, ONE_TOOL),
  layer('server/src/lsp/**', DISK, ONE_TOOL, above('cli')),
  layer('client/src/**', DISK, {
    regex: '/server/src/(?!lsp/protocol$)',
    message: 'The client knows only the protocol.',
  }),
);
