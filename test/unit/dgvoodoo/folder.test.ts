import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, contextOf, loadFile, loadFolder } from '../../../server/src/features/document';
import { readSettings } from '../../../server/src/features/settings';
import { languageOf } from '../../../server/src/formats/registry';
import { sourceOf } from '../../../server/src/workspace/read-source';
import { Workspace } from '../../../server/src/workspace/workspace';
import { drive, open } from '../../support/fixture';
import { memoryFileSystem } from '../../support/memory-file-system';
import { buildPe } from '../../support/pe';
import { conf, dll, fixed, statesIn, USER_COPY, valueIn } from './conf';

const GOOD = '[General]\nColor = 7\n';
const OTHER = '[General]\nColor = 8\nContrast = 9\n';
const BAD = `${GOOD}oops\n`;
const language = languageOf('dgVoodoo.conf');

function around(files, paths = path.posix, environment = { APPDATA: '/roaming' }) {
  const workspace = new Workspace(memoryFileSystem(files, paths));
  return { files: workspace.filesFor('test'), settings: readSettings({}), environment, trusted: true };
}

describe('the search', () => {
  it('ends at the first accepted file, and nothing merges', () => {
    const file = conf(GOOD, { [USER_COPY]: OTHER });
    expect(statesIn(file)).toEqual(['directory used', 'user unused']);
    const { settings } = file.effective();
    expect(settings['General.Color']).toEqual({
      value: '7',
      source: 'directory',
      path: '/game/dgVoodoo.conf',
      line: 2,
    });
    expect(settings['General.Contrast']).toEqual({ value: '100', source: 'default' });
  });

  it('ends at an empty file too', () => {
    expect(statesIn(conf('', { [USER_COPY]: OTHER }))).toEqual(['directory used', 'user unused']);
  });

  it("passes over a rejected file to the user's copy, and says why", () => {
    const file = conf(BAD, { [USER_COPY]: OTHER });
    expect(statesIn(file)).toEqual(['directory rejected', 'user used']);
    expect(file.effective().files[0].reason).toMatch(/^line 3: /);
    expect(file.effective().settings['General.Color']).toEqual({
      value: '8',
      source: 'user',
      path: USER_COPY,
      line: 2,
    });
  });

  it('comes to the defaults when every copy is rejected', () => {
    const file = conf(BAD, { [USER_COPY]: BAD });
    expect(statesIn(file)).toEqual(['directory rejected', 'user rejected']);
    expect(valueIn(file, 'General.Color')).toBe('100');
  });

  it('reports a copy that cannot be read', () => {
    expect(conf(BAD, { [USER_COPY]: { error: 'EACCES', length: 1 } }).codes()).toContain('unreadable-layer');
  });

  it.each([undefined, 'game', '../Game.exe', '/game/game.exe'])("tries the executable's folder second (%s)", (exe) => {
    const files = { 'dll/dgVoodoo.conf': BAD, 'dll/Glide2x.dll': dll('2.87'), 'game.exe': '', 'DGVOODOO.CONF': OTHER };
    const file = open(files, { exe });
    expect(statesIn(file)).toEqual(['directory rejected', 'exe used', 'user missing']);
    expect(file.effective().exe.toLowerCase()).toBe('game');
  });

  it("shows the user's copy on its own", () => {
    const file = open({ [USER_COPY]: OTHER });
    expect(statesIn(file)).toEqual(['user used']);
    expect(file.codes()).toEqual([]);
  });

  it('takes a preset as if it were in place', () => {
    const file = open({ 'dgVoodoo.windows.conf': GOOD, 'dgVoodoo.conf': OTHER });
    expect(file.codes()).toEqual([]);
    expect(valueIn(file, 'General.Color')).toBe('7');
    expect(file.view()).toContain('as if it were named dgVoodoo.conf');
  });

  it('does not take a missing file for an empty one', () => {
    const file = drive(loadFolder('/game', around({ '/game/D3D9.dll': dll('2.87'), [USER_COPY]: OTHER }), 'dgvoodoo'));
    expect(statesIn(file)).toEqual(['directory missing', 'user used']);
  });

  it('works with Windows paths', () => {
    const files = {
      'C:\\Jeux à\\DGVOODOO.conf': BAD,
      'C:\\Users\\x\\AppData\\Roaming\\dgvoodoo\\dgvoodoo.conf': OTHER,
    };
    const surroundings = around(files, path.win32, { APPDATA: 'c:\\users\\x\\AppData\\Roaming' });
    expect(statesIn(drive(loadFile('c:\\Jeux à\\DGVOODOO.conf', surroundings)))).toEqual([
      'directory rejected',
      'user used',
    ]);
  });

  it('works for an untitled document', () => {
    const file = drive(analyze(language, sourceOf(undefined, `\ufeff${GOOD}`, undefined), around({})));
    expect(statesIn(file)).toEqual(['directory rejected', 'user missing']);
    expect(file.fixAll()).toBe(GOOD);
  });
});

