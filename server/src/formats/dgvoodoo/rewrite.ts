import { withLineEnd } from '../../model/lines';
import type { Fix } from '../../model/problem';
import { insert, isBlank, replace, slice, trim, type Edit } from '../../model/text';
import type { Conf } from './conf';
import type { Setting } from './schema';
import type { Entry, Item } from './syntax';

// The edits that fixes are made of. None costs more than a line's length, since a file may need thousands.

export function setValue({ text }: Conf, { value, equals }: Entry, to: string): Edit {
  if (value.text !== '') return replace(value, to);
  return replace(value, (value.start === equals + 1 ? ' ' : '') + to + (text[value.end] === ';' ? ' ' : ''));
}

/** Keeps the equals sign in its column, if the line was padded to one. */
export function rename({ name, equals }: Entry, key: string): Edit {
  const padded = equals - name.end > 1;
  return padded ? { start: name.start, end: equals, text: `${key} `.padEnd(equals - name.start) } : replace(name, key);
}

export function commentOut({ name }: Entry): Edit {
  return insert(name.start, '; ');
}

export function commentOutFix(start: number): Fix {
  return { title: 'Turn the line into a comment', edits: [insert(start, '; ')] };
}

export function commentOf({ line, value }: Entry): string {
  return trim(slice(line, value.end - line.start)).text;
}

/** Takes the entry off its line. Its comment stays, unless that moves with it. */
export function removal({ text }: Conf, entry: Entry, withComment = false): Edit {
  const { line, name } = entry;
  const kept = withComment ? '' : commentOf(entry);
  if (kept === '' && trim(line).start === name.start) return replace(withLineEnd(text, line), '');
  return { start: name.start, end: line.end, text: kept };
}

/** Takes one of several items off its line, with the separator. */
export function itemRemoval(item: Item): Edit {
  const { line, value } = item.entry;
  const isSeparator = (offset: number): boolean => {
    const character = line.text[offset - line.start];
    return character === ',' || isBlank(character);
  };
  let { start, end } = item;
  if (start > value.start) while (isSeparator(start - 1)) start--;
  else while (end < value.end && isSeparator(end)) end++;
  return { start, end, text: '' };
}

/** Adds a line at the end of a section, and the section if it is missing. */
export function addition({ text, start, homes, lineEnd }: Conf, section: string, line: string): Edit {
  const home = homes.get(section);
  const last = home?.entries.at(-1)?.line ?? home?.header?.line;
  if (last) return insert(last.end, lineEnd + line);
  const gap = text.length === start ? '' : lineEnd.repeat(/[\r\n]/.test(text.slice(-1)) ? 1 : 2);
  return insert(text.length, `${gap}[${section}]${lineEnd}${line}${lineEnd}`);
}

export function additionAtTop({ start, lineEnd }: Conf, line: string): Edit {
  return insert(start, line + lineEnd);
}

/** Gives a setting a value: on the line that it has, since a second line would conflict, or else on a new one. */
export function assignment(conf: Conf, setting: Setting, value: string): Edit {
  const [entry] = conf.pools.get(setting) ?? [];
  return entry ? setValue(conf, entry, value) : addition(conf, setting.section, `${setting.key} = ${value}`);
}
