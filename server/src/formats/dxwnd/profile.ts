import type { Source } from '../../model/files';
import { indexAt } from '../../model/lines';
import { ansiReader, isUnmarkedUtf16 } from './encoding';
import { WORDS, type Words } from './flags';
import { findKey, findSection, indexIn, indexStart, MAX_TARGETS, missingValue, PATH, TARGET } from './keys';
import type { FileKind, Key, KnownSection } from './keys';
import { plainInteger, readInteger, readSyntax, type Entry, type Section, type Syntax } from './syntax';

/** The lines in force for one target, or for one section of another name. */
export interface Block {
  /** What follows each key's name: a target's index, else nothing. */
  readonly suffix: string;
  /** By the place of the key. */
  readonly entries: readonly (Entry | undefined)[];
}

export interface Target extends Block {
  readonly index: number;
  readonly first: Entry | undefined;
}

/** The first section of a known name. DxWnd never sees a second one. */
export interface OpenSection extends Block {
  readonly section: Section;
}

/** A file as DxWnd reads it. */
export interface Profile extends Syntax {
  readonly source: Source;
  readonly kind: FileKind;
  readonly open: ReadonlyMap<KnownSection, OpenSection>;
  /** By index, with holes: every index below the limit that has a key. */
  readonly targets: readonly (Target | undefined)[];
  readonly loaded: readonly Target[];
  /** Lines of open sections that name no key that DxWnd asks for. */
  readonly unasked: readonly { readonly entry: Entry; readonly known: KnownSection }[];
  readonly repeats: readonly { readonly entry: Entry; readonly first: Entry }[];
  /** A text of the file as DxWnd receives it. */
  readonly asAnsi: (text: string) => string;
}

/** A key's line and what it is a part of. It is in force if `block` holds it. */
export interface Setting {
  readonly entry: Entry;
  readonly key: Key;
  readonly block: Block;
  readonly target: Target | undefined;
}

type Filling<T extends Block> = T & { readonly entries: (Entry | undefined)[] };

function kindOf(path = ''): FileKind {
  return !/\.dxw$/i.test(path) ? 'ini' : /(^|[\\/])dxwnd\.dxw$/i.test(path) ? 'proxy' : 'export';
}

export function emptyTarget(index: number, first?: Entry): Filling<Target> {
  return { index, suffix: String(index), first, entries: new Array<Entry | undefined>(TARGET.keys.length) };
}

export function hasPath(target: Target | undefined): target is Target {
  return !!target?.entries[PATH.place]?.value;
}

function loadedTargets(targets: readonly (Target | undefined)[], kind: FileKind): Target[] {
  if (kind === 'proxy') return [targets[0] ?? emptyTarget(0)];
  const loaded: Target[] = [];
  for (const target of kind === 'export' ? targets.slice(0, 1) : targets) {
    if (!hasPath(target)) break;
    loaded.push(target);
  }
  return loaded;
}

export function readProfile(source: Source): Profile {
  const kind = kindOf(source.path);
  const { sections, unread } = readSyntax(source.text, source.start);
  const open = new Map<KnownSection, OpenSection>();
  const targets: (Filling<Target> | undefined)[] = [];
  const unasked: Profile['unasked'][number][] = [];
  const repeats: Profile['repeats'][number][] = [];

  const put = ({ entries }: Filling<Block>, { place }: Key, entry: Entry): void => {
    const first = entries[place];
    if (first) repeats.push({ entry, first });
    else entries[place] = entry;
  };
  for (const section of sections) {
    const known = findSection(section.name.text);
    if (!known || open.has(known)) continue;
    const block: Filling<OpenSection> = { section, suffix: '', entries: [] };
    open.set(known, block);
    for (const entry of section.entries) {
      const { name } = entry;
      const split = known === TARGET ? indexStart(name) : name.length;
      const key = findKey(known, name.slice(0, split));
      const index = known === TARGET ? (indexIn(name, split) ?? MAX_TARGETS) : 0;
      if (!key || index >= MAX_TARGETS) unasked.push({ entry, known });
      else put(known === TARGET ? (targets[index] ??= emptyTarget(index, entry)) : block, key, entry);
    }
  }
  const loaded = loadedTargets(isUnmarkedUtf16(source) ? [] : targets, kind);
  return { source, kind, sections, unread, open, targets, loaded, unasked, repeats, asAnsi: ansiReader(source) };
}

/** The number as DxWnd stores it. An empty value gives the default. */
export function numberOf({ kind }: Profile, block: Block | undefined, key: Key): number {
  const value = block?.entries[key.place]?.value;
  if (!value) return Number(missingValue(key, kind));
  const number = plainInteger(value) ?? readInteger(value).number;
  return key.about.bits ? (number << 16) >> 16 : number;
}

/** The text before DxWnd cuts or expands it. An empty value stays empty. */
export function textOf(profile: Profile, block: Block | undefined, key: Key): string {
  const entry = block?.entries[key.place];
  return entry?.hasEquals ? profile.asAnsi(entry.value) : String(missingValue(key, profile.kind));
}

export const WORD_KEYS: readonly Key[] = TARGET.keys.slice(0, WORDS.length);

export function wordsOf(profile: Profile, target: Target): Words {
  return WORD_KEYS.map((key) => numberOf(profile, target, key));
}

/** The block of a key outside the targets. */
export function blockOf({ open }: Profile, key: Key): OpenSection | undefined {
  const known = findSection(key.section);
  return known && open.get(known);
}

export function sectionAt({ sections }: Profile, offset: number): Section | undefined {
  return sections[indexAt(sections, offset)];
}

/** What a line of `section` sets, if DxWnd looks there for a key of its name. */
export function settingOf(profile: Profile, section: Section, entry: Entry): Setting | undefined {
  const known = findSection(section.name.text);
  const block = known && profile.open.get(known);
  if (!known || block?.section !== section) return undefined;
  const split = known === TARGET ? indexStart(entry.name) : entry.name.length;
  const key = findKey(known, entry.name.slice(0, split));
  if (known !== TARGET) return key && { entry, key, block, target: undefined };
  const target = profile.targets[indexIn(entry.name, split) ?? MAX_TARGETS];
  return key && target && { entry, key, block: target, target };
}

/** The setting on the line that holds `offset`. */
export function settingAt(profile: Profile, offset: number): Setting | undefined {
  const { text } = profile.source;
  const section = sectionAt(profile, offset);
  if (!section) return undefined;
  const at = indexAt(section.entries, offset);
  const onLine = ({ start, end }: Entry): boolean =>
    !/[\r\n]/.test(offset < start ? text.slice(offset, start) : text.slice(end, offset));
  const entry = section.entries.slice(at, at + 2).find(onLine);
  return entry && settingOf(profile, section, entry);
}

/** How many lines without a target's key may lie between a place and the target that it is taken to be in. */
const TARGET_REACH = 50;

/** The target that the user is working on: that of the nearest key at or above `offset`, else the first. */
export function targetAt(profile: Profile, offset: number): Target {
  const section = profile.open.get(TARGET)?.section;
  const at = section ? indexAt(section.entries, offset) : 0;
  for (const entry of section?.entries.slice(Math.max(0, at - TARGET_REACH), at + 1).reverse() ?? []) {
    const target = section && settingOf(profile, section, entry)?.target;
    if (target) return target;
  }
  return profile.targets[0] ?? emptyTarget(0);
}
