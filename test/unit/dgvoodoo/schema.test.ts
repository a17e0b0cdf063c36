import { expect, it } from 'vitest';
import { nameOf, SCHEMA, settingNamed, SETTINGS, successorOf } from '../../../server/src/formats/dgvoodoo/schema';
import { conf } from './conf';

const textOf = ({ section, key, until = '0x287' }, value, version = until) =>
  `Version = ${version}\n[${section}]\n${key} = ${value}\n`;

it('has 103 keys in seven sections, and 20 Versions', () => {
  expect([new Set(SETTINGS.map(nameOf)).size, SCHEMA.sections.length, SCHEMA.versions.length]).toEqual([103, 7, 20]);
});

it('names only settings that exist', () => {
  const conditions = [...SETTINGS, ...SCHEMA.sections].flatMap(({ needs = [] }) => needs.flatMap(({ anyOf }) => anyOf));
  expect(conditions.filter(({ setting }) => !settingNamed(setting))).toEqual([]);
  expect(SETTINGS.filter((setting) => setting.successor && !successorOf(setting))).toEqual([]);
});

it.each(SETTINGS.map((setting) => [nameOf(setting), setting]))(
  '%s takes every value that is named for it',
  (_, setting) => {
    const { words = [], examples = [], synonyms = {}, guesses = {} } = setting;
    const values = [
      setting.default,
      ...[...words, ...examples].map(({ word }) => word),
      ...Object.values({ ...synonyms, ...guesses }),
    ];
    const isFaulty = (value) =>
      conf(textOf(setting, value))
        .problems()
        .some(({ severity, code }) => severity === 'error' || (severity === 'warning' && code !== 'card-limit'));
    expect(values.filter(isFaulty)).toEqual([]);
  },
);

it.each([
  ['DirectXExt.ShaderCodeGenerating', '0', '0x260', '0x260'],
  ['DirectXExt.EnableSpecializedShaders', '1', '0x276', '0x278'],
  ['DirectX.DisableMipmapping', '1', '0x255', '0x281'],
  ['Glide.DisableMipmapping', '1', '0x255', '0x287'],
  ['General.OutputAPI', 'd3d12_fl11_0', '0x270', '0x287'],
  ['General.OutputAPI', 'd3d12_fl12_0', '0x255', '0x287'],
  ['DirectX.Filtering', 'pointmip', '0x282', '0x287'],
  ['DirectX.Resolution', 'desktop_2x', '0x278', '0x287'],
])('%s = %s passes from Version %s to %s', (name, value, first, last) => {
  const passing = SCHEMA.versions.filter(
    (version) => conf(textOf(settingNamed(name), value, version)).errorLines().length === 0,
  );
  expect(passing).toEqual(SCHEMA.versions.filter((version) => first <= version && version <= last));
});
