// Finds and runs other programs. cross-spawn also starts Windows' .cmd files, such as npm and code.
import spawn from 'cross-spawn';
import { existsSync, rmSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import which from 'which';
import { Failure, root, writeFile } from './script.mjs';

/** The program that the environment variable names, else the first candidate (a name or a path) that exists. */
export function findProgram(variable, ...candidates) {
  const find = (name) => which.sync(name, { nothrow: true });
  const chosen = process.env[variable];
  if (!chosen) return candidates.map(find).find(Boolean);
  const path = find(chosen);
  if (!path) throw new Failure(`${variable} is "${chosen}", but there is no such program.`);
  return path;
}

/** Runs a program to its end and returns its stdout. Its output is shown only if it ends with another `status`. */
export function run(command, args, { status = 0, env, ...options } = {}) {
  const defaults = { cwd: root, encoding: 'utf8', maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'pipe'] };
  const result = spawn.sync(command, args, { ...defaults, ...options, env: { ...process.env, ...env } });
  if (!result.error && result.status === status) return result.stdout;
  const outcome = result.error?.message ?? `ended with ${result.signal ?? `status ${result.status}`}`;
  const lines = [result.stdout, result.stderr, `${[command, ...args].join(' ')}: ${outcome}`];
  throw new Failure(lines.filter(Boolean).join('\n'));
}

export function build() {
  run(process.execPath, [join(root, 'scripts/build.mjs')], { stdio: 'inherit' });
}

/**
 * Installs npm packages into a folder of their own, unless that is done. Install scripts are skipped, because they
 * download binaries; `finish` does what is needed instead. The stamp is written last, so an interrupted install starts over.
 */
export function installOnce(folder, packageJson, finish = () => {}) {
  const stampFile = join(folder, 'installed.json');
  const stamp = JSON.stringify([packageJson, process.platform, process.arch, process.versions.modules]);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error(`Installing ${Object.keys(packageJson.dependencies).join(', ')} into ${folder}. This is done once.`);
  rmSync(stampFile, { force: true });
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, ...packageJson }));
  run('npm', ['install', '--ignore-scripts', '--no-audit'], { cwd: folder });
  finish();
  writeFile(stampFile, stamp);
}
