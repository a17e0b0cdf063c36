// Generates DxWnd files shaped like those that DxWnd saves. The same number always gives the same game.
import { createHash } from 'node:crypto';

/** The flag words of a new entry. */
const NEW_ENTRY = {
  flag: 0x28200020,
  flagg: 0x48000000,
  flagh: 0x12,
  flagi: 0x8420004,
  flagj: 0x1080,
  flagk: 0x10000,
  flagl: 0x8000,
  flagm: 0x2000000,
  flagn: 0x1100004,
  flago: 0,
  flagp: 0x2000,
  flagq: 0,
  flagr: 0x80,
  flags: 0,
  flagt: 0,
  flagu: 0,
  flagv: 0x80000000,
  flagw: 0x100000,
  flagx: 0,
  flagy: 0,
  tflag: 0,
  tflagb: 0,
  dflag: 0,
  dflagb: 0,
};

/** Options that players often tick. */
const OPTIONS = Object.values({
  UNNOTIFY: ['flag', 0x1],
  HANDLEALTF4: ['flag', 0x10000000],
  KEEPASPECTRATIO: ['flagg', 0x10],
  HIDEMULTIMONITOR: ['flagg', 0x8000],
  NOBANNER: ['flagg', 0x4000000],
  SINGLEPROCAFFINITY: ['flagh', 0x200],
  FORCEVSYNC: ['flagm', 0x4],
});

const ICON_BYTES = 766;

/** The 65 lines of one target. */
function target(game, index) {
  const noise = createHash('shake256', { outputLength: ICON_BYTES }).update(String(game)).digest();
  const pick = (byte, ...choices) => choices[noise[byte] % choices.length];
  const title = `${pick(0, 'Star', 'Castle', 'Rally', 'Harbour')} ${pick(1, 'Quest', 'Tycoon', 'Patrol')} ${game}`;
  const [sizx, sizy] = pick(2, [640, 480], [800, 600], [1280, 960]);
  const flags = { ...NEW_ENTRY };
  OPTIONS.forEach(([word, mask], bit) => (flags[word] |= noise[3] & (1 << bit) ? mask : 0));
  const keys = {
    title,
    path: `D:\\Games\\${title}\\game${game}.exe`,
    startfolder: '',
    launchpath: '',
    cmdline: pick(4, '', '', '-nointro'),
    icon: pick(5, '', noise.toString('hex').toUpperCase()),
    module: '',
    opengllib: '',
    notes: pick(6, '', `${title}:\\nCopy the disc's movies to the game folder.\\nThe menu flickers in full screen.`),
    registry: pick(7, '', '', '', `[HKEY_LOCAL_MACHINE\\SOFTWARE\\Game${game}]\\n"Path"="D:\\\\Games"\\n`),
    ver: pick(8, 0, 0, 1, 7, 9),
    monitorid: -1,
    filterid: 0,
    renderer: 3,
    coord: pick(9, 0, 1, 2),
    ...Object.fromEntries(Object.entries(flags).map(([word, bits]) => [word, bits | 0])),
    ...{ posx: 50, posy: 50, sizx, sizy, initresw: 800, initresh: 600 },
    ...{ maxfps: 0, initts: 0, winver: 0, swapeffect: 0, maxddinterface: 7, slowratio: 2, scanline: 0 },
    ...{ fakehddrive: 'C:', fakecddrive: 'D:', fakecd: '', fakecdlabel: '' },
    ...{ wavevol: 0, midivol: 0, cdvol: 0, gvol: 100 },
    ...{ codepage: 0, lang: 0, country: 0, commitaddress: 0, commitlength: 0 },
  };
  return Object.entries(keys).map(([key, value]) => `${key}${index}=${value}`);
}

export function dxwndIni(games) {
  const targets = Array.from({ length: games }, (_, game) => target(game, game));
  return ['[window]', 'posx=200', 'posy=120', 'sizx=640', 'sizy=480', '[target]', ...targets.flat()];
}

export function exportedProfile(game) {
  return ['[target]', ...target(game, 0), '[stamp]', 'version=v2.06.14', 'time=Sat Mar 07 12:00:00 2026'];
}
