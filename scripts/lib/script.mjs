// What every script needs: the project's paths, a way to fail with a message, and cleaning up on any exit.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(dirname(fileURLToPath(import.meta.url)), '../..');
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const cliPath = join(root, manifest.bin['compat-config']);

/** An error whose message says it all, so it is shown without a stack. */
export class Failure extends Error {}

export async function main(script) {
  try {
    await script();
  } catch (error) {
    const isExplained = error instanceof Failure || String(error?.code).startsWith('ERR_PARSE_ARGS');
    console.error(isExplained ? error.message : error);
    process.exit(1);
  }
}

const cleanups = new Set();

/** Runs `cleanup` once: when the returned function is called, or else when the process ends, also by Ctrl-C. */
export function atExit(cleanup) {
  const runOnce = () => cleanups.delete(runOnce) && cleanup();
  cleanups.add(runOnce);
  return runOnce;
}

// Last first, so that a process is stopped before its folder is removed.
process.on('exit', () => [...cleanups].reverse().forEach((cleanup) => cleanup()));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

/** A new folder outside the checkout that lasts as long as this process. */
export function temporaryFolder() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'compat-')));
  atExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Writes a file and the folders above it, and returns its path. */
export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Environment variables that hide this machine's own global and per-user config files. */
export function emptyWindowsFolders() {
  const parent = temporaryFolder();
  const env = Object.fromEntries(['PROGRAMDATA', 'LOCALAPPDATA', 'APPDATA'].map((name) => [name, join(parent, name)]));
  for (const folder of Object.values(env)) mkdirSync(folder);
  return env;
}

/** Settles as `promise` does, or fails with `message` when that takes too long. */
export function within(seconds, message, promise) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Failure(`${message} within ${seconds} s.`)), seconds * 1000);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}
