import { listOf, quote } from '../../../model/problem';
import { lookUp, wordNamed, type Range, type Setting } from '../schema';
import type { Item } from '../syntax';
import { hex } from '../versions';
import { badValue, evident, failure, gateFault, perhaps, rejection, singleOffers, success } from './kind';
import { usualWords, warning, type ItemFault, type Kind } from './kind';

export const LARGEST_INTEGER = 0xffffffff;

/** As a signed 32-bit number, which is how dgVoodoo writes it back. */
export function parseInteger(text: string): number | undefined {
  const [, sign, digits] = /^([+-]?)(0x[\da-f]+|0b[01]+|\d+)$/i.exec(text) ?? [];
  const size = Number(digits);
  return size <= LARGEST_INTEGER ? (sign === '-' ? -size : size) | 0 : undefined;
}

function isWithin(range: Range, number: number): boolean {
  return 'oneOf' in range ? range.oneOf.includes(number) : range.min <= number && number <= range.max;
}

export function describeRange(range: Range): string {
  return 'oneOf' in range ? listOf(range.oneOf.map(String)) : `${range.min} to ${range.max}`;
}

export function adviceOn(item: Item, number: number, { key, advice }: Setting): ItemFault[] {
  if (!advice || isWithin(advice, number)) return [];
  const cause = `${key} is meant to be ${describeRange(advice)}. dgVoodoo accepts ${number} and uses it unchecked.`;
  return [warning(item, 'out-of-range', cause)];
}

export const integer: Kind = {
  syntax(setting, dialect) {
    const { limits, unit } = setting;
    const any = unit ? `a whole number (${unit})` : 'a whole number';
    const numbers = !limits
      ? any
      : 'oneOf' in limits
        ? describeRange(limits)
        : `a number from ${describeRange(limits)}`;
    return listOf([...usualWords(setting, dialect).map(({ word }) => word), numbers]);
  },
  read(pooled) {
    const { setting, dialect } = pooled;
    const [item] = pooled.values;
    if (!item) return success(undefined);
    const word = wordNamed(setting, item.value.text);
    const gate = word && gateFault(item, word, dialect);
    if (word) return gate ? failure(gate) : success(word.word);
    const number = parseInteger(item.value.text);
    if (number === undefined) return failure(badValue(item, integer, pooled));
    const { key, limits, wrapsAt, printedAs } = setting;
    if (limits && !isWithin(limits, number)) {
      return failure(rejection(item, `${key} must be ${describeRange(limits)}, not ${number}.`, 'out-of-range'));
    }
    const special = lookUp(printedAs, String(number));
    if (special !== undefined) return success(special);
    const kept = wrapsAt ? (number >>> 0) % wrapsAt : number;
    if (kept === number) return success(setting.hex ? hex(number) : String(number), ...adviceOn(item, number, setting));
    const cause = `${key} starts again from 0 at ${wrapsAt}, so dgVoodoo reads ${number} as ${kept}.`;
    return success(String(kept), warning(item, 'misread-value', cause));
  },
  offers: singleOffers,
  mend(text, { unit = 'x', limits, advice, hex: isHex, default: standard }) {
    if (isHex && /^[\da-f]+h?$/.test(text) && /[a-h]/.test(text)) return evident(`0x${text.replace('h', '')}`);
    const [, digits, fraction, suffix] = /^(-?\d+)([.,]\d+)? ?([a-z%]*)$/.exec(text) ?? [];
    if (digits === undefined || text === '0x') return [];
    const number = Math.round(Number(digits + (fraction?.replace(',', '.') ?? '')));
    const range = limits ?? advice;
    if (range && !isWithin(range, number)) {
      const allowed = 'oneOf' in range ? range.oneOf : [number < range.min ? range.min : range.max];
      return perhaps(...new Set([...allowed.map(isHex ? hex : String), standard]));
    }
    const sameUnit = suffix === '' || unit.toLowerCase().startsWith(suffix ?? '');
    return [{ text: String(number), safe: sameUnit && !/[1-9]/.test(fraction ?? '') }];
  },
};

export const memorySize: Kind = {
  syntax: () => 'a whole number of megabytes, or a size such as 2GB',
  read(pooled) {
    const [item] = pooled.values;
    if (!item) return success(undefined);
    const { text } = item.value;
    if (!/^[ \t]*\d/.test(text)) {
      const cause = `${quote(text)} does not start with a number, so dgVoodoo reads it as 0 MB.`;
      return success('0', warning(item, 'misread-value', cause));
    }
    const [, digits, unit] = /^[ \t]*(\d+)[ \t]*(?:([mg])b?[ \t]*)?$/i.exec(text) ?? [];
    if (!(Number(digits) <= LARGEST_INTEGER)) return failure(badValue(item, memorySize, pooled));
    return success(String((Number(digits) * (unit?.toLowerCase() === 'g' ? 1024 : 1)) | 0));
  },
  offers: singleOffers,
  mend(text, setting) {
    if (/^0x[\da-f]+$/.test(text)) return evident(String(Number(text)));
    const [, amount, unit] = /^\+?(\d+(?:[.,]\d+)?) *([kmg])?i?b?$/.exec(text) ?? [];
    if (amount === undefined) return /^\d/.test(text) ? [] : perhaps(setting.default, '1024');
    if (/^\d+$/.test(amount) && unit !== 'k') return evident(amount + (unit ? `${unit.toUpperCase()}B` : ''));
    const megabytes = Number(amount.replace(',', '.')) * (unit === 'g' ? 1024 : unit === 'k' ? 1 / 1024 : 1);
    // The comma of "1,024" is no decimal point.
    if (/,\d{3}$/.test(amount)) return perhaps(amount.replace(',', ''));
    return [{ text: String(Math.round(megabytes)), safe: Number.isInteger(megabytes) }];
  },
};

const DECIMALS_KEPT = 6;

export const decimal: Kind = {
  syntax: () => 'a number such as 60 or 59.94',
  read(pooled) {
    const [item] = pooled.values;
    if (!item) return success(undefined);
    const { text } = item.value;
    if (/^\.\d+$/.test(text)) {
      return success(
        '0',
        warning(item, 'misread-value', 'Without a digit before the point, dgVoodoo reads this as 0.'),
      );
    }
    const [, digits, fraction = ''] = /^(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
    const whole = Number(digits);
    if (!(whole <= LARGEST_INTEGER)) return failure(badValue(item, decimal, pooled));
    const kept = fraction.slice(0, DECIMALS_KEPT).replace(/0+$/, '');
    return success(kept ? `${whole}.${kept}` : String(whole), ...adviceOn(item, whole, pooled.setting));
  },
  offers: singleOffers,
  mend(text) {
    const [, above, below] = /^(\d+) *\/ *([1-9]\d*)$/.exec(text) ?? [];
    if (below) return evident(String(Number((Number(above) / Number(below)).toFixed(DECIMALS_KEPT))));
    if (/^0x[\da-f]+$/.test(text)) return evident(String(Number(text)));
    const [, whole, mark, fraction] = /^\+?(\d*)(?:([.,])(\d*))? *(?:fps|hz)?$/.exec(text) ?? [];
    if (!whole && !fraction) return [];
    // "30,60" may be two limits.
    const safe = mark !== ',' || /^(9\d+|5)$/.test(fraction ?? '');
    return [{ text: (whole || '0') + (fraction ? `.${fraction}` : ''), safe }];
  },
};
