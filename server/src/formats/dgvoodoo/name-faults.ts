import { listOf, quote, type Fix } from '../../model/problem';
import { insert, lowerAscii, replace, type Edit } from '../../model/text';
import { closest, isEvident } from '../../values/spelling';
import { isGlobal, sectionsSpeltLike, type Conf } from './conf';
import { antiquated, modernized } from './convert';
import type { Fault } from './fault';
import { addition, additionAtTop, commentOf, commentOut, commentOutFix, removal, rename, setValue } from './rewrite';
import {
  sectionNamed,
  SECTIONS,
  SETTINGS,
  settingsAlsoCalled,
  settingsKeyed,
  successorOf,
  type Setting,
} from './schema';
import { falseCommentFault } from './syntax-faults';
import type { Block, Entry } from './syntax';
import { upgradeFixes, type Reader } from './value-fixes';
import { hex, isRetired, knowsSetting } from './versions';

const KEYS = [...new Set(SETTINGS.map(({ key }) => key))];
const VERSION_KEY = ['Version'];

/** The settings that an entry outside its place, or with a wrong name, may have been meant as. */
export interface Intent {
  readonly settings: readonly Setting[];
  readonly evident: boolean;
}

export function intentOf({ conf, dialect }: Reader, { name, block }: Entry): Intent {
  const section = conf.sections.get(block)?.name ?? '';
  const exact = settingsKeyed(name.text);
  const aliased = exact.length > 0 ? exact : settingsAlsoCalled(name.text);
  const spelt = aliased.length > 0 ? [] : closest(name.text, KEYS);
  const all = [...aliased, ...spelt.flatMap(settingsKeyed)];
  const known = all.filter((setting) => knowsSetting(dialect, setting));
  // A section and its Ext twin are closer to each other than to the rest.
  const family = section.replace(/Ext$/, '');
  const tiers = [
    known.filter((setting) => setting.section === section),
    known.filter((setting) => family !== '' && setting.section.startsWith(family)),
    known,
  ];
  const settings = tiers.find((tier) => tier.length > 0) ?? all;
  const keys = settings.map(({ key }) => key);
  return {
    settings,
    evident: settings.length === 1 && (exact.length > 0 || (spelt.length > 0 && isEvident(name.text, keys))),
  };
}

function relocation(conf: Conf, entry: Entry, setting: Setting, evident: boolean): Fix {
  const { key, section } = setting;
  const value = entry.value.text;
  const [existing] = conf.pools.get(setting) ?? [];
  const here = conf.sections.get(entry.block)?.name === section;
  if (existing) {
    const old = lowerAscii(existing.value.text);
    const title = `Set ${key} in [${section}] on line ${existing.lineNumber} instead`;
    const loses = ![lowerAscii(value), setting.default.toLowerCase(), ''].includes(old);
    return { title, edits: [setValue(conf, existing, value), removal(conf, entry)], safe: evident && !loses };
  }
  if (here) return { title: `Change to ${key}`, edits: [rename(entry, key)], safe: evident };
  const line = `${key} = ${value} ${commentOf(entry)}`.trimEnd();
  const title =
    lowerAscii(entry.name.text) === key.toLowerCase() ? `Move to [${section}]` : `Change to ${key} in [${section}]`;
  return { title, edits: [removal(conf, entry, true), addition(conf, section, line)], safe: evident };
}

function versionFixes(conf: Conf, entry: Entry): Fix[] {
  if (closest(entry.name.text, VERSION_KEY).length === 0 || conf.versionLines.length > 0) return [];
  if (isGlobal(entry.block)) return [{ title: 'Change to Version', edits: [rename(entry, 'Version')], safe: true }];
  const line = `Version = ${entry.value.text} ${commentOf(entry)}`.trimEnd();
  return [
    {
      title: 'Move to the top of the file',
      edits: [additionAtTop(conf, line), removal(conf, entry, true)],
      safe: true,
    },
  ];
}

