import type {
  Connection,
  InitializeParams,
  ServerCapabilities,
  TextDocumentIdentifier,
} from 'vscode-languageserver/node';
import { ACTION_KINDS, codeActions } from '../features/code-actions';
import { CHANGE_FILE_COMMAND } from '../features/commands';
import { completion, COMPLETION_TRIGGERS } from '../features/completion';
import type { Document } from '../features/document';
import { formatting } from '../features/formatting';
import { hover } from '../features/hover';
import { inlayHints } from '../features/inlay-hints';
import { definition, links } from '../features/navigation';
import { folding, outline } from '../features/outline';
import { signatureHelp } from '../features/signature-help';
import type { Guard } from './guard';
import type { EditorOptions } from './protocol';
import type { Session } from './session';

const INCREMENTAL = 2;
const INVOKED = 1;

export function capabilitiesFor(
  { capabilities, clientInfo }: InitializeParams,
  editor: EditorOptions,
): ServerCapabilities {
  // A Neovim that cannot be told to pull again needs pushing for changes in other files, and would show both kinds.
  const isPushOnly =
    editor.extension || (clientInfo?.name === 'Neovim' && !capabilities.workspace?.diagnostics?.refreshSupport);
  return {
    textDocumentSync: { openClose: true, change: INCREMENTAL, save: true },
    diagnosticProvider: isPushOnly ? undefined : { interFileDependencies: true, workspaceDiagnostics: false },
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    signatureHelpProvider: { triggerCharacters: ['('] },
    codeActionProvider: { codeActionKinds: Object.values(ACTION_KINDS) },
    executeCommandProvider: { commands: [CHANGE_FILE_COMMAND] },
    documentLinkProvider: {},
    hoverProvider: true,
    definitionProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    inlayHintProvider: true,
    documentFormattingProvider: true,
  };
}

export function serveStandardRequests(
  connection: Connection,
  session: Session,
  guard: Guard,
  { capabilities }: InitializeParams,
  editor: EditorOptions,
): void {
  const on = <P extends { textDocument: TextDocumentIdentifier }, R>(
    feature: (document: Document, params: P) => R,
  ): ((params: P) => R | null | Promise<R | null>) =>
    guard((params: P) => {
      const document = session.document(params.textDocument.uri);
      return document ? feature(document, params) : null;
    });
  const support = {
    snippets: capabilities.textDocument?.completion?.completionItem?.snippetSupport === true,
    retrigger: editor.extension === true,
  };
  const markdown = capabilities.textDocument?.hover?.contentFormat?.includes('markdown') ?? true;

  connection.onCompletion(on((document, { position }) => completion(document, position, support)));
  connection.onHover(on((document, { position }) => hover(document, position, markdown)));
  connection.onSignatureHelp(on((document, { position }) => signatureHelp(document, position)));
  connection.onDefinition(on((document, { position }) => definition(document, position)));
  connection.onCodeAction(
    on((document, { range, context }) => codeActions(document, range, context.only, context.triggerKind !== INVOKED)),
  );
  connection.languages.inlayHint.on(on((document, { range }) => inlayHints(document, range)));
  connection.onDocumentSymbol(on(outline));
  connection.onFoldingRanges(on(folding));
  connection.onDocumentLinks(on(links));
  connection.onDocumentFormatting(on(formatting));
}
