import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { temporaryFolder } from '../support/temporary-folder';

export const CLI = resolve('dist/cli.js');

/** A folder with these files, and `run` to call the built command line in it. */
export function inFolder(files, env = {}) {
  const folder = temporaryFolder(files);
  const options = {
    cwd: folder.root,
    env: { PATH: process.env.PATH, ...folder.env, ...env },
    encoding: 'utf8',
    maxBuffer: 1e8,
  };
  const run = (...args) => spawnSync(process.execPath, [CLI, ...args], options);
  return { ...folder, options, run, json: (...args) => JSON.parse(run(...args, '--format', 'json').stdout) };
}