/** For an entry that names no key of its section. */
export function strangerFault(reader: Reader, entry: Entry): Fault {
  const { conf } = reader;
  const { name, block, falseComment } = entry;
  const section = conf.sections.get(block);
  const cost = section?.skipsUnknownKeys ? 'nothing' : 'file';
  if (falseComment?.start === name.start) return falseCommentFault(falseComment, entry.line, cost);
  const homes = settingsKeyed(name.text).map((setting) => `[${setting.section}]`);
  if (lowerAscii(name.text) === 'version') homes.push('the lines above the first section');
  const cause =
    homes.length > 0
      ? `${name.text} belongs in ${listOf(homes)}, not ${section ? `in [${section.name}]` : 'outside the sections'}.`
      : section
        ? `[${section.name}] has no key ${quote(name.text)}.`
        : `Only Version may stand outside the sections, not ${quote(name.text)}.`;
  return {
    span: name,
    code: homes.length > 0 ? 'wrong-section' : 'unknown-setting',
    cost,
    cause: cost === 'nothing' ? `${cause} In this section dgVoodoo skips just the line.` : cause,
    fixes() {
      const { settings, evident } = intentOf(reader, entry);
      const moves = settings.map((setting) => ({
        ...relocation(conf, entry, setting, evident),
        preferred: settings.length === 1,
      }));
      return [...versionFixes(conf, entry), ...moves, commentOutFix(name.start)];
    },
  };
}

/** For a key that the file's Version does not have. */
export function gatedFault(reader: Reader, setting: Setting, entry: Entry): Fault {
  const { conf, dialect, convert } = reader;
  const { key, since, until } = setting;
  const readAs = `this file is read as ${hex(dialect.version)}`;
  const instead = (edits: Edit[] | undefined, other: string): Fix[] =>
    edits ? [{ title: `Replace with ${other}`, edits, safe: true }] : [];
  if (!isRetired(setting, dialect)) {
    const fixes = (): Fix[] => [
      ...upgradeFixes(reader, Number(since)).map((fix) => ({ ...fix, preferred: true })),
      ...instead(antiquated(conf, setting, entry, dialect), 'the older key').map((fix) => ({ ...fix, safe: false })),
      commentOutFix(entry.name.start),
    ];
    const cause = `${key} needs Version ${since} or later, and ${readAs}.`;
    return { span: entry.name, code: 'needs-newer-version', cost: 'file', cause, fixes };
  }
  const successor = successorOf(setting)?.key;
  return {
    span: entry.name,
    code: 'retired-setting',
    cost: 'file',
    cause: `${key} ${successor ? `gave way to ${successor}` : 'was dropped'} after Version ${until}, and ${readAs}.`,
    fixes: () => [
      ...instead(modernized(conf, setting, entry, dialect), successor ?? ''),
      commentOutFix(entry.name.start),
      convert(Number(until)),
    ],
  };
}

export function sectionFaults({ blocks, sections }: Conf): Fault[] {
  const names = listOf(
    SECTIONS.map(({ name }) => name),
    'and',
  );
  return blocks.flatMap((block: Block) => {
    const { header } = block;
    if (!header || header.broken || isGlobal(block) || sectionNamed(header.name.text)) return [];
    const fixes = (): Fix[] => {
      const meant = sections.get(block)?.name;
      const safe = meant !== undefined && sectionsSpeltLike(header.name.text).includes(meant);
      const respelt = meant
        ? [{ title: `Change to [${meant}]`, edits: [replace(header.name, meant)], safe, preferred: true }]
        : [];
      const edits = [insert(header.start, '; '), ...block.entries.map(commentOut)];
      return [...respelt, { title: 'Turn the section into comments', edits }];
    };
    const cause = `There is no section ${quote(header.name.text)}, only ${names}.`;
    return { span: header.name, code: 'unknown-section', cost: 'file', cause, fixes };
  });
}
