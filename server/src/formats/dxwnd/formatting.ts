import { lineAt } from '../../model/lines';
import type { Edit, Span } from '../../model/text';
import type { Profile } from './profile';

/** Lays lines out as DxWnd writes them: no blanks around a line or its `=`. Comments and stray text stay as they are. */
export function formattingOf({ source, sections }: Profile): Edit[] {
  const { text } = source;
  const edits: Edit[] = [];
  const removeBlanks = (start: number, end: number): void => {
    if (start < end && !/[^ \t]/.test(text.slice(start, end))) edits.push({ start, end, text: '' });
  };
  const indentOf = ({ start }: Span): void => removeBlanks(Math.max(lineAt(text, start).start, source.start), start);

  for (const { header, entries } of sections) {
    if (header) {
      indentOf(header);
      removeBlanks(header.end, lineAt(text, header.end).end);
    }
    for (const entry of entries) {
      if (!entry.hasEquals) continue;
      const equals = text.indexOf('=', entry.start);
      indentOf(entry);
      removeBlanks(entry.start + entry.name.length, equals);
      removeBlanks(equals + 1, entry.writtenStart);
      removeBlanks(entry.end, lineAt(text, entry.end).end);
    }
  }
  return edits;
}
