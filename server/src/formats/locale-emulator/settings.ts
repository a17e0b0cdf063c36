import schema from '../../../../schema/locale-emulator/profile.json';
import { code, type Doc, type Rich } from '../../model/doc';
import { booleans } from './booleans';
import { cultures } from './cultures';
import { isElement, type Item } from './markup';
import { timeZones } from './time-zones';
import type { Vocabulary } from './vocabulary';

export interface Setting {
  readonly name: string;
  readonly attribute?: boolean;
  readonly required?: boolean;
  readonly kind: string;
  /** For a required setting, that of the built-in profile. */
  readonly default: string;
  readonly description: string;
  readonly symptoms: readonly string[];
}

export const { release: RELEASE, retired: RETIRED } = schema;
export const SETTINGS: readonly Setting[] = schema.settings;

const VOCABULARIES: Readonly<Record<string, Vocabulary>> = {
  boolean: booleans,
  culture: cultures,
  'time-zone': timeZones,
};

/** Undefined for a setting that takes any text. */
export function vocabularyOf({ kind }: Setting): Vocabulary | undefined {
  return VOCABULARIES[kind];
}

/** The setting that an item of a profile is named and written as. */
export function settingOf(item: Item): Setting | undefined {
  return SETTINGS.find(({ name, attribute }) => name === item.name.text && !attribute === isElement(item));
}

export function docOf(setting: Setting, more: readonly (readonly [string, Rich])[] = []): Doc {
  const form = setting.attribute ? 'attribute' : 'element';
  return {
    title: setting.name,
    paragraphs: [setting.description],
    facts: [
      ['Takes', vocabularyOf(setting)?.syntax ?? 'any text'],
      setting.required
        ? ['Required', `a profile without this ${form} makes Locale Emulator discard the whole file`]
        : ['Default', code(setting.default)],
      ...more,
    ],
  };
}
