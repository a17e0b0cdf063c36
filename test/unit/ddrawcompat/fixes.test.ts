import { describe, expect, test } from 'vitest';
import { ini, inRelease, results, USER } from './support';

const SHADERS = { 'common-shaders-master/crt/Royal.cgp': '' };

test.each([
  ['VSinc = on', 'VSync = on'],
  ['Fps_Limiter = off', 'FpsLimiter = off'],
  ['DisplayFilter = bicubik(10)', 'DisplayFilter = bicubic(10)'],
  ['VSync = true', 'VSync = on'],
  ['VSync = YES ; why not', 'VSync = on ; why not'],
  ['PalettizedTextures = 1', 'PalettizedTextures = on'],
  ['FpsLimiter = 0', 'FpsLimiter = off'],
  ['LogLevel = false', 'LogLevel = none'],
  ['GdiInterops = off', 'GdiInterops = none'],
  ['Antialiasing = 4x', 'Antialiasing = msaa4x'],
  ['TextureFilter = 16x', 'TextureFilter = af16x'],
  ['DisplayAspectRatio = 16/9', 'DisplayAspectRatio = 16:9'],
  ['DisplayResolution = 1920*1080', 'DisplayResolution = 1920x1080'],
  ['SupportedResolutions = native, 1920 x 1080', 'SupportedResolutions = native, 1920x1080'],
  ['DisplayRefreshRate = 60Hz', 'DisplayRefreshRate = 60'],
  ['FpsLimiter = flipend 60', 'FpsLimiter = flipend(60)'],
  ['FpsLimiter = flipend(60', 'FpsLimiter = flipend(60)'],
  ['VSync = on(', 'VSync = on'],
  ['DisplayFilter = point(0)', 'DisplayFilter = point'],
  ['SpriteDetection = point\nSpriteFilter = bilinear', 'SpriteDetection = point\nSpriteFilter = linear'],
  ['VSync: on', 'VSync = on'],
  ['VSync on', 'VSync = on'],
  ['VSync == on', 'VSync = on'],
  ['CapsPatches: DDCAPS.dwCaps|=1', 'CapsPatches = DDCAPS.dwCaps|=1'],
  ['VSync = "on"', 'VSync = on'],
  ['CompatFixes = "nosyslock", "nohalftone"', 'CompatFixes = nosyslock, nohalftone'],
  ['VSync\u00a0=\u00a0on', 'VSync = on'],
  ['VSync ＝ ｏｎ', 'VSync = on'],
  ['// a note', '# a note'],
  ['VSync = on // why', 'VSync = on # why'],
  ['[Display]', '# [Display]'],
  ['CompatFixes = , nosyslock,, nohalftone,', 'CompatFixes = nosyslock, nohalftone'],
  ['CompatFixes = nosyslock nohalftone', 'CompatFixes = nosyslock, nohalftone'],
  ['VSync = on,', 'VSync = on'],
  ['vsinc: "true" // all at once', 'VSync = on # all at once'],
  ['ConfigHotKey = ctrl + f11', 'ConfigHotKey = ctrl+f11'],
  ['ConfigHotKey = VK_CONTROL+VK_HOME', 'ConfigHotKey = control+home'],
  ['ConfigHotKey = ctrl+esc', 'ConfigHotKey = ctrl+escape'],
  ['StatsHotKey = Alt + Page Up', 'StatsHotKey = alt+prior'],
  ['StatsHotKey = enter', 'StatsHotKey = return'],
  ['TerminateHotKey = ctrl-alt-del', 'TerminateHotKey = ctrl+alt+delete'],
  ['CapsPatches = DDCAPS.dwCaps |= 0x40', 'CapsPatches = DDCAPS.dwCaps|=0x40'],
  ['CapsPatches = DDCAPS.dwCaps &= ~DDCAPS_BLT', 'CapsPatches = DDCAPS.dwCaps&=~0x40'],
  ['CapsPatches = DDCAPS.dwCaps|=DDCAPS_BLT|DDCAPS_3D', 'CapsPatches = DDCAPS.dwCaps|=0x41'],
  ['SurfacePatches = top: 10', 'SurfacePatches = top:10'],
  ['DisplayFilter = crt/royal.cgp', 'DisplayFilter = crt\\Royal.cgp'],
  ['ConfigRows = vsinc', 'ConfigRows = VSync'],
])('fix-all mends %j', (text, fixed) => {
  expect(ini(text, SHADERS).fixAll()).toBe(fixed);
  expect(
    ini(text, SHADERS)
      .fixes()
      .some(({ isPreferred }) => isPreferred),
  ).toBe(true);
});

