import { quote, type Fix } from '../../model/problem';
import type { Conf } from './conf';
import { converterOf } from './convert';
import type { Fault } from './fault';
import { parseInteger } from './kinds/numbers';
import { distinctValues, itemsOf } from './pool';
import { commentOutFix, setValue } from './rewrite';
import { falseCommentFault } from './syntax-faults';
import type { Item } from './syntax';
import { digitsOf, formatOf, hex, NEWEST_RELEASE, NEWEST_VERSION, OLDEST_VERSION } from './versions';
import { quirksOf, releaseOf, VERSIONS, type Dialect } from './versions';

export interface VersionReading {
  readonly dialect: Dialect;
  readonly faults: readonly Fault[];
  /** The file may use a format that came after our schema. */
  readonly unknownFormat?: boolean;
}

/** The Version that "2.87", "287" or "v2.86.5" stands for. */
function meantVersion(text: string): number | undefined {
  const release = text.replace(/^['v]|'$/gi, '').replace(/^(?:0?x)?(2)[.,]?(?=\d)/i, '$1.');
  const digits = digitsOf(release);
  return digits !== undefined && digits <= NEWEST_VERSION && !/^0x\d+$/i.test(text) ? formatOf(release) : undefined;
}

function unknownVersion(conf: Conf, item: Item, release: string, newest: number): VersionReading {
  const { text } = item.value;
  const meant = meantVersion(text);
  const dialect = { release, version: meant ?? newest, ungated: meant === undefined };
  const number = parseInteger(text) ?? newest;
  const cause =
    meant !== undefined
      ? `Version is written in hexadecimal: ${hex(meant)}, not ${quote(text)}.`
      : number > NEWEST_VERSION
        ? `${quote(text)} is no Version that dgVoodoo ${release} knows; its newest is ${hex(newest)}.`
        : `${quote(text)} is not the Version of any dgVoodoo release; ${release} writes ${hex(newest)}.`;
  const fixes = (): Fix[] => {
    const convert = converterOf(conf, dialect);
    if (meant !== undefined) {
      const edits = [setValue(conf, item.entry, hex(meant))];
      return meant <= newest ? [{ title: `Change to ${hex(meant)}`, edits, safe: true }] : [convert(newest)];
    }
    const near = [VERSIONS.findLast((known) => known < number), VERSIONS.find((known) => known > number), newest];
    return [...new Set(near)].flatMap((version) => (version && version <= newest ? convert(version) : []));
  };
  return { dialect, faults: [{ span: item, code: 'unknown-version', cost: 'file', cause, fixes }] };
}

function readNumber(conf: Conf, item: Item, release: string, origin: string): VersionReading {
  const newest = formatOf(release) ?? OLDEST_VERSION;
  const version = parseInteger(item.value.text) ?? 0;
  if (version > NEWEST_VERSION && version <= (digitsOf(release) ?? 0)) {
    return { dialect: { release, version: NEWEST_VERSION }, faults: [], unknownFormat: true };
  }
  const dialect = { release, version };
  if (version === Number(quirksOf(release).extraVersion)) return { dialect, faults: [] };
  if (!VERSIONS.includes(version)) return unknownVersion(conf, item, release, newest);
  if (version <= newest) return { dialect, faults: [] };
  const cause = `Version ${hex(version)} is the format of dgVoodoo ${releaseOf(version)}, but the release here is ${release} (${origin}), which reads up to ${hex(newest)}.`;
  const fixes = (): Fix[] => [{ ...converterOf(conf, dialect)(newest), preferred: true }];
  return { dialect, faults: [{ span: item, code: 'version-too-new', cost: 'file', cause, fixes }] };
}

function surplusFault(item: Item, first: Item | undefined): Fault {
  const ownLine = first && first.entry !== item.entry;
  return {
    span: item,
    code: ownLine ? 'conflicting-values' : 'invalid-value',
    cost: 'file',
    cause: ownLine
      ? `Version is already ${quote(first.value.text)} on line ${first.entry.lineNumber}.`
      : 'Version takes one number.',
    fixes: () => (ownLine ? [commentOutFix(item.entry.name.start)] : []),
  };
}

/** Finds the rules by which `release`, learned from `origin`, reads the rest of the file. */
export function readVersion(conf: Conf, release: string, origin: string): VersionReading {
  const { versionLines } = conf;
  const items = itemsOf(versionLines).filter(({ start, entry }) => start < (entry.falseComment?.start ?? Infinity));
  const [first, ...others] = distinctValues(items);
  const faults = [
    ...versionLines.flatMap(({ falseComment, line, broken }) =>
      falseComment && !broken ? falseCommentFault(falseComment, line, 'file') : [],
    ),
    ...[...others, ...items.filter(({ name }) => name)].map((item) => surplusFault(item, first)),
  ];
  if (first && first.end <= (first.entry.falseComment?.start ?? Infinity)) {
    const reading = readNumber(conf, first, release, origin);
    return { ...reading, faults: [...reading.faults, ...faults] };
  }
  const ungated = faults.length > 0 || versionLines.some(({ broken }) => broken);
  const unknownFormat = (digitsOf(release) ?? 0) > (digitsOf(NEWEST_RELEASE) ?? 0);
  return { dialect: { release, version: formatOf(release) ?? OLDEST_VERSION, ungated }, faults, unknownFormat };
}
