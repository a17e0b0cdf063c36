import { TextDocument } from 'vscode-languageserver-textdocument';
import { TextDocuments, type ClientCapabilities, type Connection } from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { readSettings } from '../features/settings';
import type { FileSystem } from '../workspace/file-system';
import type { Environment } from '../workspace/windows-folders';
import { DiagnosticChannel } from './diagnostic-channel';
import { guardFor, logFailure, quietly } from './guard';
import { serveOwnRequests } from './own-requests';
import { STALE_VIEW, type EditorOptions } from './protocol';
import { Session } from './session';
import { capabilitiesFor, serveStandardRequests } from './standard-requests';

const isGiven = (settings: unknown): boolean => typeof settings === 'object' && Object.keys({ ...settings }).length > 0;

export function serve(connection: Connection, system: FileSystem, environment: Environment): void {
  let client: ClientCapabilities = {};
  let initialSettings: unknown;
  /** Set while settings are on their way, so that nothing is said under the wrong ones. */
  let awaitedSettings: Promise<void> | undefined;
  let edited: string | undefined;

  const session: Session = new Session(system, environment, (uris, views) => {
    if (awaitedSettings) return;
    const others = uris.some((uri) => uri !== edited);
    channel.update(uris, others);
    for (const viewId of views) quietly(connection.sendNotification(STALE_VIEW, { viewId }));
    if (others && client.workspace?.inlayHint?.refreshSupport) quietly(connection.languages.inlayHint.refresh());
  });
  const channel = new DiagnosticChannel(connection, session);
  const guard = guardFor(connection, () => awaitedSettings);

  function useSettings(settings: unknown): void {
    session.settings = readSettings(isGiven(settings) ? settings : initialSettings);
    session.refresh();
  }

  function askForSettings(): void {
    const asking = connection.workspace
      .getConfiguration('compatConfig')
      .catch((error: unknown) => logFailure(connection, error))
      .then((settings: unknown) => {
        if (awaitedSettings !== asking) return;
        awaitedSettings = undefined;
        useSettings(settings);
      });
    awaitedSettings = asking;
  }

  connection.onInitialize((params) => {
    const options = params.initializationOptions as { editor?: EditorOptions } | null | undefined;
    const editor = options?.editor ?? {};
    channel.capabilities = client = params.capabilities;
    session.trusted = editor.trusted !== false;
    useSettings((initialSettings = options));
    serveStandardRequests(connection, session, guard, params, editor);
    return { capabilities: capabilitiesFor(params, editor), serverInfo: { name: 'compat-config', version } };
  });
  connection.onInitialized(() => {
    if (client.workspace?.configuration) askForSettings();
  });
  connection.onDidChangeConfiguration(({ settings }) =>
    client.workspace?.configuration ? askForSettings() : useSettings(settings),
  );
  connection.onDidChangeWatchedFiles(() => session.refresh());
  connection.languages.diagnostics.on(
    guard(({ textDocument }) => ({ kind: 'full' as const, items: channel.pull(textDocument.uri) })),
  );
  serveOwnRequests(connection, session, guard);

  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => session.open(document));
  documents.onDidChangeContent(({ document }) => {
    session.changed((edited = document.uri));
    edited = undefined;
  });
  documents.onDidSave(() => session.refresh());
  documents.onDidClose(({ document }) => {
    session.close(document.uri);
    channel.clear(document.uri);
  });
  documents.listen(connection);
  connection.listen();
}
