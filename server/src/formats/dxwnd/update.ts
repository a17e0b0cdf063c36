// Typing in a value is by far the most usual edit, and a list of games has thousands of lines.
import type { Source } from '../../model/files';
import { indexAt } from '../../model/lines';
import { editBetween, type Span } from '../../model/text';
import { TARGET } from './keys';
import { settingOf, type Profile, type Target } from './profile';
import { readSyntax, type Entry } from './syntax';

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export interface Update {
  readonly profile: Profile;
  /** The targets whose values have changed. */
  readonly touched: ReadonlySet<Target | undefined>;
}

function move(span: Mutable<Span>, by: number): void {
  span.start += by;
  span.end += by;
}

function moveEntries(entries: readonly Mutable<Entry>[], from: number, by: number): void {
  for (let index = from, entry = entries[index]; entry; entry = entries[++index]) {
    entry.start += by;
    entry.end += by;
    entry.writtenStart += by;
    entry.valueStart += by;
  }
}

const lineCount = (text: string): number => text.split(/\r\n?|\n/).length;

/**
 * Changes `earlier` in place if the edit leaves every key of [target] on its line, and leaves the same targets loaded.
 * Otherwise it gives undefined and changes nothing.
 */
export function updateProfile(earlier: Profile, source: Source): Update | undefined {
  const section = earlier.open.get(TARGET)?.section;
  const edit = editBetween(earlier.source.text, source.text);
  if (!section || earlier.unread || edit.start <= section.start || edit.start > section.end) return undefined;
  const { entries } = section;
  const first = indexAt(entries, edit.start - 1) + Number((entries[0]?.start ?? Infinity) < edit.start);
  const old = entries.slice(first, indexAt(entries, edit.end - 1) + 1);
  const { sections } = readSyntax(edit.text, 0);
  const fresh = sections[0]?.entries ?? [];
  const replaced = earlier.source.text.slice(edit.start, edit.end);
  const isInside = edit.end <= (earlier.sections[earlier.sections.indexOf(section) + 1]?.start ?? Infinity);
  const lineShift = (old[0]?.line ?? 0) - lineCount(earlier.source.text.slice(edit.start, old[0]?.start));
  const isSameKey = ({ name, line, value }: Entry, index: number): boolean =>
    name === old[index]?.name &&
    line + lineShift === old[index].line &&
    (!/^path/i.test(name) || (value === '') === (old[index].value === ''));
  const isSameShape = sections.length === 1 && old.length > 0 && fresh.length === old.length && fresh.every(isSameKey);
  if (!isInside || !isSameShape || lineCount(replaced) !== lineCount(edit.text)) return undefined;

  const touched = new Set<Target | undefined>();
  moveEntries(fresh, 0, edit.start);
  old.forEach((entry, index) => {
    const next = fresh[index] ?? entry;
    const isSame = source.text.slice(next.start, next.end) === earlier.source.text.slice(entry.start, entry.end);
    if (!isSame) touched.add(settingOf(earlier, section, entry)?.target);
    if (!isSame || next.start !== entry.start) Object.assign(entry, next, { line: entry.line });
  });
  const by = source.text.length - earlier.source.text.length;
  if (by !== 0) {
    moveEntries(entries, first + old.length, by);
    for (const later of earlier.sections.slice(earlier.sections.indexOf(section) + 1)) {
      for (const span of [later, later.name, later.header]) if (span) move(span, by);
      moveEntries(later.entries, 0, by);
    }
  }
  (section as Mutable<Span>).end = entries.at(-1)?.end ?? section.end;
  return { profile: { ...earlier, source }, touched };
}
