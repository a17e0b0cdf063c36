import { listOf, quote } from '../../model/problem';
import { slice } from '../../model/text';
import { isFatal, type Fault } from './fault';
import { rejection, warning, type ItemFault, type Pooled } from './kinds/kind';
import { KINDS } from './kinds/kinds';
import { itemsOf, pool } from './pool';
import { idleRepeats, surplusFaults } from './repeats';
import { setValue } from './rewrite';
import type { Cost, Setting } from './schema';
import { falseCommentFault } from './syntax-faults';
import type { Entry, Item } from './syntax';
import { labelFrom, ownersOf, valueFixes, type Reader } from './value-fixes';

/** What all lines of one key come to. */
export interface Value {
  /** As dgVoodoo writes it back. Undefined if the key keeps its default. */
  readonly printed: string | undefined;
  /** The line that decided it. */
  readonly entry: Entry | undefined;
  readonly faults: readonly Fault[];
}

function completed(reader: Reader, setting: Setting, fault: ItemFault): Fault {
  const { item, span, code, cause, cost } = fault;
  const owners = code === 'invalid-value' && !item.name ? ownersOf(item.value.text, setting, reader.dialect) : [];
  const labels = owners.map((owner) => labelFrom(setting, owner));
  return {
    span,
    code,
    cost,
    cause: labels.length > 0 ? `${cause} That word belongs to ${listOf(labels)}.` : cause,
    fixes: () => valueFixes(reader, setting, fault),
  };
}

function emptyFaults({ conf }: Reader, setting: Setting, entry: Entry | undefined): Fault[] {
  const cost = setting.costs?.empty;
  if (!cost || !entry) return [];
  const fix = { title: `Set it to ${setting.default}`, edits: [setValue(conf, entry, setting.default)], safe: true };
  const cause = `Unlike other keys, ${setting.key} must not be left empty.`;
  return [{ span: entry.name, code: 'missing-value', cost, cause, fixes: () => [fix] }];
}

function strayPart({ key, costs }: Setting, item: Item): ItemFault {
  const cause = `The colon makes ${quote(item.name?.text ?? '')} a subproperty, and ${key} has none.`;
  const cost = costs?.subproperty ?? 'file';
  if (cost === 'nothing') return warning(item, 'unknown-subproperty', `${cause} dgVoodoo skips it.`);
  return { ...rejection(item, cause, 'unknown-subproperty'), cost };
}

/** In dgVoodoo's order: subproperties, the number of values, then the values themselves. */
function readPooled(reader: Reader, pooled: Pooled, first: Entry | undefined): Value {
  const { setting, values, parts } = pooled;
  const kind = KINDS[setting.type];
  const complete = (fault: ItemFault): Fault => completed(reader, setting, fault);
  const lost = (faults: readonly Fault[]): Value => ({ printed: undefined, entry: undefined, faults });
  const strays = kind.hasParts ? [] : [...parts.values()].map((item) => complete(strayPart(setting, item)));
  if (strays.some(({ cost }) => cost !== 'nothing')) return lost(strays);
  if (values.length === 0 && (parts.size === 0 || !kind.hasParts)) {
    return lost([...strays, ...emptyFaults(reader, setting, first)]);
  }
  const bothForms = setting.type === 'scaleFactor' && parts.size > 0;
  if (values.length > 1 && !kind.list && !bothForms) return lost([...strays, ...surplusFaults(reader, pooled)]);
  const { printed, faults } = kind.read(pooled);
  const spared = setting.costs?.badValue;
  const last = [values.at(-1), ...(kind.hasParts ? parts.values() : [])].reduce((a, b) =>
    a && (!b || a.start > b.start) ? a : b,
  );
  return {
    printed,
    entry: printed === undefined ? undefined : last?.entry,
    faults: [
      ...strays,
      ...faults.map((fault) => complete(spared && isFatal(fault) ? { ...fault, cost: spared } : fault)),
    ],
  };
}

/** The items as they would be if `#` and `//` started comments. */
function withoutFalseComments(entries: readonly Entry[]): Item[] {
  const items = entries.flatMap((entry) => (entry.broken && !entry.brokenByComment ? [] : entry.items));
  return items.flatMap((item) => {
    const mark = item.entry.falseComment?.start ?? Infinity;
    if (item.end <= mark) return item;
    return item.value.start < mark ? { ...item, end: mark, value: slice(item.value, 0, mark - item.value.start) } : [];
  });
}

export function readValue(reader: Reader, setting: Setting, entries: readonly Entry[]): Value {
  const items = itemsOf(entries);
  const first = entries.some(({ broken }) => broken) ? undefined : entries[0];
  const pooled = pool(setting, items, reader.dialect);
  const value = readPooled(reader, pooled, first);
  const commented = entries.filter(({ falseComment, broken }) => falseComment && !broken);
  const brokenByComment = entries.some((entry) => entry.brokenByComment);
  if (commented.length === 0 && !brokenByComment) {
    const mayRepeat = value.faults.length === 0 && (entries.length > 1 || items.length > 1);
    return mayRepeat ? { ...value, faults: idleRepeats(reader, pooled, entries) } : value;
  }
  // The verdict stands, but the words of the would-be comment are not blamed one by one.
  const cost: Cost = value.faults.some(isFatal) ? 'file' : value.printed === undefined ? 'key' : 'nothing';
  const marks = commented.flatMap(({ falseComment, line }) =>
    falseComment ? falseCommentFault(falseComment, line, cost) : [],
  );
  const rest = readPooled(reader, pool(setting, withoutFalseComments(entries), reader.dialect), first).faults;
  // A fix for the value alone could swallow the comment.
  const others = rest.flatMap((fault) =>
    cost === 'file' || brokenByComment || !isFatal(fault) ? { ...fault, fixes: undefined } : [],
  );
  return { ...value, faults: [...marks, ...others] };
}
