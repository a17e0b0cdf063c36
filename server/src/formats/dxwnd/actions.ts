// Changes that the user asks for by name.
import type { Checklist, Insertion } from '../../model/format';
import type { Fix } from '../../model/problem';
import { escapeSnippet } from '../../model/suggestion';
import { applyEdits, type Edit } from '../../model/text';
import { addLines, changeFlags, clearFlagFix, setFlagFix } from './edits';
import { shownFlags } from './effective';
import { anyOn, byTab, findFlag, FLAGS, flagsNamed, isOn, labelOf, type Flag } from './flags';
import { newEntryValue, SECTIONS, TARGET, TITLE, topicName, type Key } from './keys';
import { blockOf, settingAt, targetAt, textOf, wordsOf, type Profile, type Target } from './profile';
import { valueOf } from './syntax';

/** On a flag word, each of its flags; on a value whose switch is off, that switch. */
export function actionsAt(profile: Profile, offset: number): Fix[] {
  const { key, target } = settingAt(profile, offset) ?? {};
  if (!key || !target) return [];
  const words = wordsOf(profile, target);
  const { usedWith = [] } = key.about;
  const flags = key.word ? byTab(key.word.flags) : anyOn(words, usedWith) ? [] : flagsNamed(usedWith);
  const labelled = (fix: Fix, flag: Flag): Fix => ({ ...fix, title: `${fix.title} (${labelOf(flag)})` });
  return [
    ...flags.filter((flag) => isOn(words, flag)).map((flag) => labelled(clearFlagFix(profile, target, flag), flag)),
    ...flags.filter((flag) => !isOn(words, flag)).map((flag) => labelled(setFlagFix(profile, target, flag), flag)),
  ];
}

export function checklistAt(profile: Profile, offset: number): Checklist {
  const target = targetAt(profile, offset);
  const title = textOf(profile, target, TITLE).slice(0, TITLE.about.maxLength);
  return {
    title: `Flags of target ${target.index}${title && `: ${title}`}`,
    flags: shownFlags(target, wordsOf(profile, target), FLAGS),
    change: (set, clear) => changeFlags(profile, target, flagsNamed(set), flagsNamed(clear)),
  };
}

/** Edits of several words as one, over the text between them. */
function asOneEdit(text: string, edits: readonly Edit[]): Edit {
  const start = Math.min(...edits.map((edit) => edit.start));
  const end = Math.max(...edits.map((edit) => edit.end));
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return { start, end, text: applyEdits(text.slice(start, end), shifted) };
}

function flagInsertion(profile: Profile, target: Target, flag: Flag): Insertion | undefined {
  const edits = changeFlags(profile, target, [flag]);
  const entry = target.entries[flag.word];
  const edit = edits.length > 0 ? asOneEdit(profile.source.text, edits) : entry && valueOf(entry);
  return edit && { span: { start: edit.start, end: edit.end }, snippet: escapeSnippet(edit.text) };
}

function keyInsertion(profile: Profile, target: Target, key: Key): Insertion {
  const block = key.section === TARGET.name ? target : blockOf(profile, key);
  const entry = block?.entries[key.place];
  const placeholder = (value: string | number): string => `\${1:${escapeSnippet(String(value))}}`;
  if (entry) return { span: valueOf(entry), snippet: (entry.hasEquals ? '' : '=') + placeholder(entry.value) };
  // A missing word means no flags, and inserting it must not set any.
  const value = key.word ? (wordsOf(profile, target)[key.place] ?? 0) : newEntryValue(key);
  const { start, end, text } = addLines(profile, block, key, [
    `${key.name}${block?.suffix ?? ''}=${placeholder(value)}`,
  ]);
  return { span: { start, end }, snippet: text };
}

export function insertionOf(profile: Profile, topic: string, offset: number): Insertion | undefined {
  const target = targetAt(profile, offset);
  const key = SECTIONS.filter(({ readFrom }) => readFrom.includes(profile.kind))
    .flatMap(({ keys }) => keys)
    .find((candidate) => topicName(candidate) === topic);
  const flag = findFlag(topic);
  return key ? keyInsertion(profile, target, key) : flag && flagInsertion(profile, target, flag);
}
