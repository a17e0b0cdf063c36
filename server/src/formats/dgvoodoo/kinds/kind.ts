import type { Doc } from '../../../model/doc';
import { quote } from '../../../model/problem';
import type { Span } from '../../../model/text';
import type { Fault } from '../fault';
import type { Setting, Word } from '../schema';
import type { Item } from '../syntax';
import { hex, isTooNew, releaseKnows, wordsIn, type Dialect } from '../versions';

/** What all lines of one key hold together: values without repeats, and the last subproperty of each name. */
export interface Pooled {
  readonly setting: Setting;
  readonly dialect: Dialect;
  readonly values: readonly Item[];
  /** By lower-case name. */
  readonly parts: ReadonlyMap<string, Item>;
}

/** A fault in one item. The reader adds the fixes. */
export interface ItemFault extends Omit<Fault, 'fixes'> {
  readonly item: Item;
  /** The Version that would accept the item. */
  readonly needsVersion?: number;
}

export interface Outcome {
  /** As dgVoodoo writes it back. Undefined if the key keeps its default. */
  readonly printed: string | undefined;
  readonly faults: readonly ItemFault[];
}

export interface Offer {
  readonly label: string;
  readonly about: string;
  readonly snippet?: string;
}

export interface Guess {
  readonly text: string;
  /** It is what was evidently meant. */
  readonly safe: boolean;
}

/** One of dgVoodoo's value grammars. Unlike a ValueKind it reads items that may come from several lines. */
export interface Kind {
  /** It takes any number of values. Otherwise `read` is given at most one. */
  readonly list?: boolean;
  /** It reads subproperties itself. Otherwise `read` is given at least one value. */
  readonly hasParts?: boolean;
  /** Completes "It takes ...". */
  syntax(setting: Setting, dialect: Dialect): string;
  read(pooled: Pooled): Outcome;
  /** What can be added to the items that are there. */
  offers(present: Pooled): readonly Offer[];
  /** Rewrites a short faulty text in lower case: one item of a list, else the whole value. */
  mend?(text: string, setting: Setting): readonly Guess[];
  /** What a value, as printed, comes to. */
  explain?(printed: string): Doc['paragraphs'];
}

export function success(printed: string | undefined, ...faults: ItemFault[]): Outcome {
  return { printed, faults };
}

export function failure(fault: ItemFault): Outcome {
  return { printed: undefined, faults: [fault] };
}

export function rejection(item: Item, cause: string, code = 'invalid-value', span: Span = item): ItemFault {
  return { item, span, code, cause, cost: 'file' };
}

export function warning(item: Item, code: string, cause: string): ItemFault {
  return { item, span: item, code, cause, cost: 'nothing' };
}

export function badValue(item: Item, kind: Kind, { setting, dialect }: Pooled): ItemFault {
  return rejection(item, `${setting.key} takes ${kind.syntax(setting, dialect)}, not ${quote(item.value.text)}.`);
}

export function badPart(item: Item, takes: string): ItemFault {
  const cause = `${item.name?.text ?? ''}: takes ${takes}, not ${quote(item.value.text)}.`;
  return rejection(item, cause, 'invalid-value', item.value);
}

export function unknownParts({ setting, parts }: Pooled, known: readonly string[], hint: string): ItemFault[] {
  const cause = (name: string): string =>
    `${setting.key} has no subproperty ${quote(name)}, so dgVoodoo skips it. ${hint}`;
  return [...parts].flatMap(([name, item]) =>
    known.includes(name) ? [] : warning(item, 'unknown-subproperty', cause(name)),
  );
}

export function tooNew(item: Item, what: string, since: number, { version }: Dialect): ItemFault {
  const cause = `${what} needs Version ${hex(since)} or later, and this file is read as ${hex(version)}.`;
  return { ...rejection(item, cause, 'needs-newer-version'), needsVersion: since };
}

/** Why a listed word is refused, if it is. */
export function gateFault(item: Item, word: Word, dialect: Dialect): ItemFault | undefined {
  if (isTooNew(word, dialect)) return tooNew(item, word.word, Number(word.since), dialect);
  if (releaseKnows(dialect, word)) return undefined;
  return rejection(
    item,
    `${word.word} came with dgVoodoo ${word.sinceRelease}, so ${dialect.release} does not know it.`,
  );
}

/** The words worth suggesting: an alias is left out once the word that it stands for is known. */
export function usualWords(setting: Setting, dialect: Dialect): Word[] {
  const words = wordsIn(dialect, setting);
  return words.filter(({ printed }) => !words.some(({ word }) => word === printed));
}

export function listedOffers({ setting, dialect }: Pooled): Offer[] {
  return [...usualWords(setting, dialect), ...(setting.examples ?? [])].map(({ word, about }) => ({
    label: word,
    about,
  }));
}

/** The offers of a kind that takes one value and no subproperty. */
export function singleOffers(present: Pooled): Offer[] {
  return present.values.length > 0 ? [] : listedOffers(present);
}

export const evident = (text: string): Guess[] => [{ text, safe: true }];
export const perhaps = (...texts: string[]): Guess[] => texts.map((text) => ({ text, safe: false }));
