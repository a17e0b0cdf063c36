import { listOf, type Fix } from '../../model/problem';
import type { Span } from '../../model/text';
import type { Fault } from './fault';
import { writtenValue, type Assignment, type Reading } from './reading';
import { assignment, removal } from './rewrite';
import { lookUp, SCHEMA, sectionNamed, settingNamed, successorOf } from './schema';
import type { Condition, Need, Setting } from './schema';
import type { Entry } from './syntax';
import { knowsSetting } from './versions';

// What settings do to each other. dgVoodoo accepts all of it.

const wholeEntry = ({ name, value }: Entry): Span => ({ start: name.start, end: value.end });

const keyOf = ({ conf }: Reading, entry: Entry): string => conf.settings.get(entry)?.key ?? entry.name.text;

function valueOf(reading: Reading, name: string): string {
  const setting = settingNamed(name);
  return setting ? writtenValue(reading, setting) : '';
}

function setFix({ conf }: Reading, name: string, value: string | undefined): Fix[] {
  const setting = settingNamed(name);
  if (!setting || value === undefined) return [];
  return [{ title: `Set ${setting.key} = ${value}`, edits: [assignment(conf, setting, value)] }];
}

function holds(reading: Reading, { setting, is, isNot }: Condition): boolean {
  const value = valueOf(reading, setting);
  return is ? is.includes(value) : !isNot?.includes(value);
}

/** Why a value that differs from the default changes nothing, if so. */
export function unmetNeed(reading: Reading, setting: Setting): Need | undefined {
  if (writtenValue(reading, setting) === setting.default) return undefined;
  const general = sectionNamed(setting.section)?.needs ?? [];
  return [...general, ...(setting.needs ?? [])].find(
    ({ anyOf }) =>
      !anyOf.some((condition) => condition.setting.endsWith(`.${setting.key}`) || holds(reading, condition)),
  );
}

function needFaults(reading: Reading, setting: Setting, { entry }: Assignment): Fault[] {
  const need = unmetNeed(reading, setting);
  const [condition] = need?.anyOf ?? [];
  const other = condition && settingNamed(condition.setting);
  if (!need || !condition || !other) return [];
  const line = reading.assignments.get(other)?.entry.lineNumber;
  const scope = need.directXOnly ? 'reaches only Glide games' : 'has no effect';
  return [
    {
      span: wholeEntry(entry),
      code: 'no-effect',
      cost: 'nothing',
      severity: 'hint',
      faded: !need.directXOnly,
      cause: `${keyOf(reading, entry)} ${scope} while ${other.key} is ${writtenValue(reading, other)}. ${need.reason}`,
      related: line ? [{ path: '', line, message: `${other.key} is set here` }] : undefined,
      fixes: () => setFix(reading, condition.setting, condition.suggest ?? condition.is?.[0]),
    },
  ];
}

function rateFaults(reading: Reading, setting: Setting, { printed, entry }: Assignment): Fault[] {
  if (setting.type !== 'resolution' || printed === writtenValue(reading, setting)) return [];
  const rate = entry.items.find(({ name }) => name?.text.toLowerCase() === 'refrate');
  return [
    {
      span: rate ?? entry.value,
      code: 'no-effect',
      cost: 'nothing',
      severity: 'hint',
      cause:
        'The refresh rate has no effect while EnumerateRefreshRates is false, and the Control Panel drops it when it saves.',
      fixes: () => setFix(reading, 'General.EnumerateRefreshRates', 'true'),
    },
  ];
}

function idleKeyFaults(reading: Reading, setting: Setting, entry: Entry): Fault[] {
  const { conf, assignments } = reading;
  const idle = { span: wholeEntry(entry), cost: 'nothing', severity: 'hint', faded: true } as const;
  const remove = { title: 'Remove the line', edits: [removal(conf, entry)] };
  if (setting.inert) {
    const cause = `Current releases read ${setting.key} and do nothing with it.`;
    return [{ ...idle, code: 'no-effect', cause, fixes: () => [remove] }];
  }
  const winner = assignments.get(successorOf(setting) ?? setting)?.entry;
  if (!winner || winner === entry) return [];
  const cause = `${keyOf(reading, winner)} on line ${winner.lineNumber} sets the same thing, and the later key wins.`;
  return [{ ...idle, severity: 'information', code: 'overridden', cause, fixes: () => [remove] }];
}

function cardFaults(reading: Reading): Fault[] {
  const cardSetting = settingNamed('Glide.VideoCard');
  const card = valueOf(reading, 'Glide.VideoCard');
  return Object.entries(lookUp(SCHEMA.glideCards, card) ?? {}).flatMap(([key, allowed = []]): Fault[] => {
    const setting = settingNamed(`Glide.${key}`);
    const value = Number(valueOf(reading, `Glide.${key}`));
    const own = setting && reading.assignments.get(setting);
    const blamed = own ?? (cardSetting && reading.assignments.get(cardSetting));
    if (!setting || !blamed || allowed.includes(value)) return [];
    // A line that is lost to a fault of its own says nothing about what was meant.
    if (
      [setting, cardSetting].some((read) => read && reading.values.get(read)?.faults.some(({ severity }) => !severity))
    )
      return [];
    const cause = `A ${card} card has ${key} ${listOf(allowed.map(String))}, not ${own ? '' : 'the default '}${value}. dgVoodoo reports it all the same, which can confuse a game.`;
    const fixes = (): Fix[] => [
      ...allowed.flatMap((number) => setFix(reading, `Glide.${key}`, String(number))),
      ...(own ? setFix(reading, 'Glide.VideoCard', 'other_greater') : []),
    ];
    return [{ span: blamed.entry.value, code: 'card-limit', cost: 'nothing', cause, fixes }];
  });
}

function emptyListFaults(reading: Reading): Fault[] {
  const [listed, extra] = ['Default', 'Extra'].map((name) => settingNamed(`DirectXExt.${name}EnumeratedResolutions`));
  const own = listed && reading.assignments.get(listed);
  if (own?.printed !== 'none' || !extra || writtenValue(reading, extra) !== '') return [];
  if (reading.values.get(extra)?.faults.length) return [];
  return [
    {
      span: own.entry.value,
      code: 'no-resolutions',
      cost: 'nothing',
      severity: 'information',
      cause: 'The default resolutions are hidden and ExtraEnumeratedResolutions is empty, so the game is offered none.',
      fixes: () => setFix(reading, 'DirectXExt.ExtraEnumeratedResolutions', 'max'),
    },
  ];
}

/** `glideOnly` where the folder shows that no DirectX game reads the file. */
export function adviceOn(reading: Reading, glideOnly: boolean): Fault[] {
  const faults = [...cardFaults(reading), ...emptyListFaults(reading)];
  for (const [setting, assigned] of reading.assignments) {
    if (assigned.printed === setting.default || (glideOnly && unmetNeed(reading, setting)?.directXOnly)) continue;
    faults.push(...needFaults(reading, setting, assigned), ...rateFaults(reading, setting, assigned));
  }
  for (const [setting, { entry }] of reading.values) {
    const decides = entry && !setting.inert && !setting.successor && reading.assignments.get(setting)?.entry === entry;
    if (entry && !decides && knowsSetting(reading.dialect, setting))
      faults.push(...idleKeyFaults(reading, setting, entry));
  }
  return faults;
}
