import { replace, type Edit } from '../../model/text';
import { itemTokens } from '../../values/list';
import { isReadAsShown } from './file';
import { commentedOut, isAssignment, isEmpty, type Assignment, type Line } from './line';
import type { Reading } from './reading';

/** How far a line's `=` is from the start of its name, if spaces pad the name. */
function paddedWidth({ text, start, name, afterEquals }: Line): number | undefined {
  const padded = afterEquals && /^ +$/.test(text.slice(name.end - start, afterEquals.start - 1 - start));
  return padded ? afterEquals.start - name.start : undefined;
}

function lineEdits(line: Assignment, aligned: boolean): Edit[] {
  const { name, value, content, setting } = line;
  const equals = (line.afterEquals?.start ?? 0) - 1;
  const items = setting.list ? itemTokens(value) : [];
  return [
    replace({ start: line.start, end: name.start }, ''),
    ...(aligned ? [] : [replace({ start: name.end, end: equals }, ' ')]),
    replace({ start: equals + 1, end: value.start }, ' '),
    ...items.slice(1).map((item, index) => replace({ start: items[index]?.end ?? item.start, end: item.start }, ', ')),
    ...(content.end === line.end ? [replace({ start: value.end, end: line.end }, '')] : []),
  ];
}

/** One blank around `=` and after commas. Columns of `=` stay, as do comments and lines with a fault. */
export function formatting({ file, dialect }: Reading): Edit[] {
  if (!isReadAsShown(file)) return [];
  const widths = new Map<number | undefined, number>();
  for (const line of file.lines) {
    const width = paddedWidth(commentedOut(line, dialect) ?? line);
    if (width !== undefined) widths.set(width, (widths.get(width) ?? 0) + 1);
  }
  return file.lines.flatMap((line) => {
    if (isEmpty(line)) return line.content.end === line.end ? [replace(line, '')] : [];
    const tidy = isAssignment(line) && line.faults.length === 0 && line.value.text !== '';
    return tidy ? lineEdits(line, (widths.get(paddedWidth(line)) ?? 0) > 1) : [];
  });
}
