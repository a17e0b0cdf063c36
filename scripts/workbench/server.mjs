// Starts and stops code-server: on loopback, behind a random password, with a fresh profile.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../lib/programs.mjs';
import { Failure, atExit, within, writeFile } from '../lib/script.mjs';
import { installWorkbench } from './install.mjs';
import { createProfile } from './profile.mjs';

const DISABLED = ['telemetry', 'update-check', 'getting-started-override', 'proxy'];

function killTree({ pid }) {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

function environment(profileFolder) {
  // These would replace our password, or hand the call over to an editor whose terminal we run in.
  const inherited = ['PASSWORD', 'HASHED_PASSWORD', 'PORT', 'CODE_SERVER_HOST', 'VSCODE_IPC_HOOK_CLI'];
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    ...Object.fromEntries(['DATA', 'CONFIG', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, join(profileFolder, 'xdg')])),
    EXTENSIONS_GALLERY: '{}',
  };
}

/** Starts a workbench with the .vsix installed. `ended` rejects if it stops by itself. */
export async function startWorkbench({ vsix, settings, env, port = 0, trusted = true }) {
  const entry = installWorkbench();
  const profile = createProfile(settings);
  const password = randomBytes(12).toString('hex');
  const config = writeFile(join(profile.folder, 'config.yaml'), `auth: password\npassword: "${password}"\n`);
  const args = [entry, '--config', config, ...profile.args];
  const fullEnv = { ...process.env, ...environment(profile.folder), ...env };
  run(process.execPath, [...args, '--install-extension', vsix], { env: fullEnv });

  const switches = [...DISABLED, ...(trusted ? ['workspace-trust'] : [])].map((name) => `--disable-${name}`);
  const child = spawn(process.execPath, [...args, '--bind-addr', `127.0.0.1:${port}`, ...switches], {
    env: fullEnv,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: process.platform !== 'win32', // Its own process group, to stop its extension hosts with it.
  });
  const stop = atExit(() => killTree(child));

  let output = '';
  const ended = new Promise((_, reject) => {
    child.on('error', reject).on('exit', () => reject(new Failure(`${output}\ncode-server has stopped.`)));
  });
  const listening = new Promise((resolve) => {
    const read = (chunk) => {
      output = (output + chunk).slice(-10_000);
      const found = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(output);
      if (found) resolve(found[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
  });
  const host = await within(120, 'code-server did not start', Promise.race([listening, ended]));

  /** The address that opens `folder`, or none. `paths` are VS Code's own start-up options, such as `openFile`. */
  function address(folder, paths = {}) {
    const payload = Object.entries(paths).map(([name, path]) => [
      name,
      `vscode-remote://${host}${pathToFileURL(path).pathname}`,
    ]);
    const window = folder ? { folder: decodeURIComponent(pathToFileURL(folder).pathname) } : { ew: 'true' };
    return `http://${host}/?${new URLSearchParams({ ...window, payload: JSON.stringify(payload) })}`;
  }
  return { origin: `http://${host}`, address, password, logs: join(profile.folder, 'data/logs'), ended, stop };
}
