import type { PlatformPath } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attempt } from './file-system';

/** Undefined for a document that is no file, such as an untitled one. */
export function pathOf(uri: string, paths: PlatformPath): string | undefined {
  const path = attempt(() => fileURLToPath(uri, { windows: paths.sep === '\\' }));
  // VS Code writes drive letters in lower case, which looks odd beside every other path.
  return path?.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

export function uriOf(path: string, paths: PlatformPath): string {
  return pathToFileURL(path, { windows: paths.sep === '\\' }).href;
}
