// Decides between desktop VS Code and the code-server workbench, and finds the former.
import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath } from '@vscode/test-electron';
import { realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram } from '../lib/programs.mjs';
import { Failure, root } from '../lib/script.mjs';

/** Where VS Code's program lies, seen from the folder of its `code` command. */
const EXECUTABLES = {
  win32: ['../Code.exe'],
  darwin: ['../../../MacOS/Code', '../../../MacOS/Electron'],
  linux: ['../code'],
};

/** Returns what `find` gives, or nothing when the workbench is to be used. COMPAT_EDITOR forces either. */
export async function preferDesktop(find) {
  const choice = process.env.COMPAT_EDITOR;
  if (choice === 'workbench') return undefined;
  if (choice === 'desktop') return find();
  if (choice) throw new Failure(`COMPAT_EDITOR must be "desktop" or "workbench", not "${choice}".`);
  try {
    return await find();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`${error.message} Using the code-server workbench.`);
    return undefined;
  }
}

export function codeCommand() {
  const command = findProgram('VSCODE_PATH', 'code');
  if (!command) throw new Failure('VS Code\'s "code" command is not on PATH.');
  return command;
}

function installedVsCode() {
  const command = findProgram('VSCODE_PATH', 'code');
  if (!command) return undefined;
  const executable = (EXECUTABLES[process.platform] ?? [])
    .map((path) => join(dirname(realpathSync(command)), path))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  return executable && { command, executable };
}

async function downloadedVsCode() {
  try {
    // The timeout is for silence on the line, not for the whole download.
    const executable = await downloadAndUnzipVSCode({ cachePath: join(root, '.vscode-test'), timeout: 5000 });
    return { command: resolveCliPathFromVSCodeExecutablePath(executable), executable };
  } catch (error) {
    throw new Failure(`VS Code is not installed and could not be downloaded (${error.message ?? error}).`);
  }
}

/** The `command` and the `executable` of a VS Code that can run tests here. */
export async function testableVsCode() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Failure('Desktop VS Code needs a display, and there is none.');
  }
  return installedVsCode() ?? downloadedVsCode();
}
