import { quote } from '../../model/problem';
import { lowerAscii } from '../../model/text';
import { closest } from '../../values/spelling';
import { yesOrNo } from '../../values/yes-or-no';
import { fatal, setValue, valueSpan } from './faults';
import type { Vocabulary } from './vocabulary';

const WORDS = ['true', 'false'];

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
      const meant = yesOrNo(value.trim())?.toString() ?? closest(value, WORDS)[0];
      return meant ? [setValue(item, meant, true)] : WORDS.map((word) => setValue(item, word, false));
    });
  },
};
