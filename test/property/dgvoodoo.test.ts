import { checkProperties } from '../support/properties';

const lines = (...all) => all.map((line) => `${line}\n`);

checkProperties({
  file: 'dgVoodoo.conf',
  fragments: [
    ...lines('Version = 0x287', 'Version = 0x262', 'Version = 2.87', '[General]', '[GeneralExt]', '[Glide]'),
    ...lines('[GlideExt]', '[DirectX]', '[DirectXExt]', '[Genral]', '[]', 'Color = 120', 'Color    = 0x78'),
    ...lines('VRAM = 2 GB', 'FullScreenMode = off', 'EnableGDIHooking = true', 'DisableMipmapping = 1'),
    ...lines('FullscreenAttributes = borderless', 'DisableDefaultResolutions = true', 'VideoCard = voodoo_rush'),
    ...lines('; compat-config: release=2.8', '; compat-config: allow=Foo', '-----', '====='),
    ...['Version', 'Resolution = ', 'DisplayROI = ', 'ImageScaleFactor = ', 'ExtraEnumeratedResolutions = ', 'Foo = '],
    ...['WindowedAttributes = ', 'WatermarkDisplayDuration =', 'EnumeratedResolutionBitdepths = ', 'FPSLimit = '],
    ...['[', ']', '[Debug]', ':', '//', 'DEGE', '\ufeff', 'max_4_3', 'Max ISF', '1280x720', '@60', 'h:640', 'refrate:'],
    ...['16:9', '(320|200)', 'pos:centered', 'x:2', 'all', '8', '.5', 'borderless', '"fake"', 'true', ', ', ' ; note'],
  ],
  samples: [
    'Version = 0x287\n\n[General]\nOutputAPI = d3d11warp\nColor =\n\n[GeneralExt]\nDisplayROI = 16_9, pos:centered\n',
    '[GeneralExt]\r\nImageScaleFactor = x:2, \r\nWindowedAttributes = borderless,  alwaysontop ; note\r\nFPSLimit=60',
    'Version = 0x274\n[DirectX]\nResolution   = max , refrate:60\nFiltering    = \nVRAM         = "2 GB" \n[Glide] ',
    '[Glide] Resolution = h:640 \n[DirectXExt]\nExtraEnumeratedResolutions = max \nEnumeratedResolutionBitdepths = 16 \n',
  ],
});
