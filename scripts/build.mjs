// Bundles the extension, the command line and the server into dist/.
import { build } from 'esbuild';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeNotices } from './build/notices.mjs';
import { jsonAsText, LAZY, lazyBuiltins, lazyModules, source } from './build/plugins.mjs';
import { precompile } from './build/precompile.mjs';
import { root } from './lib/script.mjs';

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
await precompile().catch((error) => console.warn(`Without precompiled code, start-up is slower: ${error.message}`));
