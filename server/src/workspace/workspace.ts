import { isUnreadable, type Binary, type Files, type FolderEntry } from '../model/files';
import type { Saved, Source, Unreadable } from '../model/files';
import { readBinary } from './binary';
import { attempt, type FileSystem } from './file-system';
import { HEAD_BYTES, MAX_FILE_BYTES, readSaved, sourceOf, TOO_LARGE } from './read-source';

/** What has been read from one folder, kept until something in it changes. */
interface Folder {
  readonly path: string;
  /** Those who have asked about it, and are told when it changes. */
  readonly readers: Set<string>;
  answers: Map<string, unknown>;
  /** Outlive `answers`, because a binary is costly to read and rarely the file that changed. */
  readonly binaries: Map<string, { stamp: string; binary: Binary | undefined }>;
  stopWatching?: () => void;
}

export interface OpenBuffer {
  readonly path: string;
  getText(): string;
}

/** Open buffers over a cached disk. Each reader (a document, a view) holds the folders that it has used. */
export class Workspace {
  private readonly folders = new Map<string, Folder>();
  private readonly buffers = new Map<string, OpenBuffer>();

  /** With `changed`, folders in use are watched, and it is given the readers whose answers are outdated. */
  constructor(
    readonly system: FileSystem,
    private readonly changed?: (readers: ReadonlySet<string>) => void,
  ) {}

  filesFor(reader: string): Files {
    const { paths } = this.system;
    const ask = <T>(path: string, question: string, answer: (folder: Folder) => T): T => {
      const folder = this.folder(path, reader);
      if (!folder.answers.has(question)) folder.answers.set(question, answer(folder));
      return folder.answers.get(question) as T;
    };
    const askAbout = <T>(file: string, question: string, answer: (folder: Folder) => T): T =>
      ask(paths.dirname(file), `${question}/${paths.basename(file)}`, answer);

    const list = (folder: string): readonly FolderEntry[] =>
      ask(folder, 'list', () => attempt(() => this.system.list(folder).sort(byName)) ?? []);
    const entry = (folder: string, name: string): FolderEntry | undefined => {
      const entries = ask(folder, 'names', () => indexByName(list(folder)));
      return entries.get(name) ?? entries.get(`/${name.toLowerCase()}`);
    };
    const linkTarget = (path: string): string | undefined =>
      entry(paths.dirname(path), paths.basename(path))?.link
        ? askAbout(path, 'link', () => attempt(() => this.system.realPath(path)))
        : undefined;
    const load = (path: string, headOnly: boolean): Source | Unreadable => {
      const read = (file: string): Saved | Unreadable =>
        askAbout(file, headOnly ? 'head' : 'read', () => readSaved(this.system, file, headOnly));
      // A link's content changes in its target's folder.
      const saved = read((this.changed && linkTarget(path)) ?? path);
      const text = this.buffers.get(this.key(path))?.getText();
      if (text === undefined) return isUnreadable(saved) ? saved : sourceOf(path, saved.text, saved);
      if (!headOnly && text.length > MAX_FILE_BYTES) return TOO_LARGE;
      return sourceOf(path, headOnly ? text.slice(0, HEAD_BYTES) : text, isUnreadable(saved) ? undefined : saved);
    };

    return {
      paths,
      list,
      linkTarget,
      read: (path) => load(path, false),
      head: (path) => load(path, true),
      binary: (path) => askAbout(path, 'binary', (folder) => this.binary(folder, path)),
      find: (folder, ...names) =>
        names.reduce<string | undefined>((parent, name) => {
          if (parent === undefined) return undefined;
          const found = entry(parent, name);
          return found ? paths.join(parent, found.name) : this.unsavedFile(paths.join(parent, name));
        }, folder),
    };
  }

  open(buffer: OpenBuffer): void {
    this.buffers.set(this.key(buffer.path), buffer);
  }

  close(path: string): void {
    this.buffers.delete(this.key(path));
  }

  /** Those whose answers may depend on the file. */
  readersOf(path: string): ReadonlySet<string> {
    return this.folders.get(this.key(this.system.paths.dirname(path)))?.readers ?? new Set();
  }

  /** Forgets what was read, for changes that no watcher has reported yet. */
  refresh(): void {
    for (const folder of this.folders.values()) folder.answers = new Map();
  }

  /** Forgets a file's content after we have replaced it. */
  forget(path: string): void {
    const { paths } = this.system;
    this.folders.get(this.key(paths.dirname(path)))?.answers.delete(`read/${paths.basename(path)}`);
  }

  /** Frees the memory and watchers that only this reader needed. */
  release(reader: string): void {
    for (const [key, folder] of this.folders) {
      folder.readers.delete(reader);
      if (folder.readers.size > 0) continue;
      folder.stopWatching?.();
      this.folders.delete(key);
    }
  }

  private key(path: string): string {
    return this.system.paths.sep === '\\' ? path.toLowerCase() : path;
  }

  /** An open document counts as a file of its folder even before it is on disk. */
  private unsavedFile(path: string): string | undefined {
    const folderOf = (file: string): string => this.key(this.system.paths.dirname(file));
    for (const { path: open } of this.buffers.values()) {
      if (open.toLowerCase() === path.toLowerCase() && folderOf(open) === folderOf(path)) return open;
    }
    return undefined;
  }

  private folder(path: string, reader: string): Folder {
    let folder = this.folders.get(this.key(path));
    if (!folder) {
      folder = { path, readers: new Set(), answers: new Map(), binaries: new Map() };
      this.folders.set(this.key(path), folder);
    }
    // The folder may have been made, deleted or replaced since it was last read, so it is watched anew.
    if (this.changed && folder.answers.size === 0) this.watch(folder);
    folder.readers.add(reader);
    return folder;
  }

  /** A folder that is missing is watched through its nearest ancestor. */
  private watch(folder: Folder): void {
    const { paths } = this.system;
    const stopEarlier = folder.stopWatching;
    const start = (path: string, awaited?: string): (() => void) | undefined =>
      attempt(() =>
        this.system.watch(path, (name) => {
          if (awaited && name && name.toLowerCase() !== awaited.toLowerCase()) return;
          folder.answers = new Map();
          this.changed?.(folder.readers);
        }),
      ) ?? (paths.dirname(path) === path ? undefined : start(paths.dirname(path), paths.basename(path)));
    folder.stopWatching = start(folder.path);
    stopEarlier?.();
  }

  private binary(folder: Folder, path: string): Binary | undefined {
    const stat = attempt(() => this.system.stat(path));
    if (stat?.kind !== 'file') return undefined;
    const stamp = `${stat.size} ${stat.modified}`;
    const known = folder.binaries.get(path);
    if (known?.stamp === stamp) return known.binary;
    const binary = readBinary((offset, length) => this.system.read(path, offset, length), stat.size);
    folder.binaries.set(path, { stamp, binary });
    return binary;
  }
}

function byName(a: FolderEntry, b: FolderEntry): number {
  return a.name < b.name ? -1 : 1;
}

/** By exact name, and by lower-case name behind a slash, which no name can hold. */
function indexByName(entries: readonly FolderEntry[]): Map<string, FolderEntry> {
  const index = new Map<string, FolderEntry>();
  for (const entry of entries.toReversed()) index.set(entry.name, entry).set(`/${entry.name.toLowerCase()}`, entry);
  return index;
}
