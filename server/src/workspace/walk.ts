import { reasonOf, type FileSystem } from './file-system';

const SKIPPED_FOLDERS = new Set(['.git', 'node_modules']);

export interface Walk {
  readonly files: string[];
  readonly unreadable: { path: string; reason: string }[];
}

/** The regular files below `root` whose names are wanted, in order. Each folder is entered once, so links cannot loop. */
export function walk(system: FileSystem, root: string, wanted: (name: string) => boolean): Walk {
  const result: Walk = { files: [], unreadable: [] };
  const entered = new Set<string>();
  // Links wait until the end, so that a file is reported by its real place when it has one below the root.
  const pending = [root];
  const enter = (folder: string): void => {
    try {
      const real = system.realPath(folder);
      if (entered.has(real)) return;
      entered.add(real);
      for (const { name, kind, link } of system.list(folder).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        if (kind === 'file' && wanted(name)) result.files.push(system.paths.join(folder, name));
        if (kind !== 'folder' || SKIPPED_FOLDERS.has(name)) continue;
        const path = system.paths.join(folder, name);
        // A Wine prefix links every drive, the whole system among them, in this folder.
        if (!link) enter(path);
        else if (system.paths.basename(folder) !== 'dosdevices') pending.push(path);
      }
    } catch (error) {
      result.unreadable.push({ path: folder, reason: reasonOf(error) });
    }
  };
  for (const folder of pending) enter(folder);
  return result;
}
