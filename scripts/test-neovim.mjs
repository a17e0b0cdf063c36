// npm run test:neovim: runs test/neovim/diagnostics.lua in headless Neovim.
import { join } from 'node:path';
import { build, findProgram, run } from './lib/programs.mjs';
import { Failure, cliPath, emptyWindowsFolders, main, root, temporaryFolder, writeFile } from './lib/script.mjs';

await main(() => {
  const neovim = findProgram('NEOVIM_PATH', 'nvim');
  if (!neovim) throw new Failure('Neovim was not found. Put nvim on PATH, or set NEOVIM_PATH.');
  build();

  const cwd = temporaryFolder();
  const file = writeFile(join(cwd, 'DDrawCompat.ini'), 'LogLevel = info\nVSync = true\n');
  const env = {
    ...emptyWindowsFolders(),
    COMPAT_NODE: process.execPath,
    COMPAT_CLI: cliPath,
    COMPAT_TEST: join(root, 'test/neovim/diagnostics.lua'),
  };
  // The last command is reached only if the test cannot be loaded.
  const commands = ['-c', 'lua dofile(vim.env.COMPAT_TEST)', '-c', 'cquit 2'];
  run(neovim, ['--headless', '-u', 'NONE', '-i', 'NONE', '-n', file, ...commands], { cwd, env });
  console.log('Neovim shows the error and drops it after an edit.');
});