describe('the release', () => {
  it.each([
    ['2.86.5', '0x286', '0x287'],
    ['2.84', '0x283', '0x285'],
    ['2.8.1', '0x280', '0x281'],
    ['2.79.3', '0x279', '0x280'],
    ['2.72', '0x272', '0x273'],
  ])('%s reads %s but not %s', (release, newest, tooNew) => {
    const read = (version) => conf(`Version = ${version}\n`, { 'd3d9.DLL': dll(release) });
    expect(read(newest).effective().release).toBe(release);
    expect(read(newest).codes()).toEqual([]);
    expect(read(tooNew).problems()).toMatchObject([{ code: 'version-too-new', severity: 'error', text: tooNew }]);
  });

  it('is read from the old style of description, and from a renamed DLL', () => {
    const old = dll('', '', { FileDescription: 'dgVoodoo 2.55.4 DirectDraw Wrapper' });
    expect(conf('', { 'ddraw_real.dll': old }).effective().release).toBe('2.55.4');
  });

  it('gives the Version of a file that names none', () => {
    expect(conf('[DirectX]\nDisableMipmapping = 1\n', { 'D3D9.dll': dll('2.8') }).codes()).toEqual([]);
    expect(conf('[DirectX]\nMipmapping = disabled\n', { 'D3D9.dll': dll('2.8') }).codes()).toEqual([
      'needs-newer-version',
    ]);
  });

  it('decides on the words that came between two formats', () => {
    const text = '[DirectXExt]\nDefault3DRenderFormat = auto\n[Glide]\nResolution = 1x\n';
    expect(conf(text, { 'D3D9.dll': dll('2.8') }).errorLines()).toEqual([2]);
    expect(conf(text, { 'D3D9.dll': dll('2.82') }).errorLines()).toEqual([4]);
  });

  it('can be named in a setting, and above that in a comment', () => {
    const read = (text) => conf(text, { 'D3D9.dll': dll('2.87') }, { settings: { dgvoodoo: { release: '2.82' } } });
    expect(read('').effective().release).toBe('2.82');
    expect(read('; compat-config: release=2.79\n').effective().release).toBe('2.79');
    expect(read('; compat-config: release=new\n').codes()).toEqual(['unknown-release']);
  });

  it('gets the benefit of the doubt when it is newer than any known', () => {
    const file = conf('Version = 0x288\n[General]\nNovelty = 1\n', { 'D3D9.dll': dll('2.88') });
    expect(file.errorLines()).toEqual([]);
    expect(file.codes()).toEqual(['unknown-release', 'unknown-setting']);
  });

  it('may be too old for any text', () => {
    expect(conf(GOOD, { 'DDraw.dll': dll('2.54') }).codes()).toEqual(['version-too-new']);
  });

  it('is the oldest where Glide and DirectX differ', () => {
    const file = conf(GOOD, { 'D3D9.dll': dll('2.86'), 'Glide2x.dll': dll('2.79', 'Glide') });
    expect(file.codes()).toEqual(['mixed-releases']);
    expect(file.effective().release).toBe('2.79');
  });
});

describe('the folder', () => {
  it.each(['dgVoodoo.conf.txt', 'dgvoodoo.ini', 'dgVoodoo2.conf'])('holds %s, which is never read', (name) => {
    const file = open({ [name]: GOOD, [USER_COPY]: OTHER });
    expect(file.codes()).toEqual(['misnamed-file']);
    expect(statesIn(file)).toEqual(['directory missing', 'user used', 'directory unused']);
    expect(file.fixes()[0].edit.documentChanges).toMatchObject([
      { kind: 'rename', newUri: 'file:///game/dgVoodoo.conf' },
    ]);
    expect(open({ [name]: GOOD, 'dgVoodoo.conf': '' }).fixes()).toEqual([]);
  });

  it('holds another wrapper instead', () => {
    const file = conf(GOOD, { 'ddraw.dll': buildPe({ strings: { ProductName: 'cnc-ddraw' } }) });
    expect(file.problems()).toMatchObject([{ code: 'other-wrapper', message: expect.stringContaining('ddraw.ini') }]);
  });

  it('holds only Glide DLLs, so FullScreenMode needs nothing more', () => {
    expect(conf('[General]\nFullScreenMode = false\n', { 'Glide3x.dll': dll('2.87', 'Glide') }).codes()).toEqual([]);
  });
});

