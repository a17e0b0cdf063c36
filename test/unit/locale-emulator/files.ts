import { open } from '../../support/fixture';

const ITEMS = { Parameter: '', Location: 'ja-JP', Timezone: 'Tokyo Standard Time' };

/** A profile with the required elements; `items` adds to them, or with null removes one. */
export function profile(items = {}, attributes = 'Name="A" Guid="1" MainMenu="false"') {
  const lines = Object.entries({ ...ITEMS, ...items }).flatMap(([name, value]) =>
    value === null ? [] : `  <${name}>${value}</${name}>\n`,
  );
  return `<Profile ${attributes}>\n${lines.join('')}</Profile>\n`;
}

export const config = (...profiles) => `<LEConfig><Profiles>\n${profiles.join('')}</Profiles></LEConfig>\n`;
export const fileWith = (items?, attributes?) => config(profile(items, attributes));
export const openGlobal = (content) => open({ 'LEConfig.xml': content });
export const found = (file) => file.problems().map(({ severity, code, text }) => `${severity} ${code} ${text}`);
