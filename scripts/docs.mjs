// npm run docs: writes the reference pages from schema/.
import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { main, root, temporaryFolder, writeFile } from './lib/script.mjs';

await main(async () => {
  const outfile = join(temporaryFolder(), 'reference.cjs');
  const entryPoints = [join(root, 'scripts/reference.ts')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', logLevel: 'warning' });
  const { referencePages } = createRequire(import.meta.url)(outfile);
  for (const [path, text] of referencePages(root)) console.log(writeFile(join(root, path), text));
});
