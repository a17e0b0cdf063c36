import { checkProperties } from '../support/properties';

const fragments =
  `VSync|FpsLimiter|CompatFixes|CpuAffinity|CapsPatches|ConfigHotKey|DisplayFilter|SurfacePatches|ConfigRows|RemoveBorders
|SupportedTextureFormats|ResolutionScale|SpriteFilter|VSinc|\nVSync = |\nCompatFixes = |\nCapsPatches = |\nStatsHotKey = |\nCpuAffinity =| = |on|off
|none|default|true|all|app|flipend|(60)|(|240|1|-|x|:|%|+|ctrl|esc|f11|top|640x480|nosyslock|auto|DDCAPS.|dwCaps|dwRops[|]|&=~|0x40|crt\\a.cgp
|:g=1.5|//|[Section]|\ufeff|; compat-config: allow=VSinc|; compat-config: ignore=invalid-value`
    .replaceAll('\n|', '|')
    .split('|');

const samples = [
  'VSync = on(2) ; why\n\nFpsLimiter=flipend\r\nResolutionScale = 640x480(2)\n# BltFilter = bilinear\n',
  'CpuAffinity = 1, 2\nSupportedDepthFormats = 16, D32\nSurfacePatches = top:1\nConfigRows = allro, VSync',
  'StatsHotKey = ctrl +alt+f1\nStatsColumns = cur\nSupportedTextureFormats = DXT1,rgb',
];
const newer = [
  'CapsPatches = DDCAPS.dwRops[1]|=0x40, DDCAPS.ddsCaps.dwCaps&=~1\nDisplayFilter = crt\\a.cgp:g=1\nCompatFixes = nosyslock',
];
const others = { 'common-shaders-master/crt/a.cgp': '' };

checkProperties({ file: 'DDrawCompat.ini', fragments, samples: [...samples, ...newer], others });
checkProperties({
  file: 'DDrawCompatOverlay-game.ini',
  fragments,
  samples,
  others: { 'DDrawCompat.ini': '; compat-config: release=0.5.4\nVSync = off' },
});
checkProperties({
  file: 'DDrawCompat-game.log',
  fragments: [
    ...fragments,
    '\n09:42:29.582 ',
    '[user] ',
    'Line #1: ',
    'Loading directory config file: ',
    'DDrawCompat version: v0.5.0',
  ],
  samples: ['Loading directory config file: x\n  Line #1: bad\nFinal configuration:\n  [default] VSync = on(1)\n'],
  others: { 'DDrawCompat.ini': 'VSync = off' },
});
