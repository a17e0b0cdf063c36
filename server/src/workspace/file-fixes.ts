// Fixes that change a file rather than its text.
import type { Files, Source } from '../model/files';
import type { Fix } from '../model/problem';
import { replace, type Edit } from '../model/text';

/** One for each name that is still free. */
export function renameFixes(files: Files, folder: string, names: readonly string[]): Fix[] {
  return names
    .filter((name) => !files.find(folder, name))
    .map((name) => ({
      title: `Rename to ${name}`,
      edits: [],
      file: { kind: 'rename', to: files.paths.join(folder, name) },
      preferred: names.length === 1,
    }));
}

/** For an `unreadable-encoding` problem, where `--fix` looks for it. `edits` do the same to a buffer. */
export function resaveFix(tool: string, edits: readonly Edit[] = []): Fix {
  return { title: `Save the file so that ${tool} can read it`, edits, file: { kind: 'resave' }, safe: true };
}

/** For a byte-order mark or UTF-16, on disk or only in the buffer. */
export function encodingFix(tool: string, { start, saved, encoding }: Source): Fix {
  const edits = start > 0 ? [replace({ start: 0, end: start }, '')] : [];
  return saved?.encoding === encoding
    ? resaveFix(tool, edits)
    : { title: 'Remove the byte-order mark', edits, safe: true };
}
