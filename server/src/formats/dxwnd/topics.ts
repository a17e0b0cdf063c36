import { code, type Doc, type Rich, type Topic } from '../../model/doc';
import { listOf } from '../../model/problem';
import { FLAGS, groupOf, labelOf, namesOf, WORDS, type Flag } from './flags';
import { allowedNumbers, namedNumbers, newEntryValue, SECTIONS, TARGET, topicName, type Key } from './keys';

type Fact = readonly [label: string, value: Rich | undefined | false];

export function factsOf(...facts: Fact[]): NonNullable<Doc['facts']> {
  return facts.flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}

function flagSummary(flag: Flag): string {
  return flag.about.description ?? `${labelOf(flag)} (${flag.about.tab})`;
}

export function flagDoc(flag: Flag): Doc {
  const { bit, tab, description, newEntry, needs, oldName, unread, clearedByDialog } = flag.about;
  const word = code(WORDS[flag.word]?.key ?? '');
  const group = groupOf(flag);
  const companions = group?.choices.filter(({ flags }) => flags.includes(flag)).flatMap(({ flags }) => flags) ?? [];
  const rivals = group?.flags.filter((other) => !companions.includes(other)) ?? [];
  return {
    title: flag.name,
    paragraphs: description ? [description] : [],
    facts: factsOf(
      ['Tab', tab],
      ['Label', labelOf(flag)],
      [
        'Stored in',
        [word, bit === undefined ? `, as ${flag.value} in its lowest bits` : `, bit ${bit} (${flag.value})`],
      ],
      ['In a new entry', newEntry ? 'on' : 'off'],
      ['Needs', needs?.map((names) => listOf(names)).join(', and ')],
      ['Excludes', listOf(namesOf(rivals), 'and')],
      ['Former name', oldName],
      ['Effect', unread && 'none in this version of DxWnd'],
      ['Note', clearedByDialog && "confirming DxWnd's dialog clears it"],
    ),
  };
}

export function keyFacts(key: Key): NonNullable<Doc['facts']> {
  const { tab, label, default: standard, maxLength, usedWith } = key.about;
  const shown = (value: string | number): Rich => (value === '' ? 'empty' : code(String(value)));
  return factsOf(
    ['In the dialog', tab && `${tab}: ${label}`],
    ['Values', allowedNumbers(key)],
    ['If missing', shown(standard)],
    ['In a new entry', newEntryValue(key) !== standard && shown(newEntryValue(key))],
    ['Longest', maxLength !== undefined && `${maxLength} bytes`],
    ['Used with', usedWith && listOf(usedWith)],
  );
}

function flagTable(flags: readonly Flag[]): Doc['table'] {
  return {
    head: ['Tab', 'Label', 'Flag'],
    rows: flags.map((flag) => [flag.about.tab, labelOf(flag), code(flag.name)]),
  };
}

export function valueTable(key: Key): Doc['table'] {
  return { head: ['Value', 'Meaning'], rows: namedNumbers(key).map(([number, name]) => [code(String(number)), name]) };
}

function keyDoc(key: Key): Doc {
  const prefixes = Object.entries(key.about.prefixes ?? {});
  return {
    title: topicName(key),
    paragraphs: [
      key.about.description,
      ...prefixes.map(([prefix, meaning]) => ['A leading ', code(prefix), `: ${meaning}`]),
    ],
    facts: keyFacts(key),
    table: key.word ? flagTable(key.word.flags) : valueTable(key),
  };
}

function keyTopic(key: Key): Topic {
  const { description, symptoms = [] } = key.about;
  const inTarget = key.section === TARGET.name;
  const aliases = inTarget ? [`${key.name}0`] : TARGET.byName.has(key.name) ? [] : [key.name];
  return { name: topicName(key), aliases, summary: description, symptoms, doc: () => keyDoc(key) };
}

function flagTopic(flag: Flag): Topic {
  const { oldName, description, symptoms = [] } = flag.about;
  return {
    name: flag.name,
    aliases: oldName ? [oldName] : [],
    // People know a flag by the label that they saw in the dialog.
    summary: description ? `${labelOf(flag)}. ${description}` : flagSummary(flag),
    symptoms,
    doc: () => flagDoc(flag),
  };
}

let topics: readonly Topic[] | undefined;

export function allTopics(): readonly Topic[] {
  const keys = SECTIONS.flatMap((section) => section.keys);
  const isOption = (key: Key): boolean => key.section === TARGET.name && !key.word;
  return (topics ??= [
    ...keys.filter(isOption).map(keyTopic),
    ...FLAGS.map(flagTopic),
    ...keys.filter((key) => !isOption(key)).map(keyTopic),
  ]);
}
