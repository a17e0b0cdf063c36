import caps from '../../../../schema/ddrawcompat/caps.json';
import hotkeys from '../../../../schema/ddrawcompat/hotkeys.json';
import { capsPatch } from '../../values/caps-patch/kind';
import { choice, type Word } from '../../values/choice';
import { aspectRatio, resolution } from '../../values/dimensions';
import { fourcc } from '../../values/fourcc';
import { hotkey, type Key } from '../../values/hotkey';
import { integer } from '../../values/integer';
import { withParameter, type Parameter } from '../../values/parameter';
import { shaderPreset } from '../../values/shader-preset';
import { surfacePatch } from '../../values/surface-patch';
import type { ValueKind } from '../../values/value-kind';
import { listKind } from './lists';
import { formOf, isIn, settingsOf, wordsOf, type Dated, type FormData, type Setting } from './schema';

/** What decides how a line is read. */
export interface Dialect {
  readonly release: string;
  /** The shader presets on disk, as the tool names them. */
  readonly presets: () => readonly string[];
}

interface KeyData extends Omit<Key, 'printed'>, Dated {
  readonly printed?: string;
  readonly printedIn040?: string;
}

const PRESET_PARAMETER: Parameter = {
  name: 'The number after a preset',
  min: 0,
  max: 0,
  default: 0,
  description: 'It has no meaning. A preset takes its parameters after colons.',
};

function keysOf(keys: readonly KeyData[], release: string): Key[] {
  return keys
    .filter((key) => isIn(key, release))
    .map((key) => ({
      ...key,
      printed: (release === '0.4.0' ? key.printedIn040 : undefined) ?? key.printed ?? key.name,
    }));
}

function formKind(setting: Setting, data: FormData, { release, presets }: Dialect): ValueKind | undefined {
  const form = { min: 0, max: 0, ...data };
  switch (form.type) {
    case 'integer':
      return integer(form, setting.list ? `A number in ${setting.name}` : setting.name);
    case 'resolution':
      return resolution(form);
    case 'aspectRatio':
      return aspectRatio(form);
    case 'hotkey':
      return hotkey({ modifiers: keysOf(hotkeys.modifiers, release), keys: keysOf(hotkeys.keys, release) });
    case 'capsPatch':
      return capsPatch({ ...caps, operators: form.operators ?? [] });
    case 'surfacePatch':
      return surfacePatch(form);
    case 'fourcc':
      return fourcc(
        form,
        setting.values.map(({ name }) => name),
      );
    case 'shaderPreset':
      return shaderPreset(form, presets);
    case 'settingName':
      return { ...choice(settingsOf(release)), syntax: 'the name of a setting' };
    default:
      return undefined;
  }
}

function buildKind(setting: Setting, dialect: Dialect): ValueKind {
  const words = wordsOf(setting, dialect.release);
  const data = formOf(setting, dialect.release);
  const form = data && formKind(setting, data, dialect);
  if (setting.list)
    return listKind(setting, dialect.release, (more: readonly Word[]) => choice([...words, ...more], form));
  const formParameter = data?.type === 'shaderPreset' ? PRESET_PARAMETER : data?.parameter;
  return withParameter(choice(words, form), (printed) => {
    const word = words.find(({ name }) => name === printed);
    return word ? word.parameter : formParameter && { ...formParameter, unprinted: true };
  });
}

const kinds = new Map<string, ValueKind>();

export function kindOf(setting: Setting, dialect: Dialect): ValueKind {
  const key = `${setting.name} ${dialect.release}`;
  const kind = kinds.get(key) ?? buildKind(setting, dialect);
  // Presets differ from folder to folder.
  if (!setting.forms?.some(({ type }) => type === 'shaderPreset')) kinds.set(key, kind);
  return kind;
}
