// DxWnd has given many bits a new meaning, and converts no file.
import { listOf, type Fix, type Problem } from '../../model/problem';
import { changedWords, writeNumbers } from './edits';
import { flagsNamed, withFlags, WORDS, type FormerBit, type Word, type Words } from './flags';
import { keyNamed } from './keys';
import { blockOf, textOf, type Profile, type Target } from './profile';
import { valueOf } from './syntax';

const RENDERER = keyNamed('renderer');
const LOG_TOPICS = keyNamed('tflagb');
const STAMP = keyNamed('version', 'stamp');
/** The first version that writes `renderer`. */
const RENDERER_SINCE = '2.04.40';
/** The last version known to keep the log topics in `tflag`. */
const ONE_LOG_WORD_UNTIL = '2.05.54';
/** The `renderer` that each old bit stood for. The hybrid renderer is gone. */
const RENDERERS: Readonly<Record<string, number>> = {
  EMULATEBUFFER: 1,
  LOCKEDSURFACE: 2,
  EMULATESURFACE: 3,
  GDIMODE: 5,
};

export interface OldBit extends FormerBit {
  readonly word: Word;
}

const OLD_BITS: readonly OldBit[] = WORDS.flatMap((word) => (word.formerBits ?? []).map((bit) => ({ ...bit, word })));

/** Padded as DxWnd does, so that versions compare as text. */
function stampOf(profile: Profile): string | undefined {
  return /\d\.\d\d\.\d\d/.exec(textOf(profile, blockOf(profile, STAMP), STAMP).slice(0, 40))?.[0];
}

/** The bits that are set and meant something else to the DxWnd that saved the target, as far as we can date it. */
export function oldBitsOf(profile: Profile, target: Target, words: Words): OldBit[] {
  const hasRenderer = target.entries[RENDERER.place] !== undefined;
  if (hasRenderer && target.entries[LOG_TOPICS.place]) return [];
  const stamp = stampOf(profile);
  const beforeRenderer = !hasRenderer && (stamp === undefined || stamp < RENDERER_SINCE);
  if (!beforeRenderer && (stamp === undefined || stamp > ONE_LOG_WORD_UNTIL)) return [];
  return OLD_BITS.filter(
    ({ word, bit, lastSeen }) => (words[word.place] ?? 0) & (1 << bit) && (beforeRenderer || lastSeen > RENDERER_SINCE),
  );
}

export function presentName({ word, bit }: OldBit): string | undefined {
  return word.flags.find(({ mask }) => mask === 1 << bit)?.name;
}

export function withoutOldBits(words: Words, bits: readonly OldBit[]): Words {
  const rest = [...words];
  for (const { word, bit } of bits) rest[word.place] = (rest[word.place] ?? 0) & ~(1 << bit);
  return rest;
}

export function oldBitsMessage(profile: Profile, target: Target, bits: readonly OldBit[]): string {
  const stamp = stampOf(profile);
  const age = stamp
    ? `was exported by DxWnd ${stamp}`
    : `has no renderer${target.suffix}, so it seems older than DxWnd ${RENDERER_SINCE}`;
  const changes = bits.map((bit) => `${bit.name} as ${presentName(bit) ?? 'nothing'}`);
  return `Target ${target.index} ${age}. Today's DxWnd reads its ${listOf(changes, 'and')}.`;
}

function oldBitFixes(profile: Profile, target: Target, words: Words, bits: readonly OldBit[]): Fix[] {
  const moved = flagsNamed(bits.flatMap(({ movedTo }) => movedTo ?? []));
  const converted = changedWords(words, withFlags(withoutOldBits(words, bits), moved));
  const convert = 'Convert the old bits: move those that still exist and clear the rest';
  if (target.entries[RENDERER.place]) return [{ title: convert, edits: writeNumbers(profile, target, converted) }];
  const standard = Number(RENDERER.about.default);
  const renderer = bits.map(({ name }) => RENDERERS[name]).findLast((number) => number !== undefined) ?? standard;
  return [
    { title: convert, edits: writeNumbers(profile, target, [...converted, [RENDERER, renderer]]) },
    {
      title: `Keep today's meaning and add renderer${target.suffix}=${standard}`,
      edits: writeNumbers(profile, target, [[RENDERER, standard]]),
    },
  ];
}

/** One note for all of a target's old bits, on the first word that has one. */
export function oldBitsProblem(
  profile: Profile,
  target: Target,
  words: Words,
  bits: readonly OldBit[],
): Problem | undefined {
  const entry = bits.map(({ word }) => target.entries[word.place]).find((found) => found);
  return (
    entry && {
      span: valueOf(entry),
      severity: 'hint',
      code: 'reused-bits',
      message: oldBitsMessage(profile, target, bits),
      fixes: () => oldBitFixes(profile, target, words, bits),
    }
  );
}
