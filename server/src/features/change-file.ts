import { isUnreadable, type Saved } from '../model/files';
import { appendLines } from '../model/lines';
import type { FileChange } from '../model/problem';
import { encode, encodeReadably } from '../workspace/encoding';
import { reasonOf, type FileSystem } from '../workspace/file-system';
import { readSaved } from '../workspace/read-source';
import { InputError } from './document';

function savedAt(system: FileSystem, path: string): Saved {
  const saved = readSaved(system, path);
  if (isUnreadable(saved)) throw new InputError(`${path} cannot be read: ${saved.reason}.`);
  return saved;
}

/** Runs a write, turning its failure into a message for the user. */
export function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new InputError(`${path} was not written: ${reasonOf(error)}.`);
  }
}

/** Makes a fix's change on disk, from the bytes that are there. Renames are left to the editor. */
export function changeFile(system: FileSystem, path: string, change: FileChange): void {
  if (change.kind === 'rename') throw new InputError('A file is renamed by the editor, not by the server.');
  const subject = change.kind === 'append' ? change.path : path;
  const saved = savedAt(system, subject);
  if (change.kind === 'copy') return writing(change.to, () => system.create(change.to, saved.bytes));
  const bytes = (): Uint8Array =>
    change.kind === 'resave'
      ? encodeReadably(saved)
      : encode(saved.text + appendLines(saved.text, change.lines).text, saved);
  writing(subject, () => system.replace(subject, bytes()));
}
