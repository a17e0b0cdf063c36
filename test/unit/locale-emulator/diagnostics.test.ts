import { describe, expect, test } from 'vitest';
import { open } from '../../support/fixture';
import { config, fileWith, found, openGlobal, profile } from './files';

const GOOD = fileWith();
const declared = (encoding, text = GOOD) => `<?xml version="1.0" encoding="${encoding}"?>\n${text}`;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const legacy = (text) => Buffer.from(text.replace('"A"', '"é"'), 'latin1');

test.each([
  ['booleans in any case, with blanks', fileWith({ RunAsAdmin: '\n TRUE ' })],
  ['references, CDATA and comments', fileWith({ Location: 'j&#97;<!-- & --><![CDATA[-JP]]>' })],
  ['any name for a profile', GOOD.replace(/Profile\b/g, 'Entry')],
  ['LEConfig below another root', `<Backup>${GOOD}</Backup>`],
  ['a declared prefix', GOOD.replace('<LEConfig', '<LEConfig xmlns:x="u" x:y=""')],
  ['a DTD that is not used', `<!DOCTYPE LEConfig SYSTEM "a>b" [<!ENTITY e "<x>">]>${GOOD}`],
  ['an allowed element', `<!-- compat-config: allow=Font -->${fileWith({ Font: 'x' })}`],
  ['a byte-order mark and CRLF', `\ufeff${declared('utf-8').replaceAll('\n', '\r\n')}`],
  ['UTF-16 that says so', utf16(declared('UTF-16'))],
  ['UTF-16 without a declaration', utf16(GOOD)],
  ['a legacy code page that says so', legacy(declared('windows-1252'))],
  ...['zh-CN', 'zh-TW', 'zh-Hans', 'zh-CHS', 'ru', 'en-US', 'sr-Latn-RS', 'tg-Cyrl-TJ', 'es-ES_tradnl'].map(
    (Location) => [Location, fileWith({ Location })],
  ),
])('accepts %s', (_, content) => {
  expect(found(openGlobal(content))).toEqual([]);
});

test.each([
  ['error invalid-xml &', fileWith({ Parameter: 'a&b & c' }), fileWith({ Parameter: 'a&amp;b &amp; c' })],
  ['error invalid-xml \n ', `\n ${declared('utf-8')}`, declared('utf-8')],
  ['error invalid-xml location', GOOD.replace('</Location', '</location'), GOOD],
  ['error missing-setting TimeZone', GOOD.replaceAll('Timezone', 'TimeZone'), GOOD],
  ['error missing-setting GUID', GOOD.replace('Guid', 'GUID'), GOOD],
  ['error missing-setting Profile', fileWith({ Parameter: null }, 'Name="A" Guid="1"'), GOOD],
  ['error invalid-value 1', fileWith({ RunAsAdmin: '1' }), fileWith({ RunAsAdmin: 'true' })],
  ['error invalid-value no', GOOD.replace('false', 'no'), GOOD],
  ['error invalid-value flase', GOOD.replace('false', 'flase'), GOOD],
  ['error no-profiles LeConfig', GOOD.replaceAll('LEConfig', 'LeConfig'), GOOD],
  ['error no-profiles profiles', GOOD.replaceAll('Profiles', 'profiles'), GOOD],
  ['error unreadable-encoding utf-16', declared('utf-16'), declared('utf-8')],
  ['error unreadable-encoding utf-8', utf16(declared('utf-8')), declared('utf-16')],
  ['warning unknown-setting RunAsAdmn', fileWith({ RunAsAdmn: 'true' }), fileWith({ RunAsAdmin: 'true' })],
  ['information culture-case ja-jp', fileWith({ Location: 'ja-jp' }), GOOD],
  ...['ja_JP', ' ja-JP', 'ja_JP.UTF-8', 'Japanese (Japan)'].map((Location) => [
    `warning unknown-culture ${Location}`,
    fileWith({ Location }),
    GOOD,
  ]),
  ...['Asia/Tokyo', 'tokyo standard time', 'Tokyo Standard Time ', 'Tokio Standard Time'].map((Timezone) => [
    `warning unknown-time-zone ${Timezone}`,
    fileWith({ Timezone }),
    GOOD,
  ]),
  [
    'warning unknown-time-zone Asia/Kolkata',
    fileWith({ Timezone: 'Asia/Kolkata' }),
    fileWith({ Timezone: 'India Standard Time' }),
  ],
])('fix-all mends %s', (problem, before, after) => {
  expect(found(openGlobal(before))).toEqual([problem]);
  expect(openGlobal(before).fixAll()).toBe(after);
});

