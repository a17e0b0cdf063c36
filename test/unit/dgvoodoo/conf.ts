import { open } from '../../support/fixture';
import { buildPe } from '../../support/pe';

export const USER_COPY = '/roaming/dgVoodoo/dgVoodoo.conf';

export const conf = (text, others = {}, options = {}) => open({ 'dgVoodoo.conf': text, ...others }, options);

/** A file that holds one line, given as `Section.Key = value`. */
export const textWith = (line) => line.replace(/^(\w+)\.(.*)$/s, '[$1]\n$2\n');

export const valueIn = (file, name) => file.effective().settings[name].value;

export const statesIn = (file) => file.effective().files.map(({ layer, state }) => `${layer} ${state}`);

/** The text after the one fix with this title. */
export function fixed(file, title) {
  const titles = file.fixes().map((fix) => fix.title);
  if (!titles.includes(title)) throw new Error(`${title} is not among: ${titles.join(' | ')}`);
  return file.fixes()[titles.indexOf(title)].result;
}

export function dll(release, api = 'Direct3D9', strings = {}) {
  const FileDescription = `dgVoodoo ${release} - ${api}`;
  return buildPe({ strings: { ProductName: 'dgVoodoo', FileDescription, FileVersion: '4.9.0.904', ...strings } });
}
