import { open } from '../../support/fixture';
import { buildPe } from '../../support/pe';

export const GLOBAL = '/programdata/DDrawCompat/DDrawCompat.ini';
export const USER = '/local/DDrawCompat/DDrawCompat.ini';

export function ini(text, others = {}, options = {}) {
  return open({ 'DDrawCompat.ini': text, ...others }, options);
}

export function inRelease(release, text, others = {}) {
  return ini(text, others, { settings: { ddrawcompat: { release } } });
}

export function dll(version, ProductName = 'DDrawCompat') {
  return buildPe({ strings: { ProductName, FileVersion: version, ProductVersion: version } });
}

export function log(...lines) {
  return lines.map((line) => `09:42:29.582 ${line}\r\n`).join('');
}

export const results = (file) => file.fixes().map(({ result }) => result);
export const valueOf = (file, name) => file.effective().settings[name].value;
