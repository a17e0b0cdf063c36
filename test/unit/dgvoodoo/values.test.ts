import { describe, expect, it } from 'vitest';
import { conf, textWith, valueIn } from './conf';

const read = (line) => conf(textWith(line));
const complaints = (file) =>
  file.problems().flatMap(({ severity, code }) => (severity === 'error' || severity === 'warning' ? code : []));
const sizes = (count) => Array.from({ length: count }, (_, index) => `${640 + index}x480`).join(', ');

describe('a value that is accepted', () => {
  it.each([
    ['General.Color = 0b101', '5'],
    ['General.Color = 010', '10'],
    ['General.Color = -1', '-1', 'out-of-range'],
    ['General.Color = 0xFFFFFFFE', '-2', 'out-of-range'],
    ['General.Color = 7 "7" 7,', '7'],
    ['General.Adapters = 0', 'all'],
    ['General.CaptureMouse = -0', 'false'],
    ['General.FullScreenMode = false, a:b', 'true', 'unknown-subproperty'],
    ['GeneralExt.DesktopBitDepth = 0', ''],
    ['GeneralExt.DesktopBitDepth = 24', '24', 'out-of-range'],
    ['GeneralExt.DesktopResolution = "800 x 600 @ 75"', '800x600@75'],
    ['GeneralExt.FPSLimit = 59.940', '59.94'],
    ['GeneralExt.FPSLimit = 29.0500019', '29.050001'],
    ['GeneralExt.FPSLimit = .5', '0', 'misread-value'],
    ['GeneralExt.FPSLimit = 60 # cap:low', '0', 'not-a-comment'],
    ['GeneralExt.DisplayROI = (320|200, pos :(1|2', '(320|200), pos:(1|2)'],
    ['GeneralExt.DisplayROI = 0_0', ''],
    ['GeneralExt.DisplayROI = 4_3, at:1', '4_3, pos:(0|0)', 'unknown-subproperty'],
    ['GeneralExt.ImageScaleFactor = 2, x:3', '1', 'unknown-subproperty'],
    ['GeneralExt.ImageScaleFactor = z:1, y:3', 'x:1, y:3', 'unknown-subproperty'],
    ['Glide.Antialiasing = 4x, a:b', '4x', 'unknown-subproperty'],
    ['Glide.OnboardRAM = 4104', '8', 'misread-value'],
    ['DirectX.VRAM = "2 GB"', '2048'],
    ['DirectX.VRAM = 1g', '1024'],
    ['DirectX.VRAM = auto', '0', 'misread-value'],
    ['DirectX.VRAM = 512 // more', '256', 'not-a-comment'],
    ['DirectX.Filtering = 0x10', '16'],
    ['DirectX.Filtering = pointmip', 'pointmip'],
    ['DirectX.Mipmapping = autogen_lanczos-3', 'autogen_bilinear'],
    ['DirectX.Resolution = 0x0', 'unforced'],
    ['DirectX.Resolution = max_16_9', 'max_16x', 'misread-value'],
    ['DirectX.Resolution = max_fhd_isf_1x', 'max_fhd_isf'],
    ['DirectX.Resolution = desktop_256x', 'desktop', 'misread-value'],
    ['DirectX.Resolution = h:1, h:800, v:600', 'h:800, v:600'],
    ['DirectX.Resolution = w:800, h:600', 'h:600, v:0', 'unknown-subproperty', 'misread-value'],
    ['DirectXExt.VendorID = -1', ''],
    ['DirectXExt.DeviceID = 0', '0x0'],
    ['DirectXExt.EnumeratedResolutionBitdepths = al', 'all'],
    ['DirectXExt.EnumeratedResolutionBitdepths = 32 4', '8, 32', 'misread-value'],
    ['DirectXExt.ExtraEnumeratedResolutions = max@0, 0x1, 800x600', 'max', 'misread-value'],
    [`DirectXExt.ExtraEnumeratedResolutions = ${sizes(23)}`, sizes(16), 'too-many-resolutions'],
    ['Debug.MaxTraceLevel = 1 2', '0', 'too-many-values'],
  ])('%s gives %j', (line, value, ...warnings) => {
    const file = read(line);
    expect(file.effective().files[0].state).toBe('used');
    expect(file.errorLines().length > 0).toBe(file.problems().some(({ message }) => message.includes('Only this key')));
    expect(valueIn(file, line.split(' ')[0])).toBe(value);
    expect(complaints(file)).toEqual(warnings);
  });

  it('has its refresh rate only while rates are enumerated, and refrate outranks @', () => {
    const text = '[DirectX]\nResolution = 800x600@60, refrate:75\n';
    expect(valueIn(conf(text), 'DirectX.Resolution')).toBe('h:800, v:600');
    const enumerating = conf(`${text}[General]\nEnumerateRefreshRates = 1\n`);
    expect(valueIn(enumerating, 'DirectX.Resolution')).toBe('h:800, v:600, refrate:75');
  });

  it.each([
    ['DisableDefaultResolutions = true\nDefaultEnumeratedResolutions = classics', 'classics'],
    ['DefaultEnumeratedResolutions = classics\nDisableDefaultResolutions = false', 'all'],
  ])('comes from the later of two keys for one setting: %j', (lines, value) => {
    const file = conf(`[DirectXExt]\n${lines}\n`);
    expect(valueIn(file, 'DirectXExt.DefaultEnumeratedResolutions')).toBe(value);
    expect(file.problems()).toMatchObject([{ code: 'overridden', line: 2 }]);
  });

  it('is the bare word for a useless multiple, under an old Version too', () => {
    expect(valueIn(conf('Version = 0x255\n[Glide]\nResolution = max_1x\n'), 'Glide.Resolution')).toBe('max');
  });
});

describe('a value that gets the file rejected', () => {
  it.each([
    ['General.Color = 4294967296', '4294967296'],
    ['General.Color = 1.5', '1.5'],
    ['General.Color = 1, a:b', 'a:b'],
    ['General.CaptureMouse = 2', '2'],
    ['General.ScalingMode = constructor', 'constructor'],
    ['GeneralExt.FPSLimit = 60.', '60.'],
    ['GeneralExt.FPSLimit = 60000/1001', '60000/1001'],
    ['GeneralExt.DisplayROI = pos:centered', 'pos:centered'],
    ['GeneralExt.DisplayROI = 320|200', '320|200'],
    ['GeneralExt.ImageScaleFactor = x:2, z:1', 'z:1'],
    ['DirectX.VRAM = 1.5GB', '1.5GB'],
    ['DirectX.VRAM = 512kb', '512kb'],
    ['DirectX.Filtering = 17', '17'],
    ['DirectX.Resolution = 1x', '1x'],
    ['DirectX.Resolution = 256x', '256x'],
    ['DirectX.Resolution = max@60', 'max@60'],
    ['DirectX.Resolution = 2x, h:800', 'h:800'],
    ['DirectX.Resolution = max, refrate:59.94', '59.94'],
    ['DirectXExt.MaxVSConstRegisters = 300', '300'],
    ['DirectXExt.NPatchTesselationLevel = 9', '9'],
    [`DirectXExt.ExtraEnumeratedResolutions = ${sizes(24)}`, '656x480'],
  ])('%s, because of %s', (line, text) => {
    expect(read(line).problems()).toMatchObject([{ severity: 'error', text }]);
  });
});
