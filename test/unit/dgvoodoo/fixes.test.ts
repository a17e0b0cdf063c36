import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { changeFile } from '../../../server/src/features/change-file';
import { conf, fixed, textWith, valueIn } from './conf';

describe('fix-all mends', () => {
  it.each([
    ['General.ScalingMode = streched_ar', 'stretched_ar'],
    ['General.CaptureMouse = on', 'true'],
    ['General.CaptureMouse = Yes', 'true'],
    ['General.CaptureMouse = off', 'false'],
    ["General.CaptureMouse = 'false'", 'false'],
    ['General.Color = 120%', '120'],
    ['General.Color = [120]', '120'],
    ['General.Color = 120 # more', '120 ; more'],
    ['General.Color = 120, // more', '120 ; more'],
    ['General.Color = 120, ; more', '120 ; more'],
    ['General.CaptureMouse = no # a = b', 'false ; a = b'],
    ['GeneralExt.ColorSpace = argb8888_srgb', 'argb8888_sdr'],
    ['GeneralExt.DisplayROI = 16:9', '16_9'],
    ['GeneralExt.DisplayROI = 16:9, pos:centered', '16_9, pos:centered'],
    ['GeneralExt.DisplayROI = 320x200', '(320|200)'],
    ['GeneralExt.FPSLimit = 59,94', '59.94'],
    ['GeneralExt.FPSLimit = 60000/1001', '59.94006'],
    ['GeneralExt.WindowedAttributes = borderless|alwaysontop', 'borderless, alwaysontop'],
    ['GeneralExt.WatermarkDisplayDuration = ', '0'],
    ['GlideExt.DitheringEffect = ordered4x4', 'dither4x4'],
    ['DirectX.VRAM = 2 GB', '2GB'],
    ['DirectX.VRAM = 1.5GB', '1536'],
    ['DirectX.Filtering = 16x', '16'],
    ['DirectX.Mipmapping = off', 'disabled'],
    ['DirectX.Resolution = max_isf, 83', 'max_isf, refrate:83'],
    ['DirectX.Resolution = Max ISF', 'max_isf'],
    ['DirectX.Resolution = Max FHD ISF 2x, 60Hz', 'max_fhd_isf_2x, refrate:60'],
    ['DirectX.Resolution = 1280x720, 60', '1280x720@60'],
    ['DirectX.Resolution = 128x128, 0', '128x128'],
    ['DirectX.Resolution = unforced, 75', 'unforced, refrate:75'],
    ['DirectX.Resolution = max@60', 'max, refrate:60'],
    ['DirectX.Resolution = h: 640, v: 480', 'h:640, v:480'],
    ['DirectX.Resolution = w:800, h:600', 'h:800, v:600'],
    ['DirectXExt.VendorID = 10DE', '0x10de'],
    ['DirectXExt.ExtraEnumeratedResolutions = "640x400", "800x600"', '640x400, 800x600'],
    ['DirectXExt.ExtraEnumeratedResolutions = "640x400, 800x600"', '640x400, 800x600'],
  ])('%s to %s', (line, value) => {
    expect(conf(textWith(line)).fixAll()).toBe(textWith(`${line.split(' ')[0]} = ${value}`));
  });

  it.each([
    ['# one\n// two\n-----\n', '; one\n; two\n; -----\n'],
    ['[General]\n#Color = 1\n', '[General]\n;Color = 1\n'],
    ['Version = 2.87\n', 'Version = 0x287\n'],
    ['Version = 2.84\n', 'Version = 0x283\n'],
    ['Version = 280\n', 'Version = 0x280\n'],
    ['Versoin = 0x280\n', 'Version = 0x280\n'],
    ['[General]\nVersion = 0x280\n', 'Version = 0x280\n[General]\n'],
    ['[Genral];note\r\nColr: 5\r\n', '[General] ;note\r\nColr: 5\r\n'],
    ['[General]\r\nColor: 5\r\n[Glide]', '[General]\r\nColor = 5\r\n[Glide]\r\n'],
    ['[General]\n"Color" = 5\n\x1a', '[General]\nColor = 5\n'],
    ['[General]\nCaptureMose    = no\n', '[General]\nCaptureMouse   = false\n'],
    ['[GlideExt]\nDitherng = disabled\n', '[GlideExt]\nDithering = disabled\n'],
    ['[General]\nColor = 120\nColor = 0x78\n', '[General]\nColor = 120\nColor = 120\n'],
    ['[GeneralExt]\nEnableGDIHooking = true\n', '[GeneralExt]\nSystemHookFlags = gdi, cursor\n'],
    ['[DirectX]\nDisableMipmapping = 1 ; sharp\n', '[DirectX]\nMipmapping = disabled ; sharp\n'],
    [
      'Version = 0x280\n[DirectXExt]\nDitheringEffect = high_quality\n',
      'Version = 0x280\n[DirectXExt]\nDitheringEffect = pure32bit\n',
    ],
  ])('%j', (text, result) => expect(conf(text).fixAll()).toBe(result));

  it('the example', () => {
    const file = conf(readFileSync('examples/dgvoodoo/dgVoodoo.conf'));
    expect(file.codes()).toEqual(['invalid-value', 'invalid-value']);
    expect(conf(file.fixAll()).codes()).toEqual([]);
    expect(valueIn(conf(file.fixAll()), 'DirectX.dgVoodooWatermark')).toBe('false');
  });
});

