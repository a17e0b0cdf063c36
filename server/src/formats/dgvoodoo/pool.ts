import { lowerAscii } from '../../model/text';
import type { Outcome, Pooled } from './kinds/kind';
import { KINDS } from './kinds/kinds';
import type { Setting } from './schema';
import type { Entry, Item } from './syntax';
import type { Dialect } from './versions';

/** Values with the same spelling count once, whatever their letter case and quotes. */
export function distinctValues(items: readonly Item[]): Item[] {
  const values = items.filter(({ name }) => !name);
  if (values.length < 2) return values;
  const seen = new Set<string>();
  return values.filter(({ value }) => seen.size < seen.add(lowerAscii(value.text)).size);
}

export function pool(setting: Setting, items: readonly Item[], dialect: Dialect): Pooled {
  const parts = new Map<string, Item>();
  for (const item of items) if (item.name) parts.set(lowerAscii(item.name.text), item);
  return { setting, dialect, values: distinctValues(items), parts };
}

export function itemsOf(entries: readonly Entry[]): Item[] {
  return entries.flatMap(({ items, broken }) => (broken ? [] : items));
}

/** How one value would be read if it stood alone. */
export function readAlone(setting: Setting, item: Item, dialect: Dialect): Outcome {
  return KINDS[setting.type].read(pool(setting, [item], dialect));
}
