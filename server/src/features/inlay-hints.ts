import type { InlayHint, Range } from 'vscode-languageserver-types';
import { touches } from '../model/text';
import { spanOf, type Document } from './document';

export function inlayHints(document: Document, range: Range): InlayHint[] {
  const span = spanOf(document, range);
  return (document.analysis.hints?.(span) ?? [])
    .filter(({ offset }) => touches(span, offset))
    .map(({ offset, label, tooltip }) => ({
      position: document.text.positionAt(offset),
      label,
      tooltip,
      paddingLeft: true,
    }));
}
