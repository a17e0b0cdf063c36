import { quote, type Fix, type Problem } from '../../model/problem';
import { lowerAscii } from '../../model/text';
import { closest, isEvident } from '../../values/spelling';
import { changeTo } from '../../values/value-kind';
import { invalidLine } from './check-sections';
import { addLines, changeFlags, commentOut, removeLines } from './edits';
import { findFlag, WORDS, type Flag } from './flags';
import { findKey, indexIn, indexStart, MAX_TARGETS, OBSOLETE_KEYS, PATH, SECTIONS, TARGET } from './keys';
import type { Key, KnownSection } from './keys';
import { blockOf, emptyTarget, targetAt, type Block, type Profile, type Target } from './profile';
import { nameOf, type Entry } from './syntax';

const KEY_NAMES = new Map(SECTIONS.map((section) => [section, section.keys.map(({ name }) => name)]));

function unknown(entry: Entry, message: string, fixes: () => readonly Fix[]): Problem {
  return { span: nameOf(entry), severity: 'warning', code: 'unknown-setting', message, fixes };
}

/** The target that a line is meant for: by its digits, else by its neighbours. */
function intendedTarget(profile: Profile, entry: Entry, digits: string): Target {
  if (digits === '' || Number(digits) >= MAX_TARGETS) return targetAt(profile, entry.start);
  return profile.targets[Number(digits)] ?? emptyTarget(Number(digits));
}

/** A key that is set already is not offered, since the line would only be skipped for another reason. */
function spellingFixes(
  entry: Entry,
  typed: string,
  known: KnownSection,
  block: Block | undefined,
  sure: boolean,
): Fix[] {
  const matches = closest(typed, KEY_NAMES.get(known) ?? []);
  const evident = isEvident(typed, matches);
  return matches.slice(0, 4).flatMap((match) => {
    const key = findKey(known, match);
    // The same number means other flags in each word, so a guess among words would do harm.
    if (!key || block?.entries[key.place] || (key.word && !evident)) return [];
    return [{ ...changeTo(nameOf(entry), match + (block?.suffix ?? ''), evident && sure), preferred: evident }];
  });
}

function flagAsKey(profile: Profile, entry: Entry, flag: Flag, digits: string): Problem {
  const word = WORDS[flag.word]?.key ?? '';
  return unknown(
    entry,
    `${flag.name} is not a key but a part of the number in ${word}, so DxWnd skips this line.`,
    () => {
      const on = !/^(0|off|no|false)\b/i.test(entry.value);
      const target = intendedTarget(profile, entry, digits);
      const edits = changeFlags(profile, target, on ? [flag] : [], on ? [] : [flag]);
      const title = `${on ? 'Set' : 'Clear'} ${flag.name} in ${word}${target.suffix}`;
      return [{ title, edits: [commentOut(entry), ...edits], preferred: true }];
    },
  );
}

function misplaced(profile: Profile, entry: Entry, known: KnownSection, key: Key, block: Block | undefined): Problem {
  const { text } = profile.source;
  const move = (): Fix => ({
    title: `Move to [${key.section}]`,
    edits: [removeLines(text, entry), addLines(profile, block, key, [text.slice(entry.start, entry.end)])],
    preferred: true,
  });
  return {
    span: nameOf(entry),
    severity: 'warning',
    code: 'wrong-section',
    message: `${quote(entry.name)} belongs in [${key.section}]. DxWnd does not look for it in [${known.name}].`,
    fixes: () => (block?.entries[key.place] ? [] : [move()]),
  };
}

function beyondLimit(entry: Entry, key: Key): Problem {
  const message = `DxWnd loads at most ${MAX_TARGETS} targets, numbered 0 to ${MAX_TARGETS - 1}, and never reads this.`;
  return key === PATH
    ? { span: nameOf(entry), severity: 'warning', code: 'hidden-target', message }
    : { span: entry, severity: 'hint', code: 'no-effect', message, faded: true };
}

function unaskedLine(profile: Profile, entry: Entry, known: KnownSection): Problem {
  const { name } = entry;
  const split = indexStart(name);
  const [stem, digits] = [name.slice(0, split), name.slice(split)];
  const flag = findFlag(name);
  if (flag) return flagAsKey(profile, entry, flag, '');
  const indexedFlag = findFlag(stem);
  if (indexedFlag) return flagAsKey(profile, entry, indexedFlag, digits);
  if (!entry.hasEquals || name === '') return invalidLine(entry);

  const targetKey = findKey(TARGET, stem);
  const indexed = indexIn(name, split) !== undefined;
  if (targetKey && indexed) {
    if (known === TARGET) return beyondLimit(entry, targetKey);
    return misplaced(profile, entry, known, targetKey, intendedTarget(profile, entry, digits));
  }
  const fixes = (): Fix[] =>
    known === TARGET
      ? spellingFixes(
          entry,
          stem,
          known,
          intendedTarget(profile, entry, digits),
          indexed && Number(digits) < MAX_TARGETS,
        )
      : spellingFixes(entry, name, known, profile.open.get(known), true);
  if (targetKey && known === TARGET) {
    const fault = digits === '' ? 'lacks the number of its target' : 'has a zero before the number of its target';
    return unknown(entry, `${quote(name)} ${fault}, so DxWnd skips this line.`, fixes);
  }
  const lower = lowerAscii(name);
  const elsewhere = SECTIONS.find((section) => section !== TARGET && section.byName.has(lower))?.byName.get(lower);
  if (elsewhere) return misplaced(profile, entry, known, elsewhere, blockOf(profile, elsewhere));
  return unknown(entry, `DxWnd has no key ${quote(name)} in [${known.name}] and skips this line.`, fixes);
}

function repeated(entry: Entry, first: Entry): Problem {
  return {
    span: nameOf(entry),
    severity: 'warning',
    code: 'duplicate-setting',
    message: `${entry.name} is already set on line ${first.line}. DxWnd takes the first, ${quote(first.value)}, and skips this one.`,
    faded: true,
    related: [{ path: '', line: first.line, message: 'The line that is read' }],
    fixes: () => [
      { title: `Comment out line ${first.line}`, edits: [commentOut(first)] },
      { title: 'Comment out this line', edits: [commentOut(entry)] },
    ],
  };
}

/** Lines in the right section that DxWnd never reads. Keys that old versions wrote are passed over. */
export function checkKeys(profile: Profile, isExcused: (name: string) => boolean, problems: Problem[]): void {
  for (const { entry, known } of profile.unasked) {
    const stem = entry.name.slice(0, indexStart(entry.name));
    if (known === TARGET && (OBSOLETE_KEYS.has(stem) || OBSOLETE_KEYS.has(lowerAscii(stem)))) continue;
    if (!isExcused(entry.name) && !isExcused(stem)) problems.push(unaskedLine(profile, entry, known));
  }
  for (const { entry, first } of profile.repeats) problems.push(repeated(entry, first));
}