test.each([
  ['FpsLimiter = 60', 'FpsLimiter = flipend(60)'],
  ['FpsLimitr = 60', 'FpsLimiter = flipend(60)'],
  ['FpsLimiter = flipend(240)', 'FpsLimiter = flipend(200)'],
  ['CpuAffinity = 0', 'CpuAffinity = 1'],
  ['ConfigTransparency = 50%', 'ConfigTransparency = alpha(50)'],
  ['ColorKeyMethod = auto', 'ColorKeyMethod = alphatest'],
])('%j is a choice, left to the user', (text, preferred) => {
  expect(ini(text).fixAll()).toBe(text);
  expect(
    ini(text)
      .fixes()
      .find(({ isPreferred }) => isPreferred).result,
  ).toBe(preferred);
});

test.each(['Windowed = true', 'Xyzzy = 1', 'VSync = banana', 'ConfigHotKey = ctrl+q+w'])('%j gets no guess', (text) => {
  expect(ini(text).fixes()).toEqual([]);
});

test.each(['Antialiasing = msaa6x', 'DisableDDrawCompat = on', 'some prose', 'CapsPatches = DDCAPS.dwCaps|=1 2'])(
  'fix-all leaves %j',
  (text) => {
    expect(ini(text).fixAll()).toBe(text);
  },
);

describe('a retired setting', () => {
  test.each([
    ['RemoveBorders = on ; mine', 'CompatFixes = nowindowborders ; mine'],
    ['CompatFixes = nosyslock\nRemoveBorders = on\n', 'CompatFixes = nosyslock, nowindowborders\n'],
    ['RemoveBorders = on ; mine\nCompatFixes = none', '; mine\nCompatFixes = nowindowborders'],
    ['RemoveBorders = on\nCompatFixes = nowindowborders', 'CompatFixes = nowindowborders'],
    [
      'RemoveBorders = on\nAlignSysMemSurfaces = off\nGdiStretchBltMode = coloroncolor\n',
      'CompatFixes = nowindowborders, unalignedsurfaces, nohalftone\n',
    ],
    ['AltTabFix = keepvidmemnp', 'AltTabFix = keepvidmem(0)'],
  ])('%j is migrated', (text, fixed) => {
    expect(ini(text).fixAll()).toBe(fixed);
  });

  test('keeps the items that an earlier file gave', () => {
    expect(ini('RemoveBorders = on', { [USER]: 'CompatFixes = nosyslock' }).fixAll()).toBe(
      'CompatFixes = nosyslock, nowindowborders',
    );
  });

  test('is deleted only on request', () => {
    expect(ini('RemoveBorders = off\n').fixAll()).toBe('RemoveBorders = off\n');
    expect(results(ini('RemoveBorders = off\n'))).toEqual(['']);
    expect(results(ini('SupportedDepthFormats = 16, D15S1'))).toEqual(['SupportedDepthFormats = 16']);
  });

  test('that a later line took back is not migrated unasked', () => {
    expect(ini('RemoveBorders = on\nRemoveBorders = off').fixAll()).toBe('RemoveBorders = on\nRemoveBorders = off');
  });
});

test('every bad item of an old all-or-nothing list is mended', () => {
  expect(inRelease('0.5.4', 'StatsColumns = current, average').fixAll()).toBe('StatsColumns = cur, avg');
});

test.each([
  ['  VSync=on  \n\t\nCompatFixes =nosyslock ,nohalftone', 'VSync = on\n\nCompatFixes = nosyslock, nohalftone'],
  ['VSync    =   on   ; why  \n   # note', 'VSync = on   ; why  \n   # note'],
  ['# BltFilter = point\n VSync     =on', '# BltFilter = point\nVSync     = on'],
  ['CompatFixes = \nConfigHotKey=ctrl + a', 'CompatFixes = \nConfigHotKey=ctrl + a'],
])('formatting %j', (text, formatted) => {
  expect(ini(text).formatted()).toBe(formatted);
});
