import type { TextEdit } from 'vscode-languageserver-types';
import { textEditOf, type Document } from './document';

export function formatting(document: Document): TextEdit[] {
  const { analysis, source } = document;
  return (analysis.formatting?.() ?? [])
    .filter(({ start, end, text }) => source.text.slice(start, end) !== text)
    .map((edit) => textEditOf(document, edit));
}
