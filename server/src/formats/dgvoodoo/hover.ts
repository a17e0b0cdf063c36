import { code, type Doc, type Rich } from '../../model/doc';
import type { Hover } from '../../model/format';
import { touches, type Place } from '../../model/text';
import { unmetNeed } from './advice';
import { blockAt, entryAt, isVersionLine } from './conf';
import { COPY_NAMES, type Evaluation, type Winner } from './evaluation';
import { KINDS } from './kinds/kinds';
import { writtenValue, type Reading } from './reading';
import { settingsKeyed, settingsOf, successorOf, wordNamed, type Section, type Setting } from './schema';
import type { Entry, Item } from './syntax';
import { describeWord, releasesWriting, settingDoc, shown, versionDoc, type Fact } from './topics';
import { formatOf, hex, knowsSetting } from './versions';

const SUBPROPERTIES = new Map([
  ['h', 'The width (horizontal), in pixels.'],
  ['v', 'The height (vertical), in pixels.'],
  ['refrate', 'The refresh rate, in whole hertz. It needs EnumerateRefreshRates = true in [General].'],
  ['x', 'The factor for the width.'],
  ['y', 'The factor for the height.'],
  ['pos', 'Where the part lies: centered, or its top left corner as (x|y).'],
]);

function valueIn({ found: { reading }, own, layer }: Winner, setting: Setting): Rich {
  if (!reading) return `not known, because ${COPY_NAMES[layer]} is binary`;
  const line = reading.assignments.get(setting)?.entry.lineNumber;
  const place = own ? '' : ` of ${COPY_NAMES[layer]}`;
  const origin = line ? `, from line ${line}${place}` : ', the default';
  return [shown(writtenValue(reading, setting)), origin].flat();
}

function inForce(evaluation: Evaluation, reading: Reading, written: Setting): Fact[] {
  const setting = successorOf(written) ?? written;
  if (setting.inert) return [];
  const { winner, fallback, own } = evaluation;
  const label = setting === written ? 'In force' : `${setting.key} in force`;
  const facts: Fact[] = [[label, winner ? valueIn(winner, setting) : [shown(setting.default), ', the default'].flat()]];
  if (own.rejection) facts.push(['This file', 'is rejected, so its value is not used']);
  const idle = unmetNeed(reading, setting);
  if (idle) facts.push(['Held back', idle.reason]);
  if (winner?.own && fallback?.found.reading) {
    facts.push([`Unused, in ${COPY_NAMES[fallback.layer]}`, shown(writtenValue(fallback.found.reading, setting))]);
  }
  return facts;
}

function itemDoc(reading: Reading, setting: Setting, item: Item, facts: readonly Fact[]): Doc {
  const kind = KINDS[setting.type];
  const { text } = item.value;
  const word = wordNamed(setting, text) ?? setting.examples?.find((example) => example.word === text);
  const part = kind.hasParts ? SUBPROPERTIES.get(item.name?.text.toLowerCase() ?? '') : undefined;
  const about = item.name ? part : word && describeWord(word);
  const printed = reading.values.get(setting)?.printed;
  const worked = printed === undefined ? [] : (kind.explain?.(printed) ?? []);
  if (!about && worked.length === 0) return settingDoc(setting, facts);
  return {
    title: `${setting.key} = ${reading.conf.text.slice(item.start, item.end)}`,
    paragraphs: [setting.summary, ...(about ? [about] : []), ...worked],
    facts: [...facts, ['Default', shown(setting.default)]],
  };
}

function sectionDoc({ dialect }: Reading, section: Section): Doc {
  const settings = settingsOf(section).filter((setting) => knowsSetting(dialect, setting));
  const rows = settings.map(({ key, summary }) => [code(key), summary]);
  return { title: `[${section.name}]`, paragraphs: [section.about], table: { head: ['Key', 'Meaning'], rows } };
}

function versionFacts({ release }: Evaluation, { dialect }: Reading): Fact[] {
  const newest = formatOf(release.name);
  const reads = newest ? `, which reads up to ${hex(newest)}` : '';
  const reader: Fact = ['Read by', `dgVoodoo ${release.name} (${release.source})${reads}`];
  if (dialect.ungated) return [reader];
  return [['This file', `${hex(dialect.version)}, the format of dgVoodoo ${releasesWriting(dialect.version)}`], reader];
}

function settingAt({ conf }: Reading, entry: Entry): Setting | undefined {
  return conf.settings.get(entry) ?? settingsKeyed(entry.name.text)[0];
}

export function hover(evaluation: Evaluation, reading: Reading, offset: number): Hover | undefined {
  const block = blockAt(reading.conf, offset);
  const section = block && reading.conf.sections.get(block);
  if (section && block.header && touches(block.header, offset)) {
    return { span: block.header, doc: sectionDoc(reading, section) };
  }
  const entry = entryAt(reading.conf, offset);
  const item = entry?.items.find((candidate) => touches(candidate, offset));
  const span = item ?? (entry && touches(entry.name, offset) ? entry.name : undefined);
  if (!entry || !span) return undefined;
  if (isVersionLine(entry)) return { span, doc: versionDoc(versionFacts(evaluation, reading)) };
  const setting = settingAt(reading, entry);
  if (!setting) return undefined;
  const facts = inForce(evaluation, reading, setting);
  return { span, doc: item ? itemDoc(reading, setting, item, facts) : settingDoc(setting, facts) };
}

/** The line in force, which is in another copy if this one is rejected. */
export function definition({ winner }: Evaluation, reading: Reading, offset: number): Place | undefined {
  const entry = entryAt(reading.conf, offset);
  const setting = entry && settingAt(reading, entry);
  const assigned = setting && winner?.found.reading?.assignments.get(successorOf(setting) ?? setting);
  return assigned && winner && { path: winner.path, line: assigned.entry.lineNumber };
}
