import { code, type Doc, type Rich } from '../../model/doc';
import type { Hover } from '../../model/format';
import { indexAt } from '../../model/lines';
import { countOf, listOf } from '../../model/problem';
import { touches } from '../../model/text';
import { bitNumbers, byTab, findFlag, flagsIn, labelOf, unnamedBits, type Flag, type Word, type Words } from './flags';
import { findSection } from './keys';
import { dropsDebugWords, expandedText, idleReason, numberMeaning, prefixMeaning } from './meaning';
import { oldBitsOf, presentName } from './old-bits';
import { numberOf, sectionAt, settingAt, textOf, wordsOf, type Profile, type Setting } from './profile';
import { nameOf, splitEscapedLines, valueOf } from './syntax';
import { factsOf, flagDoc, keyFacts, valueTable } from './topics';

const MOST_LINES = 40;

function effectOf({ about: { unread, description = '' } }: Flag): string {
  return unread ? 'Nothing in this version of DxWnd.' : description.replace(/(?<=\.) .*/s, '');
}

function wordDoc(profile: Profile, { entry, key, block, target }: Setting, word: Word, words: Words): Doc {
  const number = numberOf(profile, block, key);
  const flags = byTab(flagsIn(word, number));
  const unnamed = bitNumbers(unnamedBits(word, number)).map(String);
  const old = target ? oldBitsOf(profile, target, words).filter((bit) => bit.word === word) : [];
  return {
    title: `${entry.name}: ${countOf(flags.length, 'flag')} set`,
    paragraphs: [word.description],
    facts: factsOf(
      ['Value', code(`${number} = 0x${(number >>> 0).toString(16).toUpperCase().padStart(8, '0')}`)],
      ['Bits with no name', listOf(unnamed, 'and')],
      [
        'Changed since this was saved',
        old.map((bit) => `${bit.name} is now ${presentName(bit) ?? 'unused'}`).join(', '),
      ],
      [
        'Here',
        word.debugOnly &&
          number !== 0 &&
          dropsDebugWords(profile) &&
          'no effect without debug=1 in [window] of dxwnd.ini',
      ],
    ),
    table: {
      head: ['Tab', 'Label', 'Flag', 'What it does'],
      rows: flags.map((flag) => [flag.about.tab, labelOf(flag), code(flag.name), effectOf(flag)]),
    },
  };
}

function linesParagraphs(profile: Profile, { entry, key, block }: Setting): Rich[] {
  const text = textOf(profile, block, key);
  const lines = splitEscapedLines({ ...valueOf(entry), text }).map((line) => line.text);
  const shown = lines.slice(0, MOST_LINES);
  const rest = lines.length > shown.length ? [`… and ${countOf(lines.length - shown.length, 'more line')}`] : [];
  if (text === '') return [];
  return [key.name === 'notes' ? shown.join('\n') : shown.flatMap((line) => (line ? [code(line), '\n'] : [])), ...rest];
}

function valueParagraphs(profile: Profile, setting: Setting, words: Words): Rich[] {
  const { key, block } = setting;
  if (key.about.type === 'lines') return linesParagraphs(profile, setting);
  if (key.numeric) {
    const meaning = numberMeaning(profile, block, key, words);
    return meaning ? [[code(String(numberOf(profile, block, key))), `: ${meaning}`]] : [];
  }
  const prefix = prefixMeaning(profile, block, key);
  const expanded = expandedText(profile, block, key);
  return [...(prefix ? [prefix] : []), ...(expanded === setting.entry.value ? [] : [['DxWnd reads ', code(expanded)]])];
}

function settingDoc(profile: Profile, setting: Setting): Doc {
  const { entry, key, block, target } = setting;
  const inForce = block.entries[key.place];
  if (inForce && inForce !== entry) {
    const skipped = `DxWnd skips this line and reads line ${inForce.line}.`;
    return { title: entry.name, paragraphs: [skipped, key.about.description] };
  }
  const words = target ? wordsOf(profile, target) : [];
  if (key.word) return wordDoc(profile, setting, key.word, words);
  return {
    title: entry.name,
    paragraphs: [...valueParagraphs(profile, setting, words), key.about.description],
    facts: [...factsOf(['Here', idleReason(key, words)]), ...keyFacts(key)],
    table: key.about.values && valueTable(key),
  };
}

export function hoverAt(profile: Profile, offset: number): Hover | undefined {
  const section = sectionAt(profile, offset);
  if (section?.header && touches(section.header, offset)) {
    const known = findSection(section.name.text);
    return known && { span: section.header, doc: { title: `[${known.name}]`, paragraphs: [known.description] } };
  }
  const setting = settingAt(profile, offset);
  if (setting) return { span: setting.entry, doc: settingDoc(profile, setting) };
  // A flag that was written as a key of its own.
  const entry = section?.entries[indexAt(section.entries, offset)];
  const flag = entry && touches(entry, offset) ? findFlag(entry.name) : undefined;
  return entry && flag && { span: nameOf(entry), doc: flagDoc(flag) };
}
