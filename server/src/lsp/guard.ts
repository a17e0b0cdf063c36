import { ErrorCodes, LSPErrorCodes, ResponseError, type Connection } from 'vscode-languageserver/node';
import { InputError } from '../features/document';

export type Guard = <P, R>(handler: (params: P) => R) => (params: P) => R | Promise<R>;

export function logFailure(connection: Connection, error: unknown): void {
  connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
}

/** Makes request handlers wait for `pending()`, and turns what they throw into an answer. */
export function guardFor(connection: Connection, pending: () => Promise<unknown> | undefined): Guard {
  return (handler) => (params) => {
    const run = (): ReturnType<typeof handler> => {
      try {
        return handler(params);
      } catch (error) {
        if (error instanceof InputError) throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
        logFailure(connection, error);
        throw new ResponseError(ErrorCodes.InternalError, `Compat Config failed on this request: ${String(error)}`);
      }
    };
    return pending()?.then(run) ?? run();
  };
}

/** For messages that need no answer. An editor that refuses one, or has gone away, is no fault of ours. */
export function quietly(sending: Promise<unknown>): void {
  sending.catch(() => undefined);
}
