import { indexAt } from '../../model/lines';
import type { Suggestion } from '../../model/suggestion';
import { isBlank, touches, type Span, type Token } from '../../model/text';
import { blockAt, entryAt, isGlobal, isVersionLine } from './conf';
import type { Offer } from './kinds/kind';
import { KINDS } from './kinds/kinds';
import { itemsOf, pool } from './pool';
import type { Reading } from './reading';
import { SECTIONS, settingsOf, type Setting } from './schema';
import type { Block, Entry } from './syntax';
import { releasesWriting, VERSION_SUMMARY } from './topics';
import { formatOf, hex, knowsSetting, VERSIONS } from './versions';

function sectionSuggestions({ conf }: Reading, span: Span): Suggestion[] {
  // A file that ends on the bracket crashes dgVoodoo, and only a blank may follow it on its line.
  const next = conf.text[span.end];
  const tail = next === undefined ? conf.lineEnd : /[ \t\r\n[]/.test(next) ? '' : ' ';
  return SECTIONS.map(({ name, about }) => ({
    label: `[${name}]`,
    kind: 'section',
    span,
    text: `[${name}]${tail}`,
    filter: conf.text[span.start] === '[' ? undefined : name,
    about,
    last: conf.homes.has(name),
  }));
}

/** Keys that are set already are left out, since a second value would get the file rejected. */
function keySuggestions({ conf, dialect }: Reading, block: Block, span: Span, entry: Entry | undefined): Suggestion[] {
  const isFree = (entries: readonly Entry[] | undefined): boolean => !entries?.some((other) => other !== entry);
  const suggestion = (label: string, about: string): Suggestion =>
    entry
      ? { label, kind: 'setting', span, about }
      : { label, kind: 'setting', span, about, text: `${label} = `, continues: true };
  if (isGlobal(block)) return isFree(conf.versionLines) ? [suggestion('Version', VERSION_SUMMARY)] : [];
  const section = conf.sections.get(block);
  const fits = (setting: Setting): boolean =>
    knowsSetting(dialect, setting) &&
    isFree(conf.pools.get(setting)) &&
    !(entry?.items.length === 0 && setting.costs?.empty);
  return (section ? settingsOf(section) : []).filter(fits).map((setting) => ({
    ...suggestion(setting.key, setting.summary),
    detail: setting.default === '' ? undefined : `default: ${setting.default}`,
    last: setting.unwritten ?? (setting.successor !== undefined && !setting.until),
  }));
}

function versionOffers({ conf, dialect }: Reading): Offer[] {
  const newest = formatOf(dialect.release) ?? 0;
  const settings = [...conf.pools.keys()];
  return VERSIONS.filter((version) => version <= newest)
    .reverse()
    .map((version) => {
      const fits = settings.every((setting) => knowsSetting({ release: dialect.release, version }, setting));
      const caveat = fits ? '' : ' Some keys in this file do not fit it.';
      return { label: hex(version), about: `The format of dgVoodoo ${releasesWriting(version)}.${caveat}` };
    });
}

function valueSuggestions(reading: Reading, entry: Entry, offset: number): Suggestion[] {
  const { conf, dialect } = reading;
  const item = entry.items.find((candidate) => touches(candidate, offset));
  const inComment = !item && conf.text.slice(entry.value.end, offset).includes(';');
  if (inComment || offset > (entry.falseComment?.start ?? offset)) return [];
  const setting = conf.settings.get(entry);
  const entries = (setting && conf.pools.get(setting)) ?? [];
  const others = [...itemsOf(entries.filter((other) => other !== entry)), ...entry.items].filter(
    (other) => other !== item,
  );
  const kind = setting && KINDS[setting.type];
  const versions = isVersionLine(entry) && others.length === 0 ? versionOffers(reading) : [];
  const offers = setting && kind ? kind.offers(pool(setting, others, dialect)) : versions;
  const span = item ?? { start: offset, end: offset };
  const lead = !item && offset === entry.equals + 1 ? ' ' : '';
  return offers.map(({ label, about, snippet }) => ({
    label,
    kind: kind?.list ? 'flag' : label.includes(':') ? 'field' : 'value',
    span,
    text: lead + label,
    snippet: snippet && lead + snippet,
    filter: item?.quoted ? `"${label}"` : undefined,
    detail: label === setting?.default ? 'default' : undefined,
    about,
  }));
}

/** The word being typed, on a line that holds nothing else yet. */
function loneWord(line: Token, offset: number): Span | undefined {
  const before = line.text.slice(0, offset - line.start).trimStart();
  const after = line.text.slice(offset - line.start);
  const [rest = ''] = /^\w*/.exec(after) ?? [];
  const next = after.slice(rest.length).trimStart();
  if (/\W/.test(before) || (next !== '' && !next.startsWith(';'))) return undefined;
  return { start: offset - before.length, end: offset + rest.length };
}

export function complete(reading: Reading, offset: number): Suggestion[] {
  const { conf } = reading;
  const block = blockAt(conf, offset);
  const line = conf.lines[indexAt(conf.lines, offset)];
  if (!block || !line || !touches(line, offset)) return [];
  const { header } = block;
  if (header && touches(header, offset)) {
    const finished = offset === header.end && !header.broken && isBlank(conf.text[offset]);
    return finished ? [] : sectionSuggestions(reading, header);
  }
  const entry = entryAt(conf, offset);
  if (entry && offset > entry.equals) return valueSuggestions(reading, entry, offset);
  if (entry) return touches(entry.name, offset) ? keySuggestions(reading, block, entry.name, entry) : [];
  const word = loneWord(line, offset);
  if (!word) return [];
  const sections = sectionSuggestions(reading, word).map((section) => ({
    ...section,
    last: section.last || !isGlobal(block),
  }));
  return [...keySuggestions(reading, block, word, undefined), ...sections];
}
