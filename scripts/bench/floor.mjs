// The floor: a server that does no work, so it costs what Node and vscode-languageserver cost.
import { TextDocumentSyncKind, createConnection } from 'vscode-languageserver/node';

const connection = createConnection();
const origin = { line: 0, character: 0 };
const diagnostics = [{ range: { start: origin, end: origin }, severity: 1, message: 'floor' }];
const publish = ({ textDocument }) => connection.sendDiagnostics({ uri: textDocument.uri, diagnostics });

connection.onInitialize(() => ({
  capabilities: { textDocumentSync: TextDocumentSyncKind.Incremental, completionProvider: {}, hoverProvider: true },
}));
connection.onDidOpenTextDocument(publish);
connection.onDidChangeTextDocument(publish);
connection.onCompletion(() => [{ label: 'floor' }]);
connection.onHover(() => ({ contents: 'floor' }));
connection.listen();
