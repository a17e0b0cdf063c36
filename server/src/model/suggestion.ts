import type { Span } from './text';

/** A completion. Offer everything that fits at the cursor; the editor filters by what is typed. */
export interface Suggestion {
  readonly label: string;
  readonly kind: 'section' | 'setting' | 'value' | 'flag' | 'field' | 'operator' | 'file';
  /** What it replaces: on one line, and touching the cursor. */
  readonly span: Span;
  /** What it inserts, if not the label. */
  readonly text?: string;
  /** The same with LSP placeholders, for editors that have them. */
  readonly snippet?: string;
  readonly detail?: string;
  readonly about?: string;
  /** What typed text is matched against, if not the label. */
  readonly filter?: string;
  /** Ranks after the others, which keep their order. */
  readonly last?: boolean;
  /** It is only a step, so completion opens again behind it. */
  readonly continues?: boolean;
}

export function escapeSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}
