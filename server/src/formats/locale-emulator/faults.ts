import type { Fix, Problem } from '../../model/problem';
import { replace, type Span } from '../../model/text';
import { isElement, type Item } from './markup';

/** Any one of these costs the whole file. */
export function fatal(span: Span, code: string, cause: string, fixes?: () => readonly Fix[]): Problem {
  const message = `${cause} Locale Emulator silently discards every profile in this file.`;
  return { span, severity: 'error', code, message, fixes };
}

export function rename(item: Item, name: string, safe: boolean): Fix {
  const names = isElement(item) && item.endName ? [item.name, item.endName] : [item.name];
  return { title: `Change to ${name}`, edits: names.map((span) => replace(span, name)), safe };
}

export function setValue(item: Item, value: string, safe: boolean): Fix {
  const edit =
    isElement(item) && item.form === 'empty'
      ? replace({ start: item.span.end - '/>'.length, end: item.span.end }, `>${value}</${item.name.text}>`)
      : replace(item.content, value);
  return { title: `Change to ${value}`, edits: [edit], safe };
}

/** What to underline for a bad value. */
export function valueSpan({ content, span }: Item): Span {
  return content.end > content.start ? content : span;
}
