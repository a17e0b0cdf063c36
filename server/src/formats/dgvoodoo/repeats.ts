import { quote, type Fix, type Related } from '../../model/problem';
import { lowerAscii, replace } from '../../model/text';
import type { Fault } from './fault';
import type { Pooled } from './kinds/kind';
import { readAlone } from './pool';
import { commentOut, removal, setValue } from './rewrite';
import type { Cost, Setting } from './schema';
import type { Entry, Item } from './syntax';
import { wholeValueFixes, type Reader } from './value-fixes';

const MOST_CHOICES = 4;

const pointerTo = ({ lineNumber }: Entry, message: string): Related[] => [{ path: '', line: lineNumber, message }];

function crowdedLine(reader: Reader, setting: Setting, entry: Entry, cost: Cost): Fault {
  const fixes = (): Fix[] => {
    const mended = wholeValueFixes(reader, setting, entry);
    if (mended.some(({ safe }) => safe)) return mended;
    const kept = entry.items
      .slice(0, MOST_CHOICES)
      .filter((item) => !item.name && readAlone(setting, item, reader.dialect).faults.length === 0)
      .map(({ value }) => ({ title: `Keep only ${value.text}`, edits: [setValue(reader.conf, entry, value.text)] }));
    return [...mended, ...kept];
  };
  const cause = `${setting.key} takes one value, and each blank or comma starts another.`;
  return { span: entry.value, code: 'too-many-values', cost, cause, fixes };
}

function conflict(reader: Reader, setting: Setting, first: Item, item: Item, cost: Cost): Fault {
  const fixes = (): Fix[] => {
    const [earlier, later] = [first, item].map((value) => readAlone(setting, value, reader.dialect).printed);
    const keep = (kept: Item, dropped: Item): Fix => ({
      title: `Keep ${quote(kept.value.text)} and turn line ${dropped.entry.lineNumber} into a comment`,
      edits: [commentOut(dropped.entry)],
    });
    if (earlier === undefined || earlier !== later) return [keep(item, first), keep(first, item)];
    const spelling = reader.conf.text.slice(first.start, first.end);
    return [{ title: `Spell it ${spelling} here too`, edits: [replace(item, spelling)], safe: true }];
  };
  return {
    span: item,
    code: 'conflicting-values',
    cost,
    cause: `${setting.key} is already ${quote(first.value.text)} on line ${first.entry.lineNumber}, and a later line does not replace an earlier one.`,
    related: pointerTo(first.entry, 'The other value'),
    fixes,
  };
}

/** For a key that takes one value and was given more: a fault for each line that adds one. */
export function surplusFaults(reader: Reader, { setting, values }: Pooled): Fault[] {
  const cost = setting.costs?.twoValues ?? 'file';
  const [first] = values;
  return values.flatMap((item, index) => {
    const { entry } = item;
    if (!first || values[index - 1]?.entry === entry) return [];
    if (values[index + 1]?.entry === entry) return crowdedLine(reader, setting, entry, cost);
    return index === 0 ? [] : conflict(reader, setting, first, item, cost);
  });
}

/** Repeats that dgVoodoo takes without complaint, but that do nothing. */
export function idleRepeats({ conf }: Reader, { setting, values, parts }: Pooled, entries: readonly Entry[]): Fault[] {
  const counted = new Set([...values, ...parts.values()]);
  const decider = (values[0] ?? [...parts.values()].at(-1))?.entry ?? entries[0];
  const idle = { cost: 'nothing', severity: 'hint', faded: true } as const;
  return entries.flatMap((entry): Fault[] => {
    if (!decider || entry.broken) return [];
    if (entry !== decider && !entry.items.some((item) => counted.has(item))) {
      const how = entry.items.some(({ name }) => name)
        ? 'Of repeated subproperties the last counts'
        : 'This line adds nothing';
      return [
        {
          ...idle,
          span: { start: entry.name.start, end: Math.max(entry.value.end, entry.equals + 1) },
          code: 'overridden',
          cause: `${how}: ${setting.key} is decided on line ${decider.lineNumber}.`,
          related: pointerTo(decider, 'The line that counts'),
          fixes: () => [{ title: 'Remove the repeat', edits: [removal(conf, entry)] }],
        },
      ];
    }
    return entry.items.flatMap((item) => {
      const winner = item.name && parts.get(lowerAscii(item.name.text));
      if (!winner || winner === item) return [];
      const cause = `Of repeated subproperties the last counts, which is on line ${winner.entry.lineNumber}.`;
      return { ...idle, span: item, code: 'overridden', cause };
    });
  });
}
