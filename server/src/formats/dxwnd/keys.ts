import data from '../../../../schema/dxwnd/keys.json';
import { lowerAscii } from '../../model/text';
import { WORDS, type Word } from './flags';

/** DxWnd's own list, a profile to import, or the dxwnd.dxw that a proxy DLL reads in the game's folder. */
export type FileKind = 'ini' | 'export' | 'proxy';

type Names = Readonly<Record<string, string | undefined>>;

interface KeyData {
  readonly key: string;
  readonly type: string;
  readonly description: string;
  readonly default: string | number;
  readonly proxyDefault?: string | number;
  readonly newEntry?: number;
  readonly tab?: string;
  readonly label?: string;
  readonly bits?: number;
  readonly min?: number;
  readonly max?: number;
  readonly maxLength?: number;
  readonly values?: Names;
  readonly names?: Names;
  readonly otherwise?: string;
  readonly prefixes?: Names;
  readonly usedWith?: readonly string[];
  readonly symptoms?: readonly string[];
}

export interface Key {
  /** In a target, without the index. */
  readonly name: string;
  readonly section: string;
  /** Its place among the keys of its section. A flag word has the same place as in WORDS. */
  readonly place: number;
  readonly numeric: boolean;
  readonly word: Word | undefined;
  readonly about: KeyData;
}

export interface KnownSection {
  readonly name: string;
  readonly description: string;
  readonly readFrom: readonly string[];
  readonly keys: readonly Key[];
  /** By name in lower case. */
  readonly byName: ReadonlyMap<string, Key>;
}

export const VERSION: string = data.version;
export const MAX_TARGETS: number = data.maxTargets;
export const OBSOLETE_KEYS: ReadonlySet<string> = new Set(data.obsolete);

const NUMERIC_TYPES = ['integer', 'boolean', 'hotkey', 'flags'];

function sectionOf(about: Omit<KnownSection, 'keys' | 'byName'>, described: readonly KeyData[]): KnownSection {
  const keys = described.map((key, place) => ({
    name: key.key,
    section: about.name,
    place,
    numeric: NUMERIC_TYPES.includes(key.type),
    word: key.type === 'flags' ? WORDS[place] : undefined,
    about: key,
  }));
  return { ...about, keys, byName: new Map(keys.map((key) => [key.name.toLowerCase(), key])) };
}

export const TARGET = sectionOf(
  {
    name: 'target',
    description: 'The games. Each key ends with the number of its game, counted from 0.',
    readFrom: ['ini', 'export', 'proxy'],
  },
  [
    ...WORDS.map(({ key, description, proxyDefault }) => ({
      key,
      type: 'flags',
      description,
      default: 0,
      proxyDefault,
    })),
    ...data.target,
  ],
);

export const SECTIONS: readonly KnownSection[] = [
  TARGET,
  ...data.sections.map((section) => sectionOf(section, section.keys)),
];

const sectionsByName = new Map(SECTIONS.map((section) => [section.name, section]));

export function findSection(name: string): KnownSection | undefined {
  return sectionsByName.get(name) ?? sectionsByName.get(lowerAscii(name));
}

export function findKey({ byName }: KnownSection, name: string): Key | undefined {
  return byName.get(name) ?? byName.get(lowerAscii(name));
}

/** For the keys that rules name. */
export function keyNamed(name: string, section = TARGET.name): Key {
  const key = sectionsByName.get(section)?.byName.get(name);
  if (!key) throw new Error(`schema/dxwnd/keys.json has no ${section}.${name}`);
  return key;
}

export const PATH = keyNamed('path');
export const TITLE = keyNamed('title');

/** Where the digits at the end of a key's name start. */
export function indexStart(name: string): number {
  let at = name.length;
  while (at > 0 && name.charCodeAt(at - 1) >= 0x30 && name.charCodeAt(at - 1) <= 0x39) at--;
  return at;
}

/** The index in the digits from `start` on, unless they are missing or padded: DxWnd never asks for path01. */
export function indexIn(name: string, start: number): number | undefined {
  const count = name.length - start;
  return count === 0 || (count > 1 && name[start] === '0') ? undefined : Number(name.slice(start));
}

/** "maxfps" for a target's key, "window.expert" for any other. */
export function topicName({ name, section }: Key): string {
  return section === TARGET.name ? name : `${section}.${name}`;
}

export function missingValue({ about }: Key, kind: FileKind): string | number {
  return (kind === 'proxy' ? about.proxyDefault : undefined) ?? about.default;
}

/** What DxWnd's dialog gives a game that is added to its list. */
export function newEntryValue({ about, word }: Key): string | number {
  if (word) return word.flags.reduce((number, flag) => (flag.about.newEntry ? number | flag.value : number), 0);
  return about.newEntry ?? about.default;
}

const BOOLEAN_NAMES: Names = { 0: 'off', 1: 'on' };

/** The numbers that have a name, in rising order. */
export function namedNumbers({ about }: Key): [number: number, name: string][] {
  return Object.entries(about.values ?? about.names ?? (about.type === 'boolean' ? BOOLEAN_NAMES : {}))
    .map(([number, name]): [number, string] => [Number(number), name ?? ''])
    .sort(([a], [b]) => a - b);
}

export function isAllowed({ about: { values, min, max } }: Key, number: number): boolean {
  return values ? values[number] !== undefined : number >= (min ?? number) && number <= (max ?? number);
}

/** "0 to 100", "0, 1, 7 to 12"; undefined if any number will do. */
export function allowedNumbers(key: Key): string | undefined {
  const { values, min, max } = key.about;
  if (!values) return min === undefined ? undefined : max === undefined ? `${min} or more` : `${min} to ${max}`;
  const numbers = namedNumbers(key).map(([number]) => number);
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  return numbers
    .filter((number) => !numbers.includes(number - 1))
    .map((start, run) =>
      ends[run] === start ? start : `${start}${ends[run] === start + 1 ? ',' : ' to'} ${ends[run]}`,
    )
    .join(' or ');
}
