// A throw-away VS Code profile, the same for the desktop and for code-server.
import { join } from 'node:path';
import { temporaryFolder, writeFile } from '../lib/script.mjs';

const QUIET_AND_OFFLINE = {
  'workbench.startupEditor': 'none',
  'workbench.enableExperiments': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'json.schemaDownload.enable': false,
  'git.enabled': false,
};

/** Returns the profile's folder and the arguments that make VS Code use it. */
export function createProfile(settings = {}) {
  const folder = temporaryFolder();
  writeFile(join(folder, 'data/User/settings.json'), JSON.stringify({ ...QUIET_AND_OFFLINE, ...settings }));
  return { folder, args: ['--user-data-dir', join(folder, 'data'), '--extensions-dir', join(folder, 'extensions')] };
}
