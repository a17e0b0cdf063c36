import { lineAt, lineEndOf } from '../../model/lines';
import { escapeSnippet, type Suggestion } from '../../model/suggestion';
import { slice, trim, type Span, type Token } from '../../model/text';
import { changedWords, numberSpan } from './edits';
import { anyOn, byTab, isOn, labelOf, withFlags, type Word } from './flags';
import { newTargetLines } from './folder';
import { findSection, indexIn, indexStart, MAX_TARGETS, namedNumbers, newEntryValue, SECTIONS, TARGET } from './keys';
import type { Key, KnownSection } from './keys';
import { shiftedByProxy } from './meaning';
import { emptyTarget, sectionAt, settingAt, targetAt, wordsOf } from './profile';
import type { Block, Profile, Setting, Target } from './profile';

const FRAME_RATES = [60, 50, 30, 25, 20];
const DRIVES = [...'CDEFGHIJKLMNOPQRSTUVWXYZ'];

/** A token without the blanks around it, but reaching the cursor. */
function spanAround(token: Token, offset: number): Span {
  const { start, end } = trim(token);
  return start === end
    ? { start: offset, end: offset }
    : { start: Math.min(start, offset), end: Math.max(end, offset) };
}

function sectionSuggestions({ open, kind }: Profile, span: Span, offset: number): Suggestion[] {
  const isTaken = (known: KnownSection): boolean => {
    const header = open.get(known)?.section.header;
    return header !== undefined && (offset < header.start || offset > header.end);
  };
  return SECTIONS.filter((known) => known.readFrom.includes(kind) && !isTaken(known)).map(({ name, description }) => ({
    label: `[${name}]`,
    kind: 'section',
    span,
    about: description,
  }));
}

function newTargetSuggestion({ source, kind, loaded, targets }: Profile, span: Span, header: string[]): Suggestion[] {
  const index = kind === 'ini' ? loaded.length : 0;
  if (targets[index] || index >= MAX_TARGETS) return [];
  const path = kind === 'proxy' ? '*\\game.exe' : 'C:\\Games\\game.exe';
  const textOf = (title: string, program: string): string =>
    [...header, ...newTargetLines(index, title, program)].join(lineEndOf(source.text));
  return [
    {
      label: `New target ${index}`,
      kind: 'section',
      span,
      text: textOf('Game', path),
      snippet: textOf('${1:Game}', `\${2:${escapeSnippet(path)}}`),
      about: "A game with the settings and flags that DxWnd's dialog gives a new entry.",
      last: true,
    },
  ];
}

/** Digits that are typed already choose the target. */
function blockFor(profile: Profile, known: KnownSection, typed: string, offset: number): Block | undefined {
  if (known !== TARGET) return profile.open.get(known);
  const index = indexIn(typed, indexStart(typed)) ?? MAX_TARGETS;
  return index < MAX_TARGETS ? (profile.targets[index] ?? emptyTarget(index)) : targetAt(profile, offset);
}

function keySuggestions(
  profile: Profile,
  known: KnownSection,
  name: Token,
  offset: number,
  bare: boolean,
): Suggestion[] {
  const span = spanAround(name, offset);
  const block = blockFor(profile, known, trim(name).text, offset);
  const isFree = ({ place }: Key): boolean => (block?.entries[place]?.start ?? trim(name).start) === trim(name).start;
  const keys = known.keys.filter(isFree).map((key): Suggestion => {
    const label = key.name + (block?.suffix ?? '');
    const { tab, description } = key.about;
    const continues = bare && (key.word !== undefined || namedNumbers(key).length > 0);
    const value = continues ? '' : String(newEntryValue(key));
    return {
      label,
      kind: 'setting',
      span,
      text: bare ? `${label}=${value}` : label,
      snippet: bare && value !== '' ? `${label}=\${1:${escapeSnippet(value)}}` : undefined,
      detail: tab && `${tab}: ${key.about.label}`,
      about: description,
      last: key.word !== undefined,
      continues,
    };
  });
  return known === TARGET && bare ? [...keys, ...newTargetSuggestion(profile, span, [])] : keys;
}

/** Each flag of the word, as the number that results from switching it. Typing a name behind the number finds it. */
function flagSuggestions(profile: Profile, { entry }: Setting, target: Target, word: Word, span: Span): Suggestion[] {
  const words = wordsOf(profile, target);
  const digits = /^-?\d*/.exec(entry.value.slice(0, 20))?.[0] ?? '';
  return byTab(word.flags).flatMap((flag) => {
    const on = isOn(words, flag);
    const after = on ? withFlags(words, [], [flag]) : withFlags(words, [flag]);
    // A completion edits one place, so a flag with a rival in another word is left to the code action.
    if (changedWords(words, after).length > 1) return [];
    return {
      label: on ? `${flag.name} (clear)` : flag.name,
      kind: 'flag',
      span,
      text: String(after[word.place]),
      filter: digits + flag.name,
      detail: `${flag.about.tab}: ${labelOf(flag)}`,
      about: flag.about.description,
      last: on,
    };
  });
}

function choicesOf(profile: Profile, { key, target }: Setting): (readonly [value: string | number, name: string])[] {
  if (key.about.type === 'drive') return DRIVES.slice(key.about.usedWith ? 0 : 1).map((letter) => [`${letter}:`, '']);
  if (key.name === 'maxfps' && target) {
    const inHertz = anyOn(wordsOf(profile, target), ['LIMITFREQUENCY']);
    return FRAME_RATES.map((rate) => [inHertz ? rate : Math.round(1000 / rate), `about ${rate} frames a second`]);
  }
  return namedNumbers(key).filter(([number]) => shiftedByProxy(profile, key, number) === number);
}

function valueSuggestions(profile: Profile, offset: number): Suggestion[] {
  const setting = settingAt(profile, offset);
  if (!setting || setting.block.entries[setting.key.place] !== setting.entry) return [];
  const { entry, key, target } = setting;
  const value = numberSpan(entry);
  if (offset > value.end && value.end < entry.end) return [];
  if (offset < value.start && entry.valueStart > entry.writtenStart) return [];
  const span = { start: Math.min(value.start, offset), end: Math.max(value.end, offset) };
  if (entry.value === '') span.start = offset;
  if (key.word && target) return flagSuggestions(profile, setting, target, key.word, span);
  return choicesOf(profile, setting).map(([choice, name]) => ({
    label: `${choice} ${name}`.trim(),
    kind: 'value',
    span,
    text: String(choice),
  }));
}

export function completeAt(profile: Profile, offset: number): Suggestion[] {
  const { text, start } = profile.source;
  if (offset < start) return [];
  const whole = lineAt(text, offset);
  const line = whole.start < start ? slice(whole, start) : whole;
  const content = trim(line);
  if (/^[;#]/.test(content.text)) return [];
  if (content.text.startsWith('[')) {
    const header = slice(line, 0, line.text.indexOf(']') + 1 || line.text.length);
    return offset > header.end ? [] : sectionSuggestions(profile, spanAround(header, offset), offset);
  }
  const equals = line.text.indexOf('=');
  if (equals >= 0 && offset > line.start + equals) return valueSuggestions(profile, offset);
  const name = equals < 0 ? line : slice(line, 0, equals);
  const known = findSection(sectionAt(profile, offset)?.name.text ?? '');
  const keys = known ? keySuggestions(profile, known, name, offset, equals < 0) : [];
  if (equals >= 0 || profile.open.has(TARGET)) return keys;
  const span = spanAround(name, offset);
  return [...keys, ...sectionSuggestions(profile, span, offset), ...newTargetSuggestion(profile, span, ['[target]'])];
}
