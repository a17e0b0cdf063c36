import type { Fix } from '../../model/problem';
import { replace, type Edit } from '../../model/text';
import type { Conf } from './conf';
import { readAlone } from './pool';
import { additionAtTop, commentOut, rename, setValue } from './rewrite';
import { predecessorOf, successorOf, successorValue, wordNamed, type Setting } from './schema';
import type { Entry } from './syntax';
import { hex, isRetired, isTooNew, wordsIn, type Dialect } from './versions';

// A Version gates keys both ways, so changing the number alone would break the file.

/** Undefined for a faulty line. */
function plainValue(setting: Setting, { items, broken }: Entry, dialect: Dialect): string | undefined {
  const [item] = items;
  if (broken || items.length > 1 || item?.name) return undefined;
  return item ? readAlone(setting, item, { ...dialect, ungated: true }).printed : setting.default;
}

function replacedBy(conf: Conf, entry: Entry, { key, words }: Setting, printed: string): Edit[] {
  const value = words?.some((word) => word.printed) ? printed.toLowerCase() : printed;
  return [rename(entry, key), setValue(conf, entry, value)];
}

/** Rewrites a retired key as its successor. Undefined if it has none, or if that is set already. */
export function modernized(conf: Conf, setting: Setting, entry: Entry, dialect: Dialect): Edit[] | undefined {
  const successor = successorOf(setting);
  const printed = plainValue(setting, entry, dialect);
  if (!successor || !setting.successor || printed === undefined || conf.pools.has(successor)) return undefined;
  const version = Math.min(dialect.version, Number(setting.until ?? dialect.version));
  return replacedBy(conf, entry, successor, successorValue(setting.successor, printed, version));
}

/** Rewrites a key that is too new as the one that it replaced, where that can say the same. */
export function antiquated(conf: Conf, setting: Setting, entry: Entry, dialect: Dialect): Edit[] | undefined {
  const older = predecessorOf(setting);
  const { successor } = older ?? {};
  if (!older || !successor || conf.pools.has(older)) return undefined;
  const printed = plainValue(setting, entry, dialect);
  const same = ['true', 'false'].find((word) => successorValue(successor, word, dialect.version) === printed);
  return same === undefined ? undefined : replacedBy(conf, entry, older, same);
}

function wordEdits(setting: Setting, entry: Entry, target: Dialect): Edit[] {
  const item = entry.items.find(
    (candidate) => !candidate.name && readAlone(setting, candidate, target).faults.some((fault) => fault.needsVersion),
  );
  if (!item) return [];
  const word = wordNamed(setting, item.value.text)?.word;
  const alias = word && wordsIn(target, setting).find(({ printed }) => printed === word);
  return [alias ? replace(item, alias.word) : commentOut(entry)];
}

function titleOf(from: number, to: number, commented: boolean): string {
  const title = `${to > from ? 'Upgrade' : 'Change'} to Version ${hex(to)}`;
  return commented ? `${title}, turning what it lacks into comments` : title;
}

function conversion(conf: Conf, from: Dialect, version: number): Fix {
  const target = { release: from.release, version };
  const keyEdits = [...conf.pools].flatMap(([setting, entries]) =>
    entries.flatMap((entry) => {
      if (isRetired(setting, target)) return modernized(conf, setting, entry, from) ?? commentOut(entry);
      if (isTooNew(setting, target)) return antiquated(conf, setting, entry, target) ?? commentOut(entry);
      return wordEdits(setting, entry, target);
    }),
  );
  const versionEdits = conf.versionLines.map((entry) => setValue(conf, entry, hex(version)));
  if (versionEdits.length === 0) versionEdits.push(additionAtTop(conf, `Version = ${hex(version)}`));
  const commented = keyEdits.some(({ start, end, text }) => start === end && text.startsWith(';'));
  const title = titleOf(from.ungated ? Infinity : from.version, version, commented);
  return { title, edits: versionEdits.concat(keyEdits) };
}

export type Converter = (version: number) => Fix;

/** Makes each conversion once, however many faults offer it. */
export function converterOf(conf: Conf, from: Dialect): Converter {
  const made = new Map<number, Fix>();
  return (version) => {
    const fix = made.get(version) ?? conversion(conf, from, version);
    made.set(version, fix);
    return fix;
  };
}
