import { code, type Doc, type Rich, type Topic } from '../../model/doc';
import { listOf } from '../../model/problem';
import { describeRange } from './kinds/numbers';
import { KINDS } from './kinds/kinds';
import { nameOf, predecessorOf, SCHEMA, sectionNamed, SETTINGS, successorOf } from './schema';
import type { Condition, Need, Setting, Word } from './schema';
import { formatOf, hex, NEWEST_RELEASE, NEWEST_VERSION, releaseOf, VERSIONS } from './versions';

export type Fact = NonNullable<Doc['facts']>[number];

export const VERSION_SUMMARY = 'The format of the file, which decides what keys and words it may hold.';
const NEWEST = { release: NEWEST_RELEASE, version: NEWEST_VERSION };

export const shown = (value: string): Rich => (value === '' ? 'empty' : code(value));

function versionsOf({ since, until }: Setting): string | undefined {
  if (!until) return since && `${since} and later`;
  return since === until ? `${until} only` : since ? `${since} to ${until}` : `up to ${until}`;
}

function describeNeed({ anyOf, directXOnly }: Need): string {
  const describe = ({ setting, is, isNot = [] }: Condition): string =>
    is ? `${setting} is ${listOf(is)}` : `${setting} is not ${listOf(isNot)}`;
  return directXOnly
    ? `for DirectX games, ${anyOf.slice(0, 1).map(describe).join('')}`
    : anyOf.map(describe).join(', or ');
}

export function describeWord({ about, since, sinceRelease }: Word): string {
  return about + (since ? ` From Version ${since}.` : '') + (sinceRelease ? ` From release ${sinceRelease}.` : '');
}

/** `inForce` tells what one file makes of the setting. */
export function settingDoc(setting: Setting, inForce: readonly Fact[] = []): Doc {
  const { summary, details, advice, needs = [], words = [], examples = [], section } = setting;
  const [successor, predecessor] = [successorOf(setting), predecessorOf(setting)];
  const facts: (readonly [string, Rich | undefined])[] = [
    ...inForce,
    ['Takes', KINDS[setting.type].syntax(setting, NEWEST)],
    ['Sensible values', advice && describeRange(advice)],
    ['Default', setting.inert ? undefined : shown(setting.default)],
    ['Versions', versionsOf(setting)],
    ['Replaced by', successor && code(successor.key)],
    ['Replaces', predecessor && code(predecessor.key)],
    ...needs.map((need) => ['Acts when', describeNeed(need)] as const),
  ];
  const debugOnly = section === 'Debug' ? sectionNamed(section)?.about : undefined;
  return {
    title: nameOf(setting),
    paragraphs: [summary, details, debugOnly].filter((paragraph) => paragraph !== undefined),
    facts: facts.flatMap(([label, value]) => (value === undefined ? [] : [[label, value] as const])),
    table: {
      head: ['Value', 'Meaning'],
      rows: [...words, ...examples].map((word) => [code(word.word), describeWord(word)]),
    },
  };
}

/** "2.83 and 2.84" */
export function releasesWriting(version: number): string {
  return (
    listOf(
      SCHEMA.releases.filter((release) => formatOf(release) === version),
      'and',
    ) || releaseOf(version)
  );
}

export function versionDoc(inForce: readonly Fact[] = []): Doc {
  return {
    title: 'Version',
    paragraphs: [
      VERSION_SUMMARY,
      'Its hexadecimal digits spell the release that brought the format: 0x287 is 2.87 and 0x280 is 2.8. A release reads its own format and older ones, and ignores a newer file whole. Without this line it assumes its own.',
      'Raising the number can break a file, because retired keys are then rejected. The upgrade action replaces them too.',
    ],
    facts: [...inForce, ['Takes', VERSIONS.map(hex).join(', ')]],
  };
}

export function topics(): Topic[] {
  const topicOf = (setting: Setting): Topic => ({
    name: nameOf(setting),
    aliases: [setting.key],
    summary: setting.summary,
    symptoms: setting.symptoms,
    values: setting.words?.map(({ word }) => word),
    doc: () => settingDoc(setting),
  });
  const isCurrent = ({ until, successor }: Setting): boolean => !until && !successor;
  const symptoms = ['config ignored', 'settings have no effect', 'wrong version', 'old dll'];
  return [
    ...SETTINGS.filter(isCurrent).map(topicOf),
    { name: 'Version', summary: VERSION_SUMMARY, symptoms, doc: () => versionDoc() },
    ...SETTINGS.filter((setting) => !isCurrent(setting)).map(topicOf),
  ];
}
