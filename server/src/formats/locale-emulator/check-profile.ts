import { listOf, quote, type Fix, type Problem } from '../../model/problem';
import { insert, type Edit } from '../../model/text';
import { closest, isEvident } from '../../values/spelling';
import { fatal, rename } from './faults';
import { isElement, type Element, type Item } from './markup';
import { itemsOf, settingsIn } from './profiles';
import { RETIRED, settingOf, SETTINGS, vocabularyOf, type Setting } from './settings';
import { settingText } from './templates';

const ATTRIBUTE_NAMES = SETTINGS.filter(({ attribute }) => attribute).map(({ name }) => name);
const ELEMENT_NAMES = SETTINGS.filter(({ attribute }) => !attribute).map(({ name }) => name);
const XML_OWN = /^xmlns$|:/;

const namesLike = (item: Item): string[] => closest(item.name.text, isElement(item) ? ELEMENT_NAMES : ATTRIBUTE_NAMES);
const labelOf = ({ name, attribute }: Setting): string => (attribute ? `the attribute ${name}` : `<${name}>`);

function additions(text: string, profile: Element, settings: readonly Setting[]): Edit[] {
  const { name, attributes, children, content, span } = profile;
  const added = settings.filter(({ attribute }) => attribute).map((setting) => ` ${settingText(setting)}`);
  const edits = [insert(attributes.at(-1)?.span.end ?? name.end, added.join(''))];
  // New elements get the line end and indentation of the first that is there.
  const lead = children[0]
    ? /^(?:[ \t]*(?:\r\n?|\n))?[ \t]*/.exec(text.slice(content.start, children[0].span.start))
    : null;
  const elements = settings
    .flatMap((setting) => (setting.attribute ? [] : (lead?.[0] ?? '') + settingText(setting)))
    .join('');
  if (elements === '') return edits;
  if (profile.form !== 'empty') return [...edits, insert(content.start, elements)];
  return [...edits, { start: span.end - '/>'.length, end: span.end, text: `>${elements}</${name.text}>` }];
}

function missingProblem(text: string, profile: Element, missing: readonly Setting[]): Problem {
  const cause = `This profile lacks ${listOf(missing.map(labelOf), 'and')}.`;
  return fatal(profile.name, 'missing-setting', cause, () => {
    const title = `Add ${listOf(
      missing.map(({ name }) => name),
      'and',
    )}`;
    // Any other value is the user's to choose.
    const safe = missing.every(({ name }) => name === 'Parameter' || name === 'MainMenu');
    const elsewhere = itemsOf(profile).some((item) => missing.some(({ name }) => name === item.name.text));
    return [{ title, edits: additions(text, profile, missing), safe: safe && !elsewhere, preferred: true }];
  });
}

function skippedProblem(item: Item, found: ReadonlyMap<Setting, Item>): Problem {
  const { name: span } = item;
  const setting = settingOf(item);
  if (setting && found.has(setting)) {
    const message = `This profile already has a ${setting.name}. Locale Emulator reads only the first.`;
    return { span: item.span, severity: 'warning', code: 'overridden', message, faded: true };
  }
  if (RETIRED.includes(span.text)) {
    const message = `Only old releases read ${span.text}. Locale Emulator skips it.`;
    return { span: item.span, severity: 'hint', code: 'no-effect', message, faded: true };
  }
  const namesake = SETTINGS.find(({ name }) => name === span.text);
  const form = namesake?.attribute ? 'an attribute of the profile' : 'an element with no namespace';
  const cause = namesake ? `${namesake.name} counts only as ${form}` : `${quote(span.text)} is not a setting`;
  const fixes = (): Fix[] => {
    const names = namesLike(item).filter((name) => ![...found.keys()].some((present) => present.name === name));
    return names.map((name) => rename(item, name, isEvident(span.text, names)));
  };
  const message = `${cause}. Locale Emulator skips it, and drops it when it saves the file.`;
  return { span, severity: 'warning', code: 'unknown-setting', message, fixes };
}

export function checkProfile(text: string, profile: Element, allowed: ReadonlySet<string>): Problem[] {
  const found = settingsIn(profile);
  const missing = new Set(SETTINGS.filter((setting) => setting.required && !found.has(setting)));
  const problems: Problem[] = [];
  for (const item of itemsOf(profile)) {
    const setting = settingOf(item);
    if (setting && found.get(setting) === item) {
      const problem = item.value === undefined ? undefined : vocabularyOf(setting)?.check(item, item.value);
      if (problem) problems.push(problem);
      continue;
    }
    if (allowed.has(item.name.text) || XML_OWN.test(item.name.text)) continue;
    const names = missing.size > 0 && !setting ? namesLike(item) : [];
    const meant = [...missing].find(({ name }) => names.includes(name));
    if (meant) {
      missing.delete(meant);
      const cause = `${quote(item.name.text)} is not spelled exactly ${meant.name}, which every profile needs.`;
      problems.push(fatal(item.name, 'missing-setting', cause, () => [rename(item, meant.name, true)]));
    } else problems.push(skippedProblem(item, found));
  }
  // An entity that is not expanded may hold the missing elements.
  const lacking = [...missing].filter(({ attribute }) => attribute ?? profile.value !== undefined);
  return lacking.length > 0 ? [missingProblem(text, profile, lacking), ...problems] : problems;
}
