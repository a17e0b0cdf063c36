// Compiling takes most of the start-up, so the build uses the product once on examples/ and keeps the compiled code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withServer } from '../lib/lsp-client.mjs';
import { run } from '../lib/programs.mjs';
import { cliPath, emptyWindowsFolders, root } from '../lib/script.mjs';

const examples = join(root, 'examples');
const recording = ['--import', new URL('record-code.mjs', import.meta.url).href, cliPath];

async function editFile(client, path) {
  const text = readFileSync(path, 'utf8');
  const textDocument = { uri: pathToFileURL(path).href, version: 1 };
  client.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId: '', text } });
  for (const [line, { length }] of text.split(/\r?\n/).entries()) {
    const [start, end] = [length, length + 1].map((character) => ({ line, character }));
    const change = (range, typed) =>
      client.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text: typed }] });
    change({ start, end: start }, 'x');
    change({ start, end }, '');
    for (const position of [{ line, character: 0 }, start]) {
      await client.request('textDocument/completion', { textDocument, position });
      await client.request('textDocument/hover', { textDocument, position });
    }
  }
}

export async function precompile() {
  const env = emptyWindowsFolders();
  run(process.execPath, [...recording, 'check', examples], { env, status: 1 });
  await withServer([process.execPath, ...recording, 'lsp', '--stdio'], { env }, async (client) => {
    await client.initialize({ capabilities: { workspace: { configuration: true } } });
    const files = readdirSync(examples, { recursive: true }).filter((name) => name.includes('.'));
    for (const name of files) await editFile(client, join(examples, name));
  });
}
