import type { Files } from '../model/files';
import type { WindowsFolders } from '../model/format';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The `drive_c` folder of the Wine prefix that holds `path`. */
export function wineDriveOf(path: string): string | undefined {
  return /^(.*[\\/]drive_c)(?:[\\/]|$)/i.exec(path)?.[1];
}

/** The path of `names` below `folder`: as spelled on disk as far as it exists, and as given from there on. */
export function locate(files: Files, folder: string, ...names: string[]): string {
  return names.reduce((parent, name) => files.find(parent, name) ?? files.paths.join(parent, name), folder);
}

function wineUser(files: Files, drive: string, path: string, environment: Environment): string | undefined {
  const users = locate(files, drive, 'users');
  const names = files
    .list(users)
    .filter(({ kind, name }) => kind === 'folder' && !/^(public|default|all users)$/i.test(name))
    .map(({ name }) => name);
  const holder = names.find((name) => path.startsWith(files.paths.join(users, name) + files.paths.sep));
  const withData = names.filter((name) => files.find(users, name, 'AppData'));
  const likely = withData.length > 0 ? withData : names;
  const name = holder ?? likely.find((user) => user === environment.USER) ?? likely[0] ?? environment.USER;
  return name && files.paths.join(users, name);
}

function wineFolders(files: Files, drive: string, path: string, environment: Environment): WindowsFolders {
  const programData = locate(files, drive, 'ProgramData');
  const user = wineUser(files, drive, path, environment);
  if (!user) return { programData };
  // Older prefixes use the names of Windows XP.
  const folder = (current: string[], old: string[]): string =>
    files.find(user, ...current) ?? files.find(user, ...old) ?? locate(files, user, ...current);
  return {
    programData,
    localAppData: folder(['AppData', 'Local'], ['Local Settings', 'Application Data']),
    appData: folder(['AppData', 'Roaming'], ['Application Data']),
  };
}

export function windowsFoldersOf(
  files: Files,
  path: string | undefined,
  chosen: WindowsFolders,
  environment: Environment,
): WindowsFolders {
  const drive = path && wineDriveOf(path);
  const found = drive
    ? wineFolders(files, drive, path, environment)
    : { programData: environment.PROGRAMDATA, localAppData: environment.LOCALAPPDATA, appData: environment.APPDATA };
  const pick = (name: keyof WindowsFolders): string | undefined => {
    const folder = chosen[name] || found[name];
    return folder ? files.paths.resolve(folder) : undefined;
  };
  return { programData: pick('programData'), localAppData: pick('localAppData'), appData: pick('appData') };
}

/** Where Windows diverts an old program's writes to a protected folder, if it has done so for `folder`. */
export function virtualStoreOf(files: Files, folder: string, localAppData: string | undefined): string | undefined {
  const store = localAppData && files.find(localAppData, 'VirtualStore');
  if (!store) return undefined;
  const root = wineDriveOf(folder) ?? files.paths.parse(folder).root;
  const names = folder.slice(root.length).split(files.paths.sep).filter(Boolean);
  // A Windows disk mounted on another system has its root further down.
  const protectedAt = names.findIndex((name) => /^(program files( \(x86\))?|programdata|windows)$/i.test(name));
  return files.find(store, ...names) ?? (protectedAt > 0 ? files.find(store, ...names.slice(protectedAt)) : undefined);
}

export function samePath(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}

/** The reverse of `virtualStoreOf`: the folder whose writes were diverted to `folder`, if it exists. */
export function virtualizedFolderOf(
  files: Files,
  folder: string,
  localAppData: string | undefined,
): string | undefined {
  const store = localAppData && files.paths.join(localAppData, 'VirtualStore', files.paths.sep);
  if (!store || !samePath(store, folder.slice(0, store.length))) return undefined;
  const root = wineDriveOf(folder) ?? files.paths.parse(folder).root;
  return files.find(root, ...folder.slice(store.length).split(files.paths.sep));
}
