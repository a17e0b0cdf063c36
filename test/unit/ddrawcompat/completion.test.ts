import { describe, expect, test } from 'vitest';
import { signatureHelp } from '../../../server/src/features/signature-help';
import { applyEdits } from '../../../server/src/model/text';
import { fillSnippet } from '../../support/fixture';
import { ini, inRelease, USER } from './support';

const SHADERS = { 'common-shaders-master/crt/Royal.cgp': '', '/local/DDrawCompat/Common-Shaders-Master/mine.cgp': '' };

test.each([
  ['$0', 'VSync', 'VSync = '],
  ['Fps$0Lim', 'FpsLimiter', 'FpsLimiter = '],
  ['VS$0 = on', 'VSync', 'VSync = on'],
  ['FpsLimiter = $0', 'flipend', 'FpsLimiter = flipend(60)'],
  ['FpsLimiter = fl$0ipstart(90) ; c', 'msgloop', 'FpsLimiter = msgloop(90) ; c'],
  ['VSync = on($0', '2', 'VSync = on(2)'],
  ['VSync = on(1$0)', '2', 'VSync = on(2)'],
  ['VSync = $0', 'default', 'VSync = default'],
  ['CompatFixes = nosyslock, $0', 'nohalftone', 'CompatFixes = nosyslock, nohalftone'],
  ['CompatFixes = no$0x, nosyslock', 'nohalftone', 'CompatFixes = nohalftone, nosyslock'],
  ['ConfigRows = allro, V$0', 'VSync', 'ConfigRows = allro, VSync'],
  ['DisplayResolution = 19$0', '1920x1080', 'DisplayResolution = 1920x1080'],
  ['SupportedResolutions = native,$0', '320x200', 'SupportedResolutions = native,320x200'],
  ['DisplayFilter = $0', 'crt\\Royal.cgp', 'DisplayFilter = crt\\Royal.cgp'],
  ['DisplayFilter = m$0:a=1', 'mine.cgp', 'DisplayFilter = mine.cgp:a=1'],
  ['ConfigHotKey = $0', 'ctrl', 'ConfigHotKey = ctrl+'],
  ['StatsHotKey = ctrl+$0', 'f9', 'StatsHotKey = ctrl+f9'],
  ['StatsHotKey = ctrl + $0', 'f9', 'StatsHotKey = ctrl +f9'],
  ['TerminateHotKey = ct$0+end', 'alt', 'TerminateHotKey = alt+end'],
  ['CapsPatches = $0', 'DDCAPS', 'CapsPatches = DDCAPS.'],
  ['CapsPatches = D3DDEVICEDESC7.$0', 'dpcTriCaps', 'CapsPatches = D3DDEVICEDESC7.dpcTriCaps.'],
  ['CapsPatches = ddcaps.ddscaps.$0', 'dwCaps2', 'CapsPatches = ddcaps.ddscaps.dwCaps2'],
  ['CapsPatches = DDCAPS.dwR$0', 'dwRops', 'CapsPatches = DDCAPS.dwRops['],
  ['CapsPatches = DDCAPS.dwRops[$0', '7', 'CapsPatches = DDCAPS.dwRops[7]'],
  ['CapsPatches = DDCAPS.dwRops[7]$0', '|=', 'CapsPatches = DDCAPS.dwRops[7]|='],
  ['CapsPatches = DDCAPS.dwCaps&$0', '&=~', 'CapsPatches = DDCAPS.dwCaps&=~'],
  ['CapsPatches = DDCAPS.dwCaps|=$0', 'DDCAPS_BLT', 'CapsPatches = DDCAPS.dwCaps|=0x40'],
  ['CapsPatches = DDCAPS.dwC$0aps|=1', 'dwCaps2', 'CapsPatches = DDCAPS.dwCaps2|=1'],
])('%j with %s', (text, label, result) => {
  expect(ini(text, SHADERS).accept(label)).toBe(result);
});

test.each([
  ['CompatFixes = nosyslock, $0', ['nosyslock', 'none', 'default']],
  ['ConfigHotKey = ctrl+$0', ['ctrl', 'none', 'default']],
  ['ConfigHotKey = $0+a', ['a']],
  ['CapsPatches = DDCAPS.dwCaps2|=$0', ['DDCAPS_BLT']],
  ['$0', ['RemoveBorders']],
])('%j offers something, but not %j', (text, unwanted) => {
  const labels = ini(text).labels();
  expect(labels).not.toEqual([]);
  expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
});

