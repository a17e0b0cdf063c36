// Installs code-server, a real VS Code workbench served to a browser, into .workbench/.
// Tried on Linux only. code-server supports macOS but not Windows, where desktop VS Code is the way to go.
import { copyFileSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram, installOnce, run } from '../lib/programs.mjs';
import { root } from '../lib/script.mjs';

const folder = join(root, '.workbench');
const codeServer = join(folder, 'node_modules/code-server');
const vscode = join(codeServer, 'lib/vscode');

const PACKAGES = {
  dependencies: { 'code-server': '4.100.3' },
  // This release carries its binaries, so no compiler is needed.
  overrides: { argon2: '0.44.0' },
};

function installVsCodeModules() {
  run('npm', ['install', '--omit=dev', '--ignore-scripts', '--no-audit'], { cwd: vscode });
  symlinkSync(join(vscode, 'node_modules'), join(vscode, 'node_modules.asar'), 'junction');
  try {
    run('npm', ['rebuild', '@vscode/spdlog', 'native-watchdog'], { cwd: vscode, env: { JOBS: 'max' } });
  } catch {
    console.error('The workbench will keep no log files: that part needs Python, make and a C++ compiler.');
  }
}

function supplyRipgrep() {
  const target = join(vscode, 'node_modules/@vscode/ripgrep/bin', process.platform === 'win32' ? 'rg.exe' : 'rg');
  if (existsSync(target)) return;
  const ripgrep = findProgram('RIPGREP_PATH', 'rg');
  if (!ripgrep) {
    console.error('The workbench cannot search for files without ripgrep. Put rg on PATH, or set RIPGREP_PATH.');
    return;
  }
  mkdirSync(dirname(target), { recursive: true });
  if (process.platform === 'win32') copyFileSync(ripgrep, target);
  else run('ln', ['-sf', ripgrep, target]);
}

/** Returns the script that starts code-server. */
export function installWorkbench() {
  if (process.platform === 'win32') {
    console.error('code-server does not support Windows. If it fails, install VS Code and put "code" on PATH.');
  }
  installOnce(folder, PACKAGES, installVsCodeModules);
  supplyRipgrep();
  return join(codeServer, 'out/node/entry.js');
}
