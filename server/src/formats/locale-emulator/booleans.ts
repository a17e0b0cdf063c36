import { quote } from '../../model/problem';
import { closest } from '../../values/spelling';
import { fatal, setValue, valueSpan } from './faults';
import type { Vocabulary } from './vocabulary';

const WORDS = ['true', 'false'];
const LOOKALIKES = { true: /^(1|yes|on|enabled?)$/i, false: /^(0|no|off|disabled?)$/i };

/** Reads as .NET's bool.Parse does. */
export function parseBoolean(value: string): string | undefined {
  return /^\p{White_Space}*([A-Za-z]{4,5})\p{White_Space}*$/u
    .exec(value)?.[1]
    ?.toLowerCase()
    .match(/^(true|false)$/)?.[0];
}

export const booleans: Vocabulary = {
  syntax: 'true or false',
  choices: () => WORDS.map((label) => ({ label })),
  check(item, value) {
    if (parseBoolean(value)) return undefined;
    const cause = `${item.name.text} must be true or false, not ${value === '' ? 'empty' : quote(value)}.`;
    return fatal(valueSpan(item), 'invalid-value', cause, () => {
      const meant =
        Object.entries(LOOKALIKES).find(([, like]) => like.test(value.trim()))?.[0] ?? closest(value, WORDS)[0];
      return meant ? [setValue(item, meant, true)] : WORDS.map((word) => setValue(item, word, false));
    });
  },
};
