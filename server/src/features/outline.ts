import type { DocumentSymbol, FoldingRange } from 'vscode-languageserver-types';
import type { OutlineNode } from '../model/format';
import { rangeOf, type Document } from './document';

const KINDS = { section: 3, setting: 7 } as const;

export function outline(document: Document): DocumentSymbol[] {
  const symbolOf = ({ name, detail, kind, span, nameSpan, children }: OutlineNode): DocumentSymbol => ({
    // Editors refuse a symbol with a blank name.
    name: name.trim() || '(unnamed)',
    detail,
    kind: KINDS[kind],
    range: rangeOf(document, span),
    selectionRange: rangeOf(document, nameSpan),
    children: children?.map(symbolOf),
  });
  return (document.analysis.outline?.() ?? []).map(symbolOf);
}

export function folding(document: Document): FoldingRange[] {
  const foldsOf = ({ kind, span, children = [] }: OutlineNode): FoldingRange[] => {
    if (kind !== 'section') return [];
    const { start, end } = rangeOf(document, span);
    const own = end.line > start.line ? [{ startLine: start.line, endLine: end.line }] : [];
    return [...own, ...children.flatMap(foldsOf)];
  };
  return (document.analysis.outline?.() ?? []).flatMap(foldsOf);
}
