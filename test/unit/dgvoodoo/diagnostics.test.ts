import { describe, expect, it } from 'vitest';
import { conf, statesIn, textWith, USER_COPY, valueIn } from './conf';

describe('syntax', () => {
  it.each([
    '[ General ]\rColor = 7\r',
    '[General] ;note\nColor = 7;note',
    '[Glide][General] Color = 7\n',
    '[General]\n=====\n, :word "quoted" Color = 7\n',
    '[General]\nColor = 7\n[ ]\nVersion =\n',
    `[General]\n;${'x'.repeat(5000)}\nColor = 7\n[GlideExt]\n]a = ${'x'.repeat(4095)} b"c\n#note = 1\n`,
  ])('accepts %j', (text) => {
    expect(conf(text).errorLines()).toEqual([]);
    expect(valueIn(conf(text), 'General.Color')).toBe('7');
  });

  it.each([
    ['[General\n', 'invalid-header', '[General'],
    ['[General]Color = 1\n', 'invalid-header', '[General]'],
    ['[]', 'crash', '[]'],
    ['[GlideExt]\nFoo = "a\n', 'invalid-syntax', '"a'],
    ['[GlideExt]\nFoo = a]\n', 'invalid-syntax', 'a]'],
    ['[GlideExt]\nFoo = h: 640\n', 'invalid-syntax', 'h:'],
    ['[GlideExt]\nFoo = h:"640"\n', 'invalid-syntax', 'h:"640"'],
    [`[GlideExt]\nFoo = ${'x'.repeat(4096)}\n`, 'invalid-syntax', 'x'.repeat(4096)],
    ['\f\n', 'missing-equals', '\f'],
  ])('rejects %j', (text, code, guilty) => {
    const errors = conf(text)
      .problems()
      .filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ code, text: guilty }]);
  });
});

describe('a rejected file', () => {
  it('shows every fault, also under a misspelt name', () => {
    const file = conf('Version = 2.87\n[Genral]\nColor = red\n---\nCaptureMose = maybe\n');
    expect(file.problems().map(({ text }) => text)).toEqual(['2.87', 'Genral', 'red', '---', 'CaptureMose', 'maybe']);
  });

  it('blames no key for a Version that is itself unknown', () => {
    const file = conf('Version = 0x284\n[GeneralExt]\nEnableGDIHooking = 1\nWatermarkDisplayDuration = 0\n');
    expect(file.codes()).toEqual(['unknown-version']);
  });

  it.each(['Version = 0x287 0x286', 'Version = 0x287\nVersion = 647', 'Version = 0x287 a:b', 'Version = 0x287#'])(
    'may be one with %j',
    (text) => expect(statesIn(conf(text))[0]).toBe('directory rejected'),
  );
});

describe('a message', () => {
  it('says whether the file or only the key is lost', () => {
    const [key, file] = conf('[DirectX]\nMipmapping = no\nFiltering = no\n').problems();
    expect(key).toMatchObject({ severity: 'error', message: expect.stringMatching(/Only this key.*appdriven\.$/) });
    expect(file).toMatchObject({
      severity: 'error',
      message: expect.stringMatching(/whole file and uses its defaults/),
    });
  });

  it('names and links the copy that is used instead', () => {
    const [{ message, related }] = conf('oops\n', { [USER_COPY]: '' }).problems();
    expect(message).toContain("uses the user's copy");
    expect(related[0].location.uri).toBe(`file://${USER_COPY}`);
  });
});

describe('a key that does nothing', () => {
  it.each([
    ['[DirectX]\nDisableAndPassThru = true\nVRAM = 512\n', 'VRAM = 512'],
    ['[DirectX]\nVideoCard = ati_radeon_8500\n[DirectXExt]\nVendorID = 1\n', 'VendorID = 1'],
    ['[DirectX]\nResolution = max, refrate:60\n', 'refrate:60'],
    ['[DirectX]\nKeepFilterIfPointSampled = true\n', 'KeepFilterIfPointSampled = true'],
    ['[General]\nFullScreenMode = false\n', 'FullScreenMode = false'],
    ['[GeneralExt]\nDeframerSize = 4\n', 'DeframerSize = 4'],
    ['[GeneralExt]\nResampling = bicubic\n', 'Resampling = bicubic'],
    ['Version = 0x278\n[DirectXExt]\nEnableSpecializedShaders = true\n', 'EnableSpecializedShaders = true'],
  ])('gets a hint in %j', (text, idle) => {
    expect(conf(text).problems()).toMatchObject([{ code: 'no-effect', severity: 'hint', text: idle }]);
  });

  it.each([
    '[DirectX]\nDisableAndPassThru = true\nVRAM = 256\n',
    '[DirectX]\nKeepFilterIfPointSampled = true\nFiltering = 16\n',
    '[General]\nFullScreenMode = false\n[DirectX]\nAppControlledScreenMode = false\n',
    '[General]\nScalingMode = stretched_ar_crt\n[GeneralExt]\nResampling = bicubic\n',
  ])('is not suspected in %j', (text) => expect(conf(text).codes()).toEqual([]));
});

describe('Glide card limits', () => {
  it.each([
    ['Glide.NumberOfTMUs = 3', ['3']],
    ['Glide.VideoCard = voodoo_banshee', ['voodoo_banshee']],
    ['Glide.VideoCard = voodoo_banshee\nNumberOfTMUs = 1', []],
    ['Glide.VideoCard = other_greater\nOnboardRAM = 128\nNumberOfTMUs = 3', []],
  ])('%j', (line, guilty) => {
    expect(conf(textWith(line)).problems()).toMatchObject(guilty.map((text) => ({ code: 'card-limit', text })));
  });
});

it("takes a fork's key on trust where a comment allows it", () => {
  const file = conf('; compat-config: allow=Turbo\n[General]\nturbo = 1\nColor = 7\n');
  expect(file.codes()).toEqual([]);
  expect(valueIn(file, 'General.Color')).toBe('7');
});

it('notes a list of resolutions that is left empty', () => {
  expect(conf('[DirectXExt]\nDefaultEnumeratedResolutions = none\n').codes()).toEqual(['no-resolutions']);
});
