import { supplemental } from 'cldr-core/supplemental/windowsZones.json';
import schema from '../../../../schema/locale-emulator/profile.json';
import { quote, type Fix } from '../../model/problem';
import { closest, isEvident } from '../../values/spelling';
import { setValue, valueSpan } from './faults';
import type { Item } from './markup';
import { once, type Vocabulary } from './vocabulary';

/** The territory of the row that gives a Windows zone's main IANA zone. */
const WORLD = '001';

const rows = once(() => supplemental.windowsZones.mapTimezones.map(({ mapZone }) => mapZone));
const choices = once(() =>
  rows().flatMap(({ _other, _type, _territory }) => (_territory === WORLD ? [{ label: _other, detail: _type }] : [])),
);
const ids = once(() => choices().map(({ label }) => label));
const known = once(() => new Set([...ids(), ...schema.beyondCldr.timeZones]));
const byIanaName = once(
  () =>
    new Map(
      rows().flatMap(({ _other, _type }) =>
        _type
          .trim()
          .split(' ')
          .map((name) => [name.toLowerCase(), _other]),
      ),
    ),
);

function clockOf(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'long' });
  } catch {
    return undefined;
  }
}

/** What people call the zones: "tokyo", "japan standard time". */
const byCommonName = once(() => {
  const zones = new Map<string, string[]>();
  const add = (name: string, id: string): unknown => zones.set(name, [...(zones.get(name) ?? []), id]);
  for (const [name, id] of byIanaName()) add(name.replace(/.*\//, '').replaceAll('_', ' '), id);
  for (const { label, detail } of choices()) {
    const name = clockOf(detail)?.formatToParts(Date.UTC(2020, 0)).at(-1)?.value;
    if (name) add(name.toLowerCase(), label);
  }
  return zones;
});

function fixesOf(item: Item, value: string): Fix[] {
  const name = value.trim().toLowerCase();
  // The platform knows the newer names (Asia/Kolkata) and abbreviations (JST) of CLDR's zones.
  const iana =
    byIanaName().get(name) ?? byIanaName().get(clockOf(name)?.resolvedOptions().timeZone.toLowerCase() ?? '');
  const sameLetters = ids().find((id) => id.toLowerCase() === name);
  if (sameLetters) return [setValue(item, sameLetters, true)];
  if (iana) return [setValue(item, iana, name.includes('/'))];
  const called = byCommonName().get(name);
  // One character turns UTC+09 into UTC-09, and W. Europe into E. Europe.
  const spelled = /\d/.test(name) ? [] : closest(name, ids());
  const safe = !called && !/^\w\W/.test(name) && isEvident(name, spelled);
  return [...new Set(called ?? spelled)].slice(0, 4).map((id) => setValue(item, id, safe));
}

export const timeZones: Vocabulary = {
  syntax: 'a Windows time zone id in its exact letter case, such as Tokyo Standard Time',
  choices,
  describe: (value) => choices().find(({ label }) => label === value)?.detail,
  check(item, value) {
    if (known().has(value)) return undefined;
    const what = byIanaName().has(value.toLowerCase()) ? 'an IANA name, not a' : 'not exactly a known';
    return {
      span: valueSpan(item),
      severity: 'warning',
      code: 'unknown-time-zone',
      message: `${quote(value)} is ${what} Windows time zone id. Unless Windows has it, Locale Emulator shows an exception and the program does not start.`,
      fixes: () => fixesOf(item, value),
    };
  },
};
