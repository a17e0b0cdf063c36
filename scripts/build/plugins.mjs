// esbuild plugins that keep the start-up short.
import { readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../lib/script.mjs';

export const source = (path) => join(root, 'server/src', `${path}.ts`);

/** Modules that get a file of their own in dist/, read when one of their exports is first used. */
export const LAZY = new Map([
  [source('lsp/server'), 'server'],
  [source('cli/run'), 'commands'],
  [source('workspace/binary'), 'binary'],
  [source('features/search'), 'search'],
  ...readdirSync(join(root, 'server/src/formats'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [source(`formats/${name}/format`), name]),
]);

export const lazyModules = {
  name: 'lazy-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind, namespace }) => {
      if (namespace === 'lazy') return { path: join(root, 'scripts/build', path) };
      const file = resolve(resolveDir, `${path}.ts`);
      return kind !== 'entry-point' && LAZY.has(file) ? { path: file, namespace: 'lazy' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => {
      const names = [...readFileSync(path, 'utf8').matchAll(/^export (?:const|(?:async )?function) (\w+)/gm)];
      const getter = ([, name]) =>
        `Object.defineProperty(exports, '${name}', { get: () => (loaded ??= require('./load-bundle.mjs').loadBundle('${LAZY.get(path)}')).${name} });`;
      return { contents: ['let loaded;', ...names.map(getter)].join('\n') };
    });
  },
};

/** The protocol libraries load these at start-up for transports and helpers that we never use. */
export const lazyBuiltins = {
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
export const jsonAsText = {
  name: 'json-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.json$/ }, ({ path }) => {
      if (!path.startsWith(join(root, 'schema'))) return undefined;
      const data = { ...JSON.parse(readFileSync(path, 'utf8')), $schema: undefined };
      return { contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});` };
    });
  },
};