test.each(['# VS$0', 'VSync = on ; $0', 'VSync = on $0', 'Unknown = $0'])('%j offers nothing', (text) => {
  expect(ini(text).labels()).toEqual([]);
});

test('names that are set rank last, and modifiers come before keys', () => {
  expect(ini('AltTabFix = off\n$0').labels().at(-1)).toBe('AltTabFix');
  expect(ini('ConfigHotKey = ctrl+$0').labels().slice(0, 2)).toEqual(['shift', 'alt']);
});

test('completion follows the release', () => {
  expect(inRelease('0.5.4', '$0').labels()).toEqual(expect.arrayContaining(['RemoveBorders']));
  expect(inRelease('0.6.0', 'DisplayFilter = $0').labels()).not.toContain('integer');
  expect(inRelease('0.7.0', 'CapsPatches = DDCAPS.dwRops[0]$0').labels()).toEqual(['&=', '|=']);
});

test.each([
  ['FpsLimiter = flipend($0', 'flipend(MaxFPS)'],
  ['VSync = on($02)', 'on(Interval)'],
  ['VSync = o$0n(2)', undefined],
])('signature help in %j', (text, label) => {
  const { document, position } = ini(text);
  expect(signatureHelp(document, position)?.signatures[0].label).toBe(label);
});

describe('hover', () => {
  test.each([
    ['V$0Sync = off', /In force: off \(line 1\)\nDefault: app[^]*on\(Interval\)/],
    [
      '# Alt$0TabFix = keepvidmem(1)',
      /In force: off \(the default\)[^]*Reading order: the global file, the user file, DDrawCompat.ini/,
    ],
    ['Blt$0Filter = x', /In force: bilinear \(the user DDrawCompat.ini, line 1\)/],
    ['FpsLimiter = flip$0end(60)', /^flipend\(MaxFPS\)[^]*10 to 200/],
    ['FpsLimiter = flipend(2$040)', /^MaxFPS[^]*In force: flipend\(60\)/],
    ['; CompatFixes = nosyslock, noh$0alftone', /^nohalftone/],
    ['ConfigHotKey = ctrl+pri$0or', /Page Up/],
    ['CapsPatches = DDCAPS.dw$0Caps|=0x41', /^DDCAPS.dwCaps[^]*32 bits/],
    ['CapsPatches = DDCAPS.dwCaps|=0x$041', /Sets these bits[^]*DDCAPS_3D +0x1\nDDCAPS_BLT +0x40$/],
    ['CapsPatches = DDCAPS.dwCaps&=0xFFFFFF$0BF', /Clears these bits[^]*Value\nDDCAPS_BLT +0x40$/],
    ['Supported$0Resolutions = native', /replaces any earlier list/],
    ['Remove$0Borders = on', /Removed in: 0.6.0/],
    ['# the game wants D3DRMTEXTURE_$0LINEAR', /TextureFilter/],
    ['# ramp light$0ing', /SoftwareDevice[^]*SupportedDevices/],
  ])('%j', (text, expected) => {
    expect(ini(text, { [USER]: 'BltFilter = bilinear' }).hover()).toMatch(expected);
  });

  test('follows the release', () => {
    expect(inRelease('0.6.0', 'Display$0Filter = point').hover()).not.toMatch(/^integer/m);
    expect(inRelease('0.7.0', 'Display$0Filter = point').hover()).toMatch(/^integer/m);
  });
});

test.each([
  ['BltFilter = point', 'BltFilter = point\r\nVSync = app\r\n'],
  ['# VSync   = app\n', 'VSync   = app\n'],
  ['# VSync = on\n', '# VSync = on\nVSync = app\n'],
  ['VSync = off\n', 'VSync = off\n'],
])('inserting VSync into %j', (text, result) => {
  const { span, snippet } = ini(text).document.analysis.insertion('VSync', 0);
  expect(applyEdits(text, [{ ...span, text: fillSnippet(snippet) }])).toBe(result);
});
