import { listOf, quote } from '../../../model/problem';
import { lowerAscii } from '../../../model/text';
import { wordNamed, type Setting } from '../schema';
import type { Dialect } from '../versions';
import { yesOrNo } from '../../../values/yes-or-no';
import { badValue, evident, failure, gateFault, listedOffers, perhaps, rejection, singleOffers } from './kind';
import { success, usualWords, warning, type Guess, type ItemFault, type Kind, type Offer, type Pooled } from './kind';
import { parseInteger } from './numbers';

const namesOf = (setting: Setting, dialect: Dialect): string[] => usualWords(setting, dialect).map(({ word }) => word);

export const word: Kind = {
  syntax: (setting, dialect) => listOf(namesOf(setting, dialect)),
  read(pooled) {
    const [item] = pooled.values;
    if (!item) return success(undefined);
    const found = wordNamed(pooled.setting, item.value.text);
    if (!found) return failure(badValue(item, word, pooled));
    const gate = gateFault(item, found, pooled.dialect);
    return gate ? failure(gate) : success(found.printed ?? found.word);
  },
  offers: singleOffers,
  mend(text, setting) {
    const found = wordNamed(setting, text.replace(/ +/g, '_'));
    if (found) return evident(found.word);
    // "It can be left unspecified" is sometimes taken literally.
    return /^(unspecified|undefined|none|default)$/.test(text) && setting.default === '' ? evident('') : [];
  },
};

export const boolean: Kind = {
  syntax: () => 'true or false',
  read(pooled) {
    const [item] = pooled.values;
    if (!item) return success(undefined);
    const { text } = item.value;
    const printed = wordNamed(pooled.setting, text)?.word ?? ['false', 'true'][parseInteger(text) ?? -1];
    return printed ? success(printed) : failure(badValue(item, boolean, pooled));
  },
  offers: singleOffers,
  mend(text) {
    const answer = yesOrNo(text);
    return answer === undefined ? [] : evident(String(answer));
  },
};

/** Several values that were run together into one, as in "gdi cursor" or gdi|cursor. */
export function separate(text: string): Guess[] {
  const values = text.split(/[ ,|+]+/).filter(Boolean);
  return values.length > 1 ? evident(values.join(', ')) : [];
}

export function unusedOffers(present: Pooled, offers: readonly Offer[] = listedOffers(present)): Offer[] {
  const used = new Set(present.values.map(({ value }) => lowerAscii(value.text)));
  return offers.filter(({ label }) => !used.has(label));
}

export const flags: Kind = {
  list: true,
  syntax(setting, dialect) {
    const names = namesOf(setting, dialect);
    return names.length > 1 ? `any of ${listOf(names, 'and')}` : `${listOf(names)} or nothing`;
  },
  read(pooled) {
    const { setting, values } = pooled;
    const found = values.map(({ value }) => wordNamed(setting, value.text));
    const faults = values.filter((_, index) => !found[index]).map((item) => badValue(item, flags, pooled));
    const chosen = (setting.words ?? []).filter((known) => found.includes(known));
    return { printed: faults.length > 0 ? undefined : chosen.map(({ printed }) => printed).join(', '), faults };
  },
  offers: (present) => unusedOffers(present),
  mend(text, { words = [] }) {
    if (text === 'all') return evident(words.map((known) => known.word).join(', '));
    return /^(none|off|false|0)$/.test(text) ? evident('') : separate(text);
  },
};

const DEPTHS = ['8', '16', '32'];

/** dgVoodoo's comparison lets any single character pass for 8, and "al" for all. */
function depthOf(text: string): string | undefined {
  if (/^all?$/i.test(text)) return 'all';
  return DEPTHS.includes(text) ? text : text.length === 1 && text < '\x80' ? '8' : undefined;
}

export const bitDepthSet: Kind = {
  list: true,
  syntax: () => 'all, or any of 8, 16 and 32',
  read(pooled) {
    const depths = pooled.values.map(({ value }) => depthOf(value.text));
    const mixed = depths.includes('all') && depths.some((depth) => depth && depth !== 'all');
    const faults = pooled.values.flatMap((item, index): ItemFault[] => {
      const depth = depths[index];
      if (!depth) return [badValue(item, bitDepthSet, pooled)];
      if (depth === 'all' && mixed) return [rejection(item, 'all cannot be combined with single depths.')];
      if (depth !== '8' || item.value.text === '8') return [];
      return [warning(item, 'misread-value', `${quote(item.value.text)} is no depth, and dgVoodoo reads it as 8.`)];
    });
    const chosen = DEPTHS.filter((depth) => depths.includes(depth));
    const printed = chosen.length % DEPTHS.length === 0 ? 'all' : chosen.join(', ');
    return { printed: faults.some(({ cost }) => cost === 'file') ? undefined : printed, faults };
  },
  offers(present) {
    if (present.values.some(({ value }) => depthOf(value.text) === 'all')) return [];
    return unusedOffers(present).filter(({ label }) => label !== 'all' || present.values.length === 0);
  },
  mend(text) {
    const [, depth] = /^(8|16|32) ?-?b(?:its?|pp)$/.exec(text) ?? [];
    return depth ? evident(depth) : text === '24' ? perhaps('32') : separate(text);
  },
};
