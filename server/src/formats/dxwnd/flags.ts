import data from '../../../../schema/dxwnd/flags.json';

interface FlagData {
  readonly name: string;
  readonly bit?: number;
  readonly mask?: number;
  readonly value?: number;
  readonly tab: string;
  readonly label: string;
  readonly newEntry?: boolean;
  readonly unread?: boolean;
  readonly clearedByDialog?: boolean;
  readonly oldName?: string;
  readonly needs?: readonly (readonly string[])[];
  readonly oftenAlone?: boolean;
  readonly description?: string;
  readonly symptoms?: readonly string[];
}

export interface FormerBit {
  readonly bit: number;
  readonly name: string;
  readonly lastSeen: string;
  readonly movedTo?: string;
}

interface WordData {
  readonly key: string;
  readonly description: string;
  readonly proxyDefault?: number;
  readonly debugOnly?: boolean;
  readonly flags: readonly FlagData[];
  readonly formerBits?: readonly FormerBit[];
}

/** A flag is on when the bits of its word under `mask` equal `value`. For all but the CPU vendor, both are one bit. */
export interface Flag {
  readonly name: string;
  /** The place of its word in WORDS. */
  readonly word: number;
  readonly mask: number;
  readonly value: number;
  readonly about: FlagData;
}

export interface Word extends Omit<WordData, 'flags'> {
  readonly place: number;
  readonly flags: readonly Flag[];
  /** The flags that are one bit each, as a mask, and the others. */
  readonly singleBits: number;
  readonly fields: readonly Flag[];
}

/** Of a group's flags, those that are on must be exactly one choice, or none. */
export interface Group {
  readonly label: string;
  readonly flags: readonly Flag[];
  readonly choices: readonly { readonly label: string; readonly flags: readonly Flag[] }[];
}

/** The numbers of one target's words, in the order of WORDS. */
export type Words = readonly number[];

export const TABS: readonly string[] = data.tabs;

export const WORDS: readonly Word[] = data.words.map((word: WordData, place) => {
  const flags = word.flags.map((about) => {
    const mask = about.mask ?? 1 << (about.bit ?? 0);
    return { name: about.name, word: place, mask, value: about.value ?? mask, about };
  });
  const singleBits = flags.reduce((bits, { about, mask }) => (about.mask ? bits : bits | mask), 0);
  return { ...word, place, flags, singleBits, fields: flags.filter(({ about }) => about.mask) };
});

export const FLAGS: readonly Flag[] = WORDS.flatMap(({ flags }) => flags);

const byName = new Map<string, Flag>();
for (const flag of FLAGS) {
  byName.set(flag.name, flag);
  if (flag.about.oldName) byName.set(flag.about.oldName, flag);
}

/** By its name or its former name, in any letter case. */
export function findFlag(name: string): Flag | undefined {
  return byName.get(name) ?? byName.get(name.toUpperCase());
}

export function flagsNamed(names: readonly string[]): Flag[] {
  return names.map(findFlag).filter((flag) => flag !== undefined);
}

export const GROUPS: readonly Group[] = data.groups.map((group) => {
  const choices = group.choices.map(({ label, flags }) => ({ label, flags: flagsNamed(flags) }));
  return { label: group.label, choices, flags: [...new Set(choices.flatMap(({ flags }) => flags))] };
});

const groupsByFlag = new Map(GROUPS.flatMap((group) => group.flags.map((flag) => [flag, group])));

export function groupOf(flag: Flag): Group | undefined {
  return groupsByFlag.get(flag);
}

/** A radio button's own label, such as "ON", says nothing without that of its group. */
export function labelOf(flag: Flag): string {
  const group = groupOf(flag);
  return group ? `${group.label}: ${flag.about.label}` : flag.about.label;
}

export function namesOf(flags: readonly Flag[]): string[] {
  return flags.map(({ name }) => name);
}

export function byTab(flags: readonly Flag[]): Flag[] {
  return flags.toSorted((a, b) => TABS.indexOf(a.about.tab) - TABS.indexOf(b.about.tab));
}

export function isOn(words: Words, { word, mask, value }: Flag): boolean {
  return ((words[word] ?? 0) & mask) === value;
}

export function anyOn(words: Words, names: readonly string[]): boolean {
  return names.some((name) => {
    const flag = byName.get(name);
    return flag !== undefined && isOn(words, flag);
  });
}

export function flagsIn({ flags }: Word, number: number): Flag[] {
  return flags.filter(({ mask, value }) => (number & mask) === value);
}

/** The bits of `number` that no flag accounts for. */
export function unnamedBits({ singleBits, fields }: Word, number: number): number {
  return fields.reduce(
    (rest, { mask, value }) => ((number & mask) === value ? rest & ~mask : rest),
    number & ~singleBits,
  );
}

export function bitNumbers(bits: number): number[] {
  return Array.from({ length: 32 }, (_, bit) => bit).filter((bit) => bits & (1 << bit));
}

/** The flags that are on and cannot stay on beside `flag`. As many as one choice allows are spared. */
export function rivalsOf(words: Words, flag: Flag): Flag[] {
  const group = groupOf(flag);
  if (!group) return [];
  const on = group.flags.filter((other) => isOn(words, other));
  return group.choices
    .filter(({ flags }) => flags.includes(flag))
    .map(({ flags }) => on.filter((other) => !flags.includes(other)))
    .reduce((fewest, rivals) => (rivals.length < fewest.length ? rivals : fewest));
}

/** Setting a flag clears its rivals but sets nothing else, so that clearing it again undoes the change. */
export function withFlags(words: Words, set: readonly Flag[], clear: readonly Flag[] = []): Words {
  const changed = [...words];
  const put = ({ word, mask }: Flag, value: number): void => {
    changed[word] = ((changed[word] ?? 0) & ~mask) | value;
  };
  for (const flag of clear) if (isOn(changed, flag)) put(flag, 0);
  for (const flag of set) {
    for (const rival of rivalsOf(changed, flag)) put(rival, 0);
    put(flag, flag.value);
  }
  return changed;
}
