import { expect, test } from 'vitest';
import { analyze, contextOf, loadFolder } from '../../../server/src/features/document';
import { sourceOf } from '../../../server/src/workspace/read-source';
import { drive, open } from '../../support/fixture';
import { config, fileWith, found, openGlobal, profile } from './files';

const GLOBAL = config(profile({ Location: 'ko-KR', RunAsAdmin: ' True ' }), profile({ Location: 'ru' }));
const OWN = fileWith({ Location: 'zh-CN' });
const summary = ({ files, settings }) => [
  ...files.map(({ layer, state }) => `${layer} ${state}`),
  settings.Location.value,
];

test("a program's own profile is not merged with the global one", () => {
  const effective = open({ 'Game.exe.le.config': OWN, 'leconfig.xml': GLOBAL }).effective();
  expect(summary(effective)).toEqual(['program used', 'global unused', 'zh-CN']);
  expect(effective.exe).toBe('Game.exe');
  expect(effective.settings).toMatchObject({
    Location: { source: 'program', path: '/game/Game.exe.le.config', line: 4 },
    RunAsAdmin: { value: 'false', source: 'default' },
    RedirectRegistry: { value: 'true', source: 'default' },
  });
});

test('a fault in any profile passes the choice to the first global profile', () => {
  const broken = config(profile(), profile({ RunAsAdmin: '1' }));
  const effective = open({ 'a.exe.le.config': broken, 'Locale Emulator/LEConfig.xml': GLOBAL }).effective();
  expect(summary(effective)).toEqual(['program rejected', 'global used', 'ko-KR']);
  expect(effective.settings.RunAsAdmin).toMatchObject({ value: 'true', source: 'global' });
});

test('the built-in profile comes last', () => {
  expect(summary(openGlobal('<LEConfig>').effective())).toEqual(['global rejected', 'ja-JP']);
});

test('a Parameter of blanks is empty', () => {
  expect(openGlobal(fileWith({ Parameter: '\n  ' })).effective().settings.Parameter.value).toBe('');
});

test.each([
  ['GAME', ['program used', 'global unused', 'zh-CN']],
  ['other.exe', ['program missing', 'global used', 'ko-KR']],
])('the profile of %s is the same from the global file and from the folder', (exe, expected) => {
  const file = open({ 'LEConfig.xml': GLOBAL, 'game.exe.le.config': OWN }, { exe });
  expect(summary(file.effective())).toEqual(expected);
  const folder = loadFolder('/game', file.document.surroundings, 'locale-emulator');
  expect(summary(drive(folder).effective())).toEqual(expected);
});

test('an untitled document counts as a global file', () => {
  const { language, surroundings } = openGlobal('').document;
  const untitled = analyze(language, sourceOf(undefined, OWN, undefined), surroundings);
  expect(summary(drive(untitled).effective())).toEqual(['global used', 'zh-CN']);
});

test('each program has a place, with a valid text for a new file', () => {
  const { language, surroundings } = open({ 'a.exe.le.config': OWN, 'A.exe': '', 'b.exe': '' }).document;
  const places = language.format().places('/game', contextOf(language, surroundings));
  expect(places.map(({ path, exists }) => [path, exists])).toEqual([
    ['/game/a.exe.le.config', true],
    ['/game/b.exe.le.config', false],
  ]);
  expect(found(openGlobal(places[1].text))).toEqual([]);
});
