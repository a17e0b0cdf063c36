import { indexAt, lineEndOf } from '../../model/lines';
import { lowerAscii } from '../../model/text';
import { closest } from '../../values/spelling';
import { sectionNamed, SECTIONS, settingNamed, type Section, type Setting } from './schema';
import { parse, type Block, type Entry, type Syntax } from './syntax';

const SECTION_NAMES = SECTIONS.map(({ name }) => name);
const KEYS_TO_JUDGE_BY = 30;

/** A text file with its entries sorted by what they name. No Version is applied yet. */
export interface Conf extends Syntax {
  readonly text: string;
  readonly start: number;
  readonly lineEnd: string;
  /** A misspelt header counts as the section that was meant, so that the faults under it show too. */
  readonly sections: ReadonlyMap<Block, Section>;
  /** The last block of each section that a line can be added to. */
  readonly homes: ReadonlyMap<string, Block>;
  /** Repeats of a key, in order of first appearance. */
  readonly pools: ReadonlyMap<Setting, readonly Entry[]>;
  readonly settings: ReadonlyMap<Entry, Setting>;
  readonly versionLines: readonly Entry[];
  /** Entries that name no key of their section. */
  readonly strangers: readonly Entry[];
}

export function isGlobal({ header }: Block): boolean {
  return !header || header.name.text === '';
}

export function isVersionLine({ name, block }: Entry): boolean {
  return isGlobal(block) && lowerAscii(name.text) === 'version';
}

export function sectionsSpeltLike(name: string): string[] {
  return closest(name.slice(0, 100).replace(/[[\]"'/]/g, ''), SECTION_NAMES);
}

function meantSection({ header, entries }: Block): Section | undefined {
  const name = header?.name.text ?? '';
  const keys = entries.slice(0, KEYS_TO_JUDGE_BY).map((entry) => entry.name.text);
  const fitting = SECTIONS.filter((section) => keys.every((key) => settingNamed(`${section.name}.${key}`)));
  if (fitting.length === 1) return fitting[0];
  const spelt = sectionsSpeltLike(name).flatMap((match) => sectionNamed(match) ?? []);
  const named = SECTIONS.filter(({ otherNames }) =>
    otherNames?.some((other) => other.toLowerCase() === lowerAscii(name)),
  );
  const candidates = [...spelt, ...named];
  return candidates.find((section) => fitting.includes(section)) ?? candidates[0];
}

export function readConf(text: string, start: number): Conf {
  const syntax = parse(text, start);
  const sections = new Map<Block, Section>();
  const homes = new Map<string, Block>();
  const pools = new Map<Setting, Entry[]>();
  const settings = new Map<Entry, Setting>();
  const versionLines: Entry[] = [];
  const strangers: Entry[] = [];
  syntax.blocks.forEach((block, index) => {
    const { header } = block;
    const section = header && !isGlobal(block) ? (sectionNamed(header.name.text) ?? meantSection(block)) : undefined;
    if (section) sections.set(block, section);
    if (section && syntax.blocks[index + 1]?.header?.line !== header?.line) homes.set(section.name, block);
    if (!section && !isGlobal(block)) return;
    for (const entry of block.entries) {
      const setting = section && settingNamed(`${section.name}.${entry.name.text}`);
      if (!setting) (isVersionLine(entry) ? versionLines : strangers).push(entry);
      else {
        settings.set(entry, setting);
        if (!pools.get(setting)?.push(entry)) pools.set(setting, [entry]);
      }
    }
  });
  return {
    ...syntax,
    text,
    start,
    lineEnd: lineEndOf(text),
    sections,
    homes,
    pools,
    settings,
    versionLines,
    strangers,
  };
}

export function blockAt({ blocks }: Conf, offset: number): Block | undefined {
  return blocks.findLast(({ header }) => !header || header.start <= offset);
}

/** The entry on the cursor's line, unless the cursor is on a header before it. */
export function entryAt(conf: Conf, offset: number): Entry | undefined {
  const line = conf.lines[indexAt(conf.lines, offset)];
  return blockAt(conf, offset)?.entries.find((entry) => entry.line === line);
}
