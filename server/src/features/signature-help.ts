import type { Position, SignatureHelp } from 'vscode-languageserver-types';
import type { Document } from './document';

export function signatureHelp({ analysis, text }: Document, position: Position): SignatureHelp | null {
  const signature = analysis.signature?.(text.offsetAt(position));
  if (!signature) return null;
  const { word, parameter, about } = signature;
  const parameters = [{ label: parameter, documentation: about }];
  return { signatures: [{ label: `${word}(${parameter})`, parameters }], activeSignature: 0, activeParameter: 0 };
}
