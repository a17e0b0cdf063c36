import type { DocumentLink, Location, Position } from 'vscode-languageserver-types';
import { locationOf, rangeOf, type Document } from './document';

export function definition(document: Document, position: Position): Location | null {
  const place = document.analysis.definition?.(document.text.offsetAt(position));
  return place ? locationOf(document, place) : null;
}

export function links(document: Document): DocumentLink[] {
  return (document.analysis.links?.() ?? []).map((link) => ({
    range: rangeOf(document, link.span),
    target: locationOf(document, link).uri + (link.line ? `#L${link.line}` : ''),
  }));
}
