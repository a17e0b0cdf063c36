import { quote } from '../../model/problem';
import { lowerAscii } from '../../model/text';
import { closest } from '../../values/spelling';
import { fatal, setValue, valueSpan } from './faults';
import type { Vocabulary } from './vocabulary';

const WORDS = ['true', 'false'];
const LOOKALIKES = { true: /^(1|yes|on|enabled?)$/i, false: /^(0|no|off|disabled?)$/i };

/** Reads as .NET's bool.Parse does. */
export function parseBoolean(value: string): string | undefined {
  // Its idea of a blank differs from JavaScript's in these two characters.
  const word = lowerAscii(value.replaceAll('\u0085', ' ').trim());
  return WORDS.includes(word) && !value.includes('\ufeff') ? word : undefined;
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
