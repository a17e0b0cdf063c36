import type { Hint } from '../../model/format';
import { indexAt } from '../../model/lines';
import type { Span } from '../../model/text';
import { bitNumbers, byTab, flagsIn, labelOf, namesOf, unnamedBits } from './flags';
import { remarkOf } from './meaning';
import { numberOf, settingOf, wordsOf, type Profile, type Setting } from './profile';

function hintOf(profile: Profile, { entry, key, block, target }: Setting): Hint | undefined {
  if (!key.numeric || block.entries[key.place] !== entry) return undefined;
  const number = numberOf(profile, block, key);
  if (!key.word) {
    const label = remarkOf(profile, block, key, target && key.about.usedWith ? wordsOf(profile, target) : []);
    return label ? { offset: entry.end, label } : undefined;
  }
  if (number === 0) return undefined;
  const flags = byTab(flagsIn(key.word, number));
  const unnamed = bitNumbers(unnamedBits(key.word, number)).map((bit) => `bit ${bit}`);
  return {
    offset: entry.end,
    label: [...namesOf(flags), ...unnamed].join(', '),
    tooltip: flags.map((flag) => `${flag.name} (${flag.about.tab}: ${labelOf(flag)})`).join('\n') || undefined,
  };
}

export function hintsIn(profile: Profile, { start, end }: Span): Hint[] {
  return [...profile.open.values()].flatMap(({ section }) =>
    section.entries.slice(indexAt(section.entries, start), indexAt(section.entries, end) + 1).flatMap((entry) => {
      const setting = settingOf(profile, section, entry);
      return (setting && hintOf(profile, setting)) ?? [];
    }),
  );
}
