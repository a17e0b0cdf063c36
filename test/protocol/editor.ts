import { spawn } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import { PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import { createConnection, createProtocolConnection } from 'vscode-languageserver/node';
import { serve } from '../../server/src/lsp/serve';
import { CLI } from '../cli/support';

/** A small editor: it opens, edits and asks, and waits on the server's messages. */
async function editorOn(input, output, { capabilities = {}, initializationOptions, settings, clientInfo } = {}) {
  const connection = createProtocolConnection(input, output);
  const messages = new EventEmitter();
  connection.onNotification((method, params) => messages.emit(method, params));
  connection.onRequest((method) => {
    messages.emit(method);
    return method === 'workspace/configuration' ? [settings()] : null;
  });
  connection.listen();
  const initialized = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    clientInfo,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});

  /** Does `act`, then waits for the first message of this kind that is `wanted`. */
  async function after(act, method, wanted = () => true) {
    const arriving = on(messages, method);
    await act();
    for await (const [params] of arriving) if (wanted(params)) return params;
  }
  const published = async (uri, act, wanted = () => true) =>
    (await after(act, 'textDocument/publishDiagnostics', (params) => params.uri === uri && wanted(params.diagnostics)))
      .diagnostics;
  const notify = (method, params) => connection.sendNotification(method, params);
  let version = 0;
  return {
    capabilities: initialized.capabilities,
    after,
    published,
    notify,
    request: (method, params) => connection.sendRequest(method, params),
    open: (uri, text, languageId = 'plaintext') =>
      published(uri, () =>
        notify('textDocument/didOpen', { textDocument: { uri, languageId, text, version: ++version } }),
      ),
    change: (uri, ...contentChanges) =>
      notify('textDocument/didChange', { textDocument: { uri, version: ++version }, contentChanges }),
    close: (uri) =>
      published(
        uri,
        () => notify('textDocument/didClose', { textDocument: { uri } }),
        ({ length }) => length === 0,
      ),
  };
}

/** The built server as a process of its own, on the real disk. */
export function editorOnProcess(env, options) {
  const child = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  return editorOn(child.stdout, child.stdin, options);
}

/** The server in this process, on any file system. Its streams stay open, as it would exit at their end. */
export function editorOnSystem(system, environment = {}, options = {}) {
  const [toServer, toEditor] = [new PassThrough(), new PassThrough()];
  serve(createConnection(toServer, toEditor), system, environment);
  return editorOn(toEditor, toServer, options);
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
