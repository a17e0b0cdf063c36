import json from '../../../../schema/dgvoodoo/settings.json';
import { lowerAscii } from '../../model/text';

// schema/dgvoodoo/settings.schema.json explains the fields.

export type ValueType =
  | 'bitDepthSet'
  | 'boolean'
  | 'compactResolution'
  | 'decimal'
  | 'flags'
  | 'integer'
  | 'memorySize'
  | 'region'
  | 'resolution'
  | 'resolutionList'
  | 'scaleFactor'
  | 'word';

/** What a fault loses. */
export type Cost = 'crash' | 'file' | 'key' | 'nothing';

export interface Word {
  readonly word: string;
  readonly about: string;
  readonly since?: string;
  readonly sinceRelease?: string;
  readonly printed?: string;
}

export type Range = { readonly min: number; readonly max: number } | { readonly oneOf: readonly number[] };

export interface Condition {
  readonly setting: string;
  readonly is?: readonly string[];
  readonly isNot?: readonly string[];
  readonly suggest?: string;
}

export interface Need {
  readonly anyOf: readonly Condition[];
  readonly reason: string;
  readonly directXOnly?: boolean;
}

export interface Section {
  readonly name: string;
  readonly about: string;
  readonly skipsUnknownKeys?: boolean;
  readonly otherNames?: readonly string[];
  readonly needs?: readonly Need[];
}

export interface Successor {
  readonly key: string;
  readonly true: string;
  readonly false: string;
  readonly trueFrom?: { readonly version: string; readonly value: string };
}

type Table<T> = Readonly<Record<string, T | undefined>>;

export interface Setting {
  readonly section: string;
  readonly key: string;
  readonly type: ValueType;
  readonly default: string;
  readonly since?: string;
  readonly until?: string;
  readonly summary: string;
  readonly details?: string;
  readonly symptoms: readonly string[];
  readonly words?: readonly Word[];
  readonly examples?: readonly Word[];
  readonly unit?: string;
  readonly limits?: Range;
  readonly advice?: Range;
  readonly hex?: boolean;
  readonly printedAs?: Table<string>;
  readonly wrapsAt?: number;
  readonly costs?: Partial<Readonly<Record<'empty' | 'badValue' | 'twoValues' | 'subproperty', Cost>>>;
  readonly successor?: Successor;
  readonly unwritten?: boolean;
  readonly inert?: boolean;
  readonly needs?: readonly Need[];
  readonly synonyms?: Table<string>;
  readonly guesses?: Table<string>;
  readonly otherNames?: readonly string[];
}

export interface Quirks {
  readonly extraVersion?: string;
  readonly extraMultiples?: readonly number[];
}

interface Schema {
  readonly versions: readonly string[];
  readonly releases: readonly string[];
  readonly quirks: Table<Quirks>;
  readonly binarySizes: Table<readonly number[]>;
  readonly glideCards: Table<Table<readonly number[]>>;
  readonly sections: readonly Section[];
  readonly settings: readonly Setting[];
}

export const SCHEMA = json as Schema;
export const { sections: SECTIONS, settings: SETTINGS } = SCHEMA;

/** `Section.Key` */
export function nameOf({ section, key }: Setting): string {
  return `${section}.${key}`;
}

const BY_NAME = new Map(SETTINGS.map((setting) => [nameOf(setting).toLowerCase(), setting]));

export function settingNamed(name: string): Setting | undefined {
  return BY_NAME.get(lowerAscii(name));
}

export function sectionNamed(name: string): Section | undefined {
  const wanted = lowerAscii(name);
  return SECTIONS.find((section) => section.name.toLowerCase() === wanted);
}

export function settingsOf(section: Section): Setting[] {
  return SETTINGS.filter((setting) => setting.section === section.name);
}

/** Finds settings by any of their names. Only faulty files need it, so it is built on first use. */
function indexBy(namesOf: (setting: Setting) => readonly string[]): (name: string) => readonly Setting[] {
  const index = new Map<string, Setting[]>();
  return (name) => {
    for (const setting of index.size === 0 ? SETTINGS : []) {
      for (const key of namesOf(setting).map(lowerAscii)) index.set(key, [...(index.get(key) ?? []), setting]);
    }
    return index.get(lowerAscii(name)) ?? [];
  };
}

export const settingsKeyed = indexBy(({ key }) => [key]);
export const settingsAlsoCalled = indexBy(({ otherNames = [] }) => otherNames);
export const settingsTaking = indexBy(({ words = [] }) => words.map(({ word }) => word));

export function wordNamed({ words }: Setting, text: string): Word | undefined {
  const wanted = lowerAscii(text);
  return words?.find(({ word }) => word.toLowerCase() === wanted);
}

export function successorOf({ section, successor }: Setting): Setting | undefined {
  return successor && settingNamed(`${section}.${successor.key}`);
}

export function predecessorOf({ section, key }: Setting): Setting | undefined {
  return SETTINGS.find((other) => other.section === section && other.successor?.key === key);
}

/** What a boolean that has a successor sets that successor to. */
export function successorValue(successor: Successor, printed: string, version: number): string {
  if (printed !== 'true') return successor.false;
  const { trueFrom } = successor;
  return trueFrom && version >= Number(trueFrom.version) ? trueFrom.value : successor.true;
}

/** Looks up a user's text, which may be "constructor". */
export function lookUp<T>(table: Table<T> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}
