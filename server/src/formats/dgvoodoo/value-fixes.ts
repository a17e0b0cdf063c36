import type { Fix } from '../../model/problem';
import { lowerAscii, replace, type Edit } from '../../model/text';
import { closest, isEvident } from '../../values/spelling';
import type { Conf } from './conf';
import type { Converter } from './convert';
import { evident, perhaps, usualWords, type Guess, type ItemFault } from './kinds/kind';
import { KINDS } from './kinds/kinds';
import { assignment, commentOut, itemRemoval, removal, rename, setValue } from './rewrite';
import { lookUp, nameOf, settingsTaking, wordNamed, type Setting } from './schema';
import type { Entry, Item } from './syntax';
import { formatOf, isTooNew, knowsSetting, wordsIn, type Dialect } from './versions';

/** What the reading of any one key needs to know of the file. */
export interface Reader {
  readonly conf: Conf;
  readonly dialect: Dialect;
  readonly convert: Converter;
}

const LONGEST_MENDED = 120;
const MOST_OWNERS = 3;
const MOST_CHOICES = 4;

function guessesFor(typed: string, setting: Setting, dialect: Dialect): readonly Guess[] {
  if (typed.length > LONGEST_MENDED) return [];
  const lower = lowerAscii(typed);
  const text = lower
    .replace(/['"`‘’“”\p{Cf}]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/ ?,$/, '');
  const synonym = lookUp(setting.synonyms, text) ?? (text === lower ? undefined : wordNamed(setting, text)?.word);
  if (synonym !== undefined || text === '') return evident(synonym ?? '');
  const guess = lookUp(setting.guesses, text);
  if (guess !== undefined) return perhaps(guess);
  const mended = KINDS[setting.type].mend?.(text, setting).filter((candidate) => candidate.text !== lower) ?? [];
  if (mended.length > 0) return mended;
  const words = wordsIn(dialect, setting).map(({ word }) => word);
  const matches = wordNamed(setting, text) ? [] : closest(text, words).slice(0, MOST_CHOICES);
  // A real word of another key, such as trilinear, is no misspelling of bilinear.
  const safe = isEvident(text, matches) && settingsTaking(text).length === 0;
  if (matches.length > 0) return matches.map((match) => ({ text: match, safe }));
  return text !== lower && !text.includes(' ') ? evident(text) : [];
}

function changeFix({ text, safe }: Guess, edit: Edit, only: boolean): Fix {
  return { title: text === '' ? 'Remove the value' : `Change to ${text}`, edits: [edit], safe, preferred: only };
}

/** Rewritings of all that stands after the equals sign. */
export function wholeValueFixes({ conf, dialect }: Reader, setting: Setting, entry: Entry): Fix[] {
  const guesses = guessesFor(entry.value.text, setting, dialect);
  return guesses.map((guess) => changeFix(guess, setValue(conf, entry, guess.text), guesses.length === 1));
}

function itemFixes({ conf, dialect }: Reader, setting: Setting, item: Item): Fix[] {
  const guesses = guessesFor(conf.text.slice(item.start, item.end), setting, dialect);
  const editOf = (text: string): Edit => (text === '' ? itemRemoval(item) : replace(item, text));
  return guesses.map((guess) => changeFix(guess, editOf(guess.text), guesses.length === 1));
}

/** The other keys that take this word, unless it is too common to point anywhere. */
export function ownersOf(text: string, setting: Setting, dialect: Dialect): Setting[] {
  const all = settingsTaking(text);
  if (
    all.length > MOST_OWNERS ||
    all.includes(setting) ||
    /^(\d+x?|all|auto|default|none|off|(en|dis)abled?)$/i.test(text)
  )
    return [];
  const owners = all.filter((owner) => {
    const word = wordNamed(owner, text);
    return word && knowsSetting(dialect, owner) && !isTooNew(word, dialect);
  });
  const near = owners.filter(({ section }) => section === setting.section);
  return near.length > 0 ? near : owners;
}

export function labelFrom(setting: Setting, other: Setting): string {
  return other.section === setting.section ? other.key : nameOf(other);
}

function moveWordFix({ conf }: Reader, setting: Setting, item: Item, owner: Setting): Fix {
  const { entry } = item;
  const word = item.value.text;
  const title = `Move ${word} to ${labelFrom(setting, owner)}`;
  const alone = entry.items.length === 1;
  const [target] = conf.pools.get(owner) ?? [];
  const preferred = owner.section === setting.section;
  if (alone && !target && preferred) return { title, edits: [rename(entry, owner.key)], preferred };
  const listed = KINDS[owner.type].list && target?.items.at(-1);
  const arrival = listed ? { start: listed.end, end: listed.end, text: `, ${word}` } : assignment(conf, owner, word);
  const departure = !alone ? itemRemoval(item) : target ? setValue(conf, entry, setting.default) : removal(conf, entry);
  return { title, edits: [departure, arrival], preferred };
}

/** An upgrade that the installed release can read. */
export function upgradeFixes({ dialect, convert }: Reader, version: number): Fix[] {
  return version <= (formatOf(dialect.release) ?? 0) ? [convert(version)] : [];
}

export function valueFixes(reader: Reader, setting: Setting, fault: ItemFault): Fix[] {
  const { conf, dialect } = reader;
  const { item, needsVersion, code } = fault;
  const { entry } = item;
  const { list } = KINDS[setting.type];
  if (code === 'crash' || code === 'too-many-resolutions') {
    const before = entry.items[entry.items.indexOf(item) - 1];
    const cut = before && { start: before.end, end: item.start, text: ' ; ' };
    return [{ title: 'Turn the rest of the line into a comment', edits: [cut ?? commentOut(entry)] }];
  }
  if (needsVersion) {
    const word = lowerAscii(item.value.text);
    const alias = wordsIn(dialect, setting).find(({ printed }) => printed === word);
    const respelt = alias && changeFix({ text: alias.word, safe: true }, replace(item, alias.word), true);
    const mended = wordNamed(setting, word) ? [] : wholeValueFixes(reader, setting, entry);
    const others = mended.map((fix) => ({ ...fix, safe: false, preferred: false }));
    return [...(respelt ? [respelt] : []), ...upgradeFixes(reader, needsVersion), ...others];
  }
  const whole = list ? [] : wholeValueFixes(reader, setting, entry);
  const mended = whole.length > 0 || item.name ? whole : itemFixes(reader, setting, item);
  if (mended.some(({ safe }) => safe)) return mended;
  const moves = ownersOf(item.value.text, setting, dialect).map((owner) => moveWordFix(reader, setting, item, owner));
  if (mended.length + moves.length > 0) return [...mended, ...moves];
  if (list || item.name) return [{ title: 'Remove it', edits: [itemRemoval(item)] }];
  const words = usualWords(setting, dialect).map(({ word }) => word);
  const choices = words.length > 0 && words.length <= MOST_CHOICES ? words : [setting.default];
  return perhaps(...choices).map((guess) => changeFix(guess, setValue(conf, entry, guess.text), false));
}
