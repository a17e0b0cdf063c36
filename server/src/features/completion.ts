import type { CompletionItem, CompletionItemKind, Position, Range } from 'vscode-languageserver-types';
import type { Suggestion } from '../model/suggestion';
import type { Span } from '../model/text';
import { rangeOf, type Document } from './document';

export const COMPLETION_TRIGGERS = ['=', ' ', ',', '+', '.', '(', '[', ':', '|', '&', '~', '<', '>', '/', '"', '\\'];

const KINDS = {
  section: 9,
  setting: 10,
  value: 12,
  flag: 20,
  field: 5,
  operator: 24,
  file: 17,
} as const satisfies Record<Suggestion['kind'], CompletionItemKind>;
const SNIPPET_FORMAT = 2;
const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export interface CompletionSupport {
  readonly snippets: boolean;
  /** The editor has the command that reopens completion. */
  readonly retrigger: boolean;
}

export function completion(document: Document, position: Position, support: CompletionSupport): CompletionItem[] {
  const ranges = new Map<Span, Range>();
  const suggestions = document.analysis.complete?.(document.text.offsetAt(position)) ?? [];
  return suggestions.map(({ label, kind, span, text, snippet, detail, about, filter, last, continues }, index) => {
    const range = ranges.get(span) ?? rangeOf(document, span);
    ranges.set(span, range);
    const placeholders = support.snippets ? snippet : undefined;
    return {
      label,
      kind: KINDS[kind],
      detail,
      documentation: about,
      filterText: filter,
      sortText: String((last ? 20_000 : 10_000) + index),
      textEdit: { range, newText: placeholders ?? text ?? label },
      insertTextFormat: placeholders === undefined ? undefined : SNIPPET_FORMAT,
      command: continues && support.retrigger ? SUGGEST_AGAIN : undefined,
    };
  });
}
