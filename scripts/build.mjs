// Bundles the extension, the command line and the server into dist/.
import { build } from 'esbuild';
import { chmodSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeNotices } from './notices.mjs';

const root = resolve(dirname(fileURLToPath(import.meta.url)), '..');
const source = (path) => join(root, 'server/src', `${path}.ts`);

/** Modules that get a file of their own in dist/, read when one of their exports is first used. */
const LAZY = new Map([
  [source('lsp/server'), 'server'],
  [source('cli/run'), 'commands'],
  [source('workspace/binary'), 'binary'],
  [source('features/search'), 'search'],
  ...readdirSync(join(root, 'server/src/formats'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [source(`formats/${name}/format`), name]),
]);

const lazyModules = {
  name: 'lazy-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind, namespace }) => {
      if (namespace === 'lazy') return { path, external: true };
      const file = resolve(resolveDir, `${path}.ts`);
      return kind !== 'entry-point' && LAZY.has(file) ? { path: file, namespace: 'lazy' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => {
      const names = [...readFileSync(path, 'utf8').matchAll(/^export (?:const|(?:async )?function) (\w+)/gm)];
      const getter = ([, name]) =>
        `Object.defineProperty(exports, '${name}', { get: () => (loaded ??= require('./${LAZY.get(path)}.js')).${name} });`;
      return { contents: ['let loaded;', ...names.map(getter)].join('\n') };
    });
  },
};

/** The protocol libraries load these at start-up for transports and helpers that we never use. */
const lazyBuiltins = {
  name: 'lazy-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^(crypto|child_process)$/ }, ({ path, namespace, importer }) => {
      if (namespace === 'builtin') return { path, external: true };
      return /vscode-(jsonrpc|languageserver)[\\/]/.test(importer) ? { path, namespace: 'builtin' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require('${path}')[name] });`,
    }));
  },
};

/** V8 reads JSON text faster than the same data as an object literal. */
const jsonAsText = {
  name: 'json-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.json$/ }, ({ path }) => {
      if (!path.startsWith(join(root, 'schema'))) return undefined;
      const data = { ...JSON.parse(readFileSync(path, 'utf8')), $schema: undefined };
      return { contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});` };
    });
  },
};

const entries = [[join(root, 'client/src/extension.ts'), 'extension'], [source('cli/main'), 'cli'], ...LAZY];

rmSync(join(root, 'dist'), { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: entries.map(([file, out]) => ({ in: file, out })),
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  mainFields: ['module', 'main'],
  external: ['vscode'],
  plugins: [lazyModules, lazyBuiltins, jsonAsText],
  logLevel: 'warning',
});
chmodSync(join(root, 'dist/cli.js'), 0o755);
writeNotices(root, Object.keys(metafile.inputs));
