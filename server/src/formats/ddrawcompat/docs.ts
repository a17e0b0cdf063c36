import { code, type Doc, type Rich, type Topic } from '../../model/doc';
import { listOf } from '../../model/problem';
import { spelled } from '../../values/choice';
import { rangeText } from '../../values/integer';
import { parameterSummary } from '../../values/parameter';
import { kindOf } from './kinds';
import {
  defaultOf,
  formOf,
  isChangedByOverlay,
  isIn,
  NEWEST,
  releaseAfter,
  REPLACEMENTS,
  SETTINGS,
  wordsOf,
} from './schema';
import type { Need, Setting } from './schema';

type Fact = readonly [label: string, value: Rich];

function valueRows(setting: Setting, release: string): Rich[][] {
  const words = wordsOf(setting, release);
  const form = formOf(setting, release);
  const parameters = new Map(
    [...words, form].flatMap((each) =>
      each?.parameter ? [[parameterSummary(each.parameter), each.parameter.name]] : [],
    ),
  );
  const example = form && (form.examples?.find((text) => !/^(320x2|400x|512x|640x400)/.test(text)) ?? '');
  const limits = form?.type === 'integer' ? rangeText({ min: form.min ?? 0, max: form.max ?? 0 }) : undefined;
  return [
    ...words.map((word) => [code(spelled(word)), word.description + (word.since ? ` Since ${word.since}.` : '')]),
    ...(form ? [[limits ?? (example ? ['such as ', code(example)] : 'other'), form.description]] : []),
    ...[...parameters].map(([summary, name]) => [name, summary]),
  ];
}

function needFact({ item, limit, setting, when, unless = [] }: Need): Fact {
  const condition = when ? `while ${setting} is ${listOf(when)}` : `unless ${setting} has ${listOf(unless)}`;
  return ['Limit', `${item ?? 'It'} ${limit ?? 'does nothing'} ${condition}.`];
}

function releaseFacts(setting: Setting): Fact[] {
  const { since, until, name } = setting;
  const successors = REPLACEMENTS.filter((known) => until && known.setting === name);
  return [
    ...(since ? [['Added in', since] as const] : []),
    ...(until ? [['Removed in', releaseAfter(until) ?? ''] as const] : []),
    ...successors.map(({ value, note }): Fact => [`Instead of ${value}`, note]),
  ];
}

/** As in `release`, or in the nearest release that has the setting. `state` goes before the other facts. */
export function settingDoc(setting: Setting, wanted: string, state: readonly Fact[] = []): Doc {
  const release = isIn(setting, wanted) ? wanted : (setting.until ?? NEWEST);
  const { name, description, list, needs = [], retainedMode } = setting;
  return {
    title: name,
    paragraphs: [description],
    facts: [
      ...state,
      ['Default', code(defaultOf(setting, release))],
      ...(list
        ? [
            [
              'Takes',
              `${kindOf(setting, { release, presets: () => [] }).syntax}. It replaces any earlier list, the default too.`,
            ] as const,
          ]
        : []),
      ...needs.map(needFact),
      ...(isChangedByOverlay(setting, release) ? [['Overlay', 'Can be changed while the game runs.'] as const] : []),
      ...(retainedMode ? [['Retained Mode', retainedMode.note] as const] : []),
      ...releaseFacts(setting),
    ],
    table: { head: ['Value', 'Meaning'], rows: valueRows(setting, release) },
  };
}

/** For a word of Direct3D Retained Mode, the settings that govern it. */
export function retainedModeDoc(word: string): Doc | undefined {
  const lower = word.toLowerCase();
  const facts = SETTINGS.flatMap(({ name, retainedMode }) =>
    retainedMode?.terms.some((term) => term.toLowerCase() === lower) ? [[name, retainedMode.note] as const] : [],
  );
  return facts.length > 0 ? { title: `${word} (Direct3D Retained Mode)`, facts } : undefined;
}

export function topics(): Topic[] {
  return SETTINGS.toSorted((a, b) => Number(!isIn(a, NEWEST)) - Number(!isIn(b, NEWEST))).map((setting) => ({
    name: setting.name,
    summary: setting.description,
    symptoms: [...setting.symptoms, ...(setting.retainedMode?.terms ?? [])],
    values: setting.values.map(({ name }) => name),
    doc: () => settingDoc(setting, NEWEST),
  }));
}
