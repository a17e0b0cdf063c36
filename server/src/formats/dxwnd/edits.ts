import { appendLines, lineAt, lineEndOf, withLineEnd } from '../../model/lines';
import { listOf, type Fix } from '../../model/problem';
import { insert, replace, type Edit, type Span } from '../../model/text';
import { namesOf, rivalsOf, withFlags, type Flag, type Words } from './flags';
import type { Key } from './keys';
import { blockOf, WORD_KEYS, wordsOf, type Block, type Profile, type Target } from './profile';
import { readInteger, valueOf, type Entry } from './syntax';

export function commentOut({ start }: Entry): Edit {
  return insert(start, ';');
}

/** Removes the lines from that of `start` to that of `end`. */
export function removeLines(text: string, { start, end }: Span): Edit {
  return replace(withLineEnd(text, { start: lineAt(text, start).start, end: lineAt(text, end).end }), '');
}

export function insertBelow(text: string, offset: number, lines: readonly string[]): Edit {
  const lineEnd = lineEndOf(text);
  return insert(lineAt(text, offset).end, lines.map((line) => lineEnd + line).join(''));
}

/** A flag word goes behind the word before it, and any other key behind the last line of its block. */
function neighbourOf({ entries }: Block, key: Key): Entry | undefined {
  const before = key.word && entries.slice(0, key.place).findLast((entry) => entry);
  return (
    before ?? entries.reduce((last, entry) => (entry && entry.start > (last?.start ?? -1) ? entry : last), undefined)
  );
}

/** Adds lines where `key` belongs, with a header if its section is missing. */
export function addLines(profile: Profile, block: Block | undefined, key: Key, lines: readonly string[]): Edit {
  const { text } = profile.source;
  const above = (block && neighbourOf(block, key)) ?? blockOf(profile, key)?.section;
  return above ? insertBelow(text, above.end, lines) : appendLines(text, [`[${key.section}]`, ...lines]);
}

/** The part of a value that a new number replaces. A remark behind the old one is kept. */
export function numberSpan(entry: Entry): Span {
  const { length } = readInteger(entry.value);
  const hasRemark = /^\s*[;#]|^\s/.test(entry.value.slice(length));
  return hasRemark ? { start: entry.valueStart, end: entry.valueStart + length } : valueOf(entry);
}

/** Writes numbers in signed decimal into the lines that are in force, and adds the keys that are missing. */
export function writeNumbers(profile: Profile, target: Target, numbers: readonly (readonly [Key, number])[]): Edit[] {
  const edits: Edit[] = [];
  const missing: { key: Key; line: string }[] = [];
  for (const [key, number] of numbers) {
    const entry = target.entries[key.place];
    if (!entry) missing.push({ key, line: `${key.name}${target.suffix}=${number}` });
    else if (entry.hasEquals) edits.push(replace(numberSpan(entry), String(number)));
    else edits.push(replace(entry, `${entry.name}=${number}`));
  }
  const lines = missing.map(({ line }) => line);
  return missing[0] ? [...edits, addLines(profile, target, missing[0].key, lines)] : edits;
}

export function changedWords(before: Words, after: Words): [Key, number][] {
  return WORD_KEYS.filter(({ place }) => before[place] !== after[place]).map((key) => [key, after[key.place] ?? 0]);
}

export function changeFlags(
  profile: Profile,
  target: Target,
  set: readonly Flag[],
  clear: readonly Flag[] = [],
): Edit[] {
  const words = wordsOf(profile, target);
  return writeNumbers(profile, target, changedWords(words, withFlags(words, set, clear)));
}

/** "Set FORCEVSYNC, clear FORCENOVSYNC" */
function setFlagTitle(words: Words, flag: Flag): string {
  const rivals = namesOf(rivalsOf(words, flag));
  return `Set ${flag.name}${rivals.length > 0 ? `, clear ${listOf(rivals, 'and')}` : ''}`;
}

export function setFlagFix(profile: Profile, target: Target, flag: Flag): Fix {
  return { title: setFlagTitle(wordsOf(profile, target), flag), edits: changeFlags(profile, target, [flag]) };
}

export function clearFlagFix(profile: Profile, target: Target, flag: Flag): Fix {
  return { title: `Clear ${flag.name}`, edits: changeFlags(profile, target, [], [flag]) };
}
