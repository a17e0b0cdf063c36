// What lies around a file: DxWnd's other files, other wrappers and the games themselves.
import type { Files } from '../../model/files';
import type { Context, NewFile } from '../../model/format';
import { listOf, type Problem } from '../../model/problem';
import { describeWrapper, fileNames, wrappersIn } from '../../workspace/game-folder';
import { locate, wineDriveOf } from '../../workspace/windows-folders';
import { keyNamed, newEntryValue, PATH, TARGET, TITLE } from './keys';
import { expandedText } from './meaning';
import type { Profile } from './profile';
import { valueOf } from './syntax';

const INI = 'dxwnd.ini';
const PROXY = 'dxwnd.dxw';
const RENDERER = keyNamed('renderer');

/** The lines of a target as DxWnd's dialog would start it, without those that only repeat a default. */
export function newTargetLines(index: number, title: string, path: string): string[] {
  // Without `renderer` a target would pass for an old one.
  const keys = TARGET.keys.filter((key) => key === RENDERER || newEntryValue(key) !== key.about.default);
  return [
    `${TITLE.name}${index}=${title}`,
    `${PATH.name}${index}=${path}`,
    ...keys.map((key) => `${key.name}${index}=${newEntryValue(key)}`),
  ];
}

export function places(folder: string, { files }: Context): NewFile[] {
  const place = (layer: string, name: string, scope: string, path: string): NewFile => ({
    layer,
    scope,
    path: locate(files, folder, name),
    exists: files.find(folder, name) !== undefined,
    text: ['[target]', ...newTargetLines(0, 'Game', path), ''].join('\r\n'),
  });
  const proxy = place('proxy', PROXY, "the programs in this folder that load DxWnd's proxy DLL", '');
  const ini = place('ini', INI, 'the games in the list of the DxWnd in this folder', '?\\game.exe');
  if (files.find(folder, 'dxwnd.exe')) return [ini, proxy];
  return ini.exists ? [proxy, ini] : [proxy];
}

export function mainFile(folder: string, context: Context): string | undefined {
  const { files } = context;
  const candidates = places(folder, context);
  const [onlyExport, ...others] = fileNames(files, folder, /\.dxw$/i);
  const installed = files.find(folder, 'dxwnd.exe') ?? files.find(folder, 'dxwnd.dll');
  return (
    candidates.find(({ exists }) => exists)?.path ??
    (installed && candidates[0]?.path) ??
    (onlyExport && others.length === 0 ? files.paths.join(folder, onlyExport) : undefined)
  );
}

/** The folder on this system that stands for a Windows drive, if there is one. Floppy drives would be slow to ask. */
function driveFolder({ paths }: Files, file: string, letter: string): string | undefined {
  if (paths.sep === '\\') return /[ab]/i.test(letter) ? undefined : `${letter}:\\`;
  return /c/i.test(letter) ? wineDriveOf(file) : undefined;
}

/** Only a plain path on a drive is looked up: no network path, short name, dot or text in an unknown code page. */
function isMissing(files: Files, file: string, path: string): boolean {
  const drive = /^[a-z]:\\[ -}]+$/i.test(path) ? driveFolder(files, file, path.charAt(0)) : undefined;
  if (drive === undefined) return false;
  const names = path.slice(3).split(/[\\/]+/);
  return names.every((name) => /[^. ]$/.test(name)) && files.find(drive, ...names) === undefined;
}

function neighbourProblem({ kind, source, open }: Profile, files: Files, folder: string): Problem | undefined {
  const span = open.get(TARGET)?.section.header ?? { start: source.start, end: source.start };
  if (kind === 'ini') {
    const proxy = files.find(folder, PROXY);
    if (!proxy || files.find(folder, 'dxwnd.exe')) return undefined;
    const message = `DxWnd's program is not in this folder, and a proxy DLL takes its target from ${PROXY} instead of this file.`;
    const related = [{ path: proxy, message: 'The file that a proxy DLL reads' }];
    return { span, severity: 'information', code: 'no-effect', message, related };
  }
  const others = wrappersIn(files, folder).filter(({ product }) => product !== 'DxWnd');
  if (others.length === 0) return undefined;
  const message = `DxWnd is not the only wrapper in this folder: ${listOf(others.map(describeWrapper), 'and')}.`;
  return { span, severity: 'information', code: 'other-wrapper', message };
}

export function checkFolder(profile: Profile, { files, trusted }: Context, problems: Problem[]): void {
  const { path } = profile.source;
  if (path === undefined) return;
  const neighbour = profile.kind !== 'export' && neighbourProblem(profile, files, files.paths.dirname(path));
  if (neighbour) problems.push(neighbour);
  if (!trusted || driveFolder(files, path, 'C') === undefined) return;
  for (const target of profile.loaded) {
    const entry = target.entries[PATH.place];
    if (!entry || !isMissing(files, path, expandedText(profile, target, PATH))) continue;
    const message =
      'There is no such program on this computer, so DxWnd has nothing to hook. Point the path at your copy.';
    problems.push({ span: valueOf(entry), severity: 'information', code: 'missing-program', message });
  }
}