test.each([
  ['a missing end tag', GOOD.replace('</Location>', ''), GOOD],
  ['a missing end tag of an empty element', GOOD.replace('</Parameter>', ''), GOOD],
  ['a missing end tag of a profile', GOOD.replace('</Profile>', ''), GOOD.replace('</Profile>\n', '\n</Profile>')],
  ['a missing culture', fileWith({ Location: null, Parameter: null }), GOOD],
  [
    'an empty boolean',
    GOOD.replace('</Profile>', '<RunAsAdmin/></Profile>'),
    GOOD.replace('</Profile>', '<RunAsAdmin>true</RunAsAdmin></Profile>'),
  ],
  ['a namespace', GOOD.replace('<LEConfig', '<LEConfig xmlns="u"'), GOOD.replace('<LEConfig', '<LEConfig ')],
  ...['jp', 'jp-JP', 'jpn', 'ja-JA'].map((Location) => [Location, fileWith({ Location }), GOOD]),
  ...['JST', 'Tokyo', 'Japan Standard Time'].map((Timezone) => [Timezone, fileWith({ Timezone }), GOOD]),
])('leaves the fix for %s to the user', (_, before, after) => {
  const file = openGlobal(before);
  expect(file.fixes().map(({ result }) => result)).toContain(after);
  expect(file.fixAll()).toBe(before);
});

test('does not take an offset for a misspelling of its opposite', () => {
  const file = openGlobal(fileWith({ Timezone: 'UTC+09' }));
  expect(file.codes()).toEqual(['unknown-time-zone']);
  expect(file.fixes().map(({ title }) => title)).not.toContain('Change to UTC-09');
});

test.each([
  ['error invalid-xml ', ''],
  ['error invalid-xml x:y', GOOD.replace('<LEConfig', '<LEConfig x:y=""')],
  ['error invalid-xml &nbsp;', fileWith({ Parameter: '😀😀\r\n\r\n&nbsp;' })],
  ['error unreadable-encoding é', legacy(GOOD)],
  ['error no-profiles html', '<html/>'],
  ['error no-profiles LEConfig', `<LEConfig>${profile()}</LEConfig>`],
  ['warning no-profiles Profiles', config()],
  ['warning unknown-culture <Location></Location>', fileWith({ Location: '' })],
  ['warning unknown-setting MainMenu', fileWith({ MainMenu: 'true' })],
  ['warning overridden <Location>x</Location>', GOOD.replace('</Profile>', '<Location>x</Location></Profile>')],
  ['warning duplicate-guid 1', config(profile(), profile())],
  ['hint no-effect <DefaultFont>x</DefaultFont>', fileWith({ DefaultFont: 'x' })],
])('reports %s', (problem, content) => {
  expect(found(openGlobal(content))).toEqual([problem]);
});

test('one fix completes an empty profile', () => {
  const [{ result }] = openGlobal(config('<Profile/>')).fixes();
  expect(found(openGlobal(result))).toEqual([]);
});

describe("a program's own file", () => {
  test('uses only its first profile', () => {
    expect(found(open({ 'a.exe.le.config': config(profile(), profile()) }))).toEqual(['information no-effect Profile']);
  });

  test('needs the extension of the program in its name', () => {
    const file = open({ 'game.le.config': GOOD, 'Game.exe': '' });
    expect(file.codes()).toEqual(['misnamed-file']);
    expect(file.fixes().map(({ title }) => title)).toEqual(['Rename to Game.exe.le.config']);
  });
});

describe('limits', () => {
  test('an entity from a DTD is neither expanded nor held against the file', () => {
    const file = openGlobal(`<!DOCTYPE LEConfig [<!ENTITY e "true">]>${fileWith({ RunAsAdmin: '&e;' })}`);
    expect(found(file)).toEqual(['warning not-checked &e;']);
    expect(file.effective().settings.RunAsAdmin.value).toBe('&e;');
  });

  test('a flood of tags is cut off', () => {
    expect(found(openGlobal(config('<a/>'.repeat(500_000))))).toEqual(['warning not-checked a']);
  });

  test('a long run of wide blanks does not overflow the stack', () => {
    expect(openGlobal(fileWith({ RunAsAdmin: `${' '.repeat(9_000_000)}\u3000x` })).codes()).toEqual(['invalid-value']);
  });

  test('deep nesting does not overflow the stack', () => {
    const file = openGlobal(fileWith({ Parameter: '<a>'.repeat(100_000) + '</a>'.repeat(100_000) }));
    expect(found(file)).toEqual(['warning not-checked a']);
  });
});
