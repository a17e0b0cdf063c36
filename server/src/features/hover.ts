import type { Hover, Position } from 'vscode-languageserver-types';
import { rangeOf, type Document } from './document';
import { markdownOf, plainTextOf } from './render-doc';

export function hover(document: Document, position: Position, markdown = true): Hover | null {
  const found = document.analysis.hover?.(document.text.offsetAt(position));
  if (!found) return null;
  const value = markdown ? markdownOf(found.doc) : plainTextOf(found.doc);
  return { range: rangeOf(document, found.span), contents: { kind: markdown ? 'markdown' : 'plaintext', value } };
}