describe('fix-all leaves a choice alone', () => {
  it.each([
    'General.Color = 1\nColor = 2',
    'General.Foo = 1',
    'General.Antialiasing = 4x',
    'General.OutputAPI = dx12',
    'General.Brightness = 900',
    'Glide.TMUFiltering = trilinear',
    'DirectX.Antialiasing = 6x',
    'DirectX.VRAM = auto',
    'DirectX.Resolution = max_4_3',
    'DirectX.FPSLimit = 60\n[GeneralExt]\nFPSLimit = 30',
    'DirectX.<<<<<<< HEAD',
  ])('%j', (line) => {
    const file = conf(textWith(line));
    expect(file.fixes()).not.toEqual([]);
    expect(file.fixAll()).toBe(textWith(line));
  });
});

describe('a key in the wrong section', () => {
  it.each([
    ['[DirectX]\nFPSLimit = 60 ; cap\n', '[DirectX]\n\n[GeneralExt]\nFPSLimit = 60 ; cap\n'],
    [
      '[GeneralExt]\nFreeMouse = 1\n\n[DirectX]\nFPSLimit = 60',
      '[GeneralExt]\nFreeMouse = 1\nFPSLimit = 60\n\n[DirectX]\n',
    ],
    [
      '[GeneralExt]\nFPSLimit   = 0\n[DirectX]\nFPSLimit = 60 ; cap\n',
      '[GeneralExt]\nFPSLimit   = 60\n[DirectX]\n; cap\n',
    ],
    ['[DirectX]\n[DirectXExt] Antialiasing = 4x\n', '[DirectX]\nAntialiasing = 4x\n[DirectXExt] \n'],
  ])('is moved in %j', (text, result) => expect(conf(text).fixAll()).toBe(result));
});

describe("a neighbouring key's word", () => {
  const title = 'Move borderless to WindowedAttributes';
  it.each([
    ['FullscreenAttributes = borderless', 'WindowedAttributes = borderless'],
    ['FullscreenAttributes = fake, borderless', 'FullscreenAttributes = fake\nWindowedAttributes = borderless'],
    [
      'WindowedAttributes = alwaysontop\nFullscreenAttributes = borderless',
      'WindowedAttributes = alwaysontop, borderless\nFullscreenAttributes = ',
    ],
  ])('is moved in %j', (lines, result) => {
    expect(fixed(conf(`[GeneralExt]\n${lines}\n`), title)).toBe(`[GeneralExt]\n${result}\n`);
  });
});

it('offers either of two conflicting lines', () => {
  const results = conf('[General]\nColor = 1\nColor = 2\n')
    .fixes()
    .map(({ result }) => result);
  expect(results).toEqual(['[General]\n; Color = 1\nColor = 2\n', '[General]\nColor = 1\n; Color = 2\n']);
});

it('switches on the key that holds another back', () => {
  expect(fixed(conf('[General]\nFullScreenMode = false\n'), 'Set AppControlledScreenMode = false')).toBe(
    '[General]\nFullScreenMode = false\n\n[DirectX]\nAppControlledScreenMode = false\n',
  );
});

describe('an upgrade', () => {
  const old = (version, more = '') =>
    `Version = ${version}\n[GeneralExt]\nEnableGDIHooking    = true\n[DirectX]\nBilinearBlitStretch = 1\n${more}`;

  it('to the Version that a key needs replaces the retired keys', () => {
    const file = conf(old('0x278', 'Mipmapping = disabled\n'));
    expect(fixed(file, 'Upgrade to Version 0x282')).toBe(
      'Version = 0x282\n[GeneralExt]\nSystemHookFlags     = gdi\n[DirectX]\nBilinear2DOperations = true\nMipmapping = disabled\n',
    );
  });

  it('is on offer at the Version line, and keeps what has no successor as a comment', () => {
    const [{ title, result }] = conf(old('0x278$0', '[DirectXExt]\nEnableSpecializedShaders = 1\n')).actions();
    expect(title).toBe('Upgrade to Version 0x287, turning what it lacks into comments');
    expect(result).toContain('\n; EnableSpecializedShaders = 1\n');
    expect(conf(result).codes()).toEqual([]);
  });

  it('can be avoided by naming the Version that an old file was written for', () => {
    expect(fixed(conf('[DirectX]\nDisableMipmapping = 1\n'), 'Change to Version 0x281')).toBe(
      'Version = 0x281\n[DirectX]\nDisableMipmapping = 1\n',
    );
  });
});

describe('an unreadable encoding', () => {
  const text = '; é\r\n[General]\r\nColor = 7\r\n';
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('is the only fault of a file with %s, and saving anew mends it', (_, bytes) => {
    const file = conf(bytes);
    expect(file.problems()).toMatchObject([{ code: 'unreadable-encoding', severity: 'error' }]);
    expect(valueIn(file, 'General.Color')).toBe('100');
    changeFile(file.system, '/game/dgVoodoo.conf', file.fixes()[0].command.arguments[1]);
    expect(file.system.bytes('/game/dgVoodoo.conf').toString()).toBe(text);
  });

  it('is not a legacy code page in a comment', () => {
    expect(conf(Buffer.from(text, 'latin1')).codes()).toEqual([]);
  });
});
