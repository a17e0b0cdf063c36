// npm run test:corpus -- DIR: runs test/corpus on real config files, which are not part of this repository.
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, run } from './lib/programs.mjs';
import { Failure, main, root } from './lib/script.mjs';

await main(() => {
  const [folder, ...vitestArgs] = process.argv.slice(2);
  if (!folder) throw new Failure('Name the folder that holds the corpus: npm run test:corpus -- DIR');
  // npm runs scripts in the project's root; INIT_CWD is where the command was typed.
  const corpus = resolve(process.env.INIT_CWD ?? '.', folder);
  if (!statSync(corpus, { throwIfNoEntry: false })?.isDirectory()) throw new Failure(`${corpus} is not a folder.`);

  build();
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  run(process.execPath, [vitest, 'run', 'test/corpus/', ...vitestArgs], {
    env: { CORPUS_DIR: corpus },
    stdio: 'inherit',
  });
});
