// npm run test:install: installs the package as users do, outside the checkout, and tries `check` and `lsp`.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withServer } from './lib/lsp-client.mjs';
import { run } from './lib/programs.mjs';
import { emptyWindowsFolders, main, root, temporaryFolder, writeFile } from './lib/script.mjs';

const TEXT = 'LogLevel = info\nVSync = true\n';
const errorLines = (diagnostics) => diagnostics.filter((d) => d.severity === 1).map((d) => d.range.start.line);

const SOURCES = {
  'the tarball'() {
    const folder = temporaryFolder();
    run('npm', ['pack', '--pack-destination', folder]);
    return join(folder, readdirSync(folder)[0]);
  },
  'a git URL (the last commit)': () => `git+${pathToFileURL(root)}`,
};

function install(source) {
  const folder = temporaryFolder();
  writeFile(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', source], { cwd: folder });
  return join(folder, 'node_modules/.bin/compat-config');
}

function assertCheckFindsError(bin, file, options) {
  const { files } = JSON.parse(run(bin, ['check', file, '--format', 'json'], { ...options, status: 1 }));
  assert.deepEqual(errorLines(files.flatMap(({ diagnostics }) => diagnostics)), [1]);
}

function assertServerPublishesError(bin, file, options) {
  return withServer([bin, 'lsp', '--stdio'], options, async (client) => {
    await client.initialize();
    const textDocument = { uri: pathToFileURL(file).href, languageId: 'ddrawcompat', version: 1, text: TEXT };
    client.notify('textDocument/didOpen', { textDocument });
    const { diagnostics } = await client.next('textDocument/publishDiagnostics');
    assert.deepEqual(errorLines(diagnostics), [1]);
  });
}

await main(async () => {
  const options = { cwd: temporaryFolder(), env: emptyWindowsFolders() };
  const file = writeFile(join(options.cwd, 'DDrawCompat.ini'), TEXT);
  for (const [name, source] of Object.entries(SOURCES)) {
    console.log(`Installing from ${name}`);
    const bin = install(source());
    assertCheckFindsError(bin, file, options);
    console.log('  check finds the error');
    await assertServerPublishesError(bin, file, options);
    console.log('  lsp publishes the error');
  }
});
