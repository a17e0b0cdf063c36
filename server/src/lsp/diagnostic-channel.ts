import type { ClientCapabilities, Connection, Diagnostic } from 'vscode-languageserver/node';
import { diagnostics, tooLargeDiagnostic } from '../features/diagnostics';
import { logFailure, quietly } from './guard';
import type { Session } from './session';

/** Pushes diagnostics, until a client that can be told to pull again has pulled: it would show both. */
export class DiagnosticChannel {
  capabilities: ClientCapabilities = {};
  private pulling = false;
  private readonly pushed = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  /** `unprompted` is false for the document that was just edited, which a pulling client asks about by itself. */
  update(uris: readonly string[], unprompted: boolean): void {
    if (this.pulling) {
      if (unprompted) quietly(this.connection.languages.diagnostics.refresh());
      return;
    }
    for (const uri of uris) {
      try {
        const version = this.session.document(uri)?.text.version;
        quietly(this.connection.sendDiagnostics({ uri, version, diagnostics: this.of(uri) }));
        this.pushed.add(uri);
      } catch (error) {
        logFailure(this.connection, error);
      }
    }
  }

  pull(uri: string): Diagnostic[] {
    const { textDocument, workspace } = this.capabilities;
    if (textDocument?.diagnostic && workspace?.diagnostics?.refreshSupport) {
      this.pulling = true;
      for (const pushed of this.pushed) this.clear(pushed);
    }
    return this.of(uri);
  }

  clear(uri: string): void {
    if (this.pushed.delete(uri)) quietly(this.connection.sendDiagnostics({ uri, diagnostics: [] }));
  }

  private of(uri: string): Diagnostic[] {
    const document = this.session.document(uri);
    return document ? diagnostics(document) : this.session.has(uri) ? [tooLargeDiagnostic()] : [];
  }
}