describe('a binary file', () => {
  function binary(format, length) {
    const bytes = Buffer.alloc(length, 0x80);
    bytes.write('DEGE');
    bytes.writeUInt32LE(format, 4);
    return bytes;
  }

  it('gets one note, wins the search and is never changed', () => {
    const file = conf(binary(0x254, 138), { [USER_COPY]: OTHER });
    expect(file.problems()).toMatchObject([
      { severity: 'information', message: expect.stringMatching(/0x254.*dgVoodooCpl/) },
    ]);
    expect(statesIn(file)).toEqual(['directory used', 'user unused']);
    expect(valueIn(file, 'General.Color')).toBe('unknown');
    expect(file.view()).not.toContain('Changed settings');
    expect([file.fixes(), file.actions(), file.completions()]).toEqual([[], [], []]);
    expect(file.formatted()).toBe(file.document.source.text);
  });

  it.each([
    ['the wrong length', binary(0x254, 139), {}],
    ['an unknown format', binary(0x250, 127), {}],
    ['a format newer than the DLL', binary(0x287, 532), { 'D3D9.dll': dll('2.86') }],
  ])('is rejected for %s', (_, bytes, others) => {
    expect(conf(bytes, others).problems()).toMatchObject([{ code: 'binary-file', severity: 'error' }]);
  });
});

describe('a new file', () => {
  const placesIn = (files) => language.format().places('/game', contextOf(language, around(files)));

  it('has the Version of the DLLs and no fault', () => {
    const [own, user] = placesIn({ '/game/D3D9.dll': dll('2.84') });
    expect([own.path, own.exists, user.path]).toEqual(['/game/dgVoodoo.conf', false, USER_COPY]);
    expect(own.text).toContain('Version = 0x283');
    expect(conf(own.text).codes()).toEqual([]);
  });

  it("carries over the changes of the user's copy, which it hides", () => {
    const hidden = `Version = 0x270\n${OTHER}Brightness = 100\n[DirectX]\nDisableMipmapping = 1\n`;
    const [{ text }] = placesIn({ [USER_COPY]: hidden });
    const values = (file) => Object.values(file.effective().settings).map(({ value }) => value);
    expect(values(conf(text))).toEqual(values(conf(hidden)));
    expect(text).not.toContain('Brightness');
  });
});

describe('what people have reported', () => {
  const NO_LOGO = '[DirectX]\ndgVoodooWatermark = false\n';

  it("a file saved away from the game is told that the user's copy applies", () => {
    const [problem] = open({ '/Tools/dgVoodoo.conf': NO_LOGO, [USER_COPY]: NO_LOGO }).problems();
    expect(problem).toMatchObject({ code: 'no-game-here', message: expect.stringContaining("the user's copy") });
    expect(problem.related[0].location.uri).toBe(`file://${USER_COPY}`);
    expect(conf(NO_LOGO, { 'dgVoodooCpl.exe': '' }).codes()).toEqual(['no-game-here']);
    expect(conf(NO_LOGO, { 'game.exe': '', [USER_COPY]: NO_LOGO }).codes()).toEqual([]);
  });

  it("the watermark that stays is traced to its line in the user's copy", () => {
    const others = { [USER_COPY]: '\n[DirectX]\ndgVoodooWatermark = true\n' };
    const file = open({ '/Tools/dgVoodoo.conf': NO_LOGO.replace('Water', '$&$$0'), ...others });
    const [{ message, related }] = file.problems();
    expect(message).toContain('DirectX.dgVoodooWatermark = true');
    expect(related[0].location.range.start.line).toBe(2);
    expect(file.hover()).toContain("in the user's copy: true");
  });

  it("a link into a launcher's runtime is called shared, and can be copied beside the game", () => {
    const file = open({
      '/prefix/drive_c/users/me/AppData/Roaming/dgVoodoo/dgVoodoo.conf': { link: '/lutris/runtime/dgVoodoo.conf' },
      '/lutris/runtime/dgVoodoo.conf': NO_LOGO,
      '/prefix/drive_c/GOG Games/Thief/thief.exe': '',
      '/prefix/drive_c/windows/notepad.exe': '',
    });
    expect(file.codes()).toEqual(['shared-file']);
    const to = '/prefix/drive_c/GOG Games/Thief/dgVoodoo.conf';
    expect(file.fixes().map(({ command }) => command.arguments[1])).toEqual([{ kind: 'copy', to }]);
  });

  it('a Version newer than the DLLs is decoded, and can be taken back', () => {
    const text = 'Version = 0x287\n[General]\nDisableScreenSaver = true\n[DirectX]\nMipmapping = disabled\n';
    const file = conf(text, { 'D3D9.dll': dll('2.8') });
    expect(file.problems()[0].message).toMatch(/dgVoodoo 2\.87, but .* 2\.8 \(D3D9\.dll\).*whole file/);
    expect(fixed(file, 'Change to Version 0x280, turning what it lacks into comments')).toBe(
      'Version = 0x280\n[General]\n; DisableScreenSaver = true\n[DirectX]\nDisableMipmapping = true\n',
    );
    expect(conf('Version = 0x279\n', { 'D3D9.dll': dll('2.8') }).codes()).toEqual([]);
  });

  it('forced V-Sync is marked in the section where it is not the default', () => {
    const file = conf('[Glide]\nForceVerticalSync = true\n[DirectX]\nForceVerticalSync = true\n');
    expect(file.hints()).toEqual(['4: default: false']);
    expect(file.view()).toMatch(/Changed settings \(1\)\nDirectX\.ForceVerticalSync = true/);
  });
});
