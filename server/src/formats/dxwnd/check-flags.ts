import { listOf, type Problem } from '../../model/problem';
import type { Span } from '../../model/text';
import { changeFlags, clearFlagFix, setFlagFix, writeNumbers } from './edits';
import { anyOn, bitNumbers, FLAGS, flagsNamed, GROUPS, isOn, namesOf, unnamedBits } from './flags';
import type { Flag, Group, Words } from './flags';
import { keyNamed, PATH } from './keys';
import { oldBitsOf, oldBitsProblem, withoutOldBits } from './old-bits';
import { numberOf, WORD_KEYS, wordsOf, type Profile, type Target } from './profile';
import { nameOf, valueOf } from './syntax';

const CODE_PAGE = keyNamed('codepage');
const HOOK_WORD = keyNamed('flagh');
/** Working profiles break the other dependencies too often to mention them. */
const DEPENDENT = FLAGS.filter(({ about }) => about.needs && !about.oftenAlone);

/** One target under examination. */
interface Subject {
  readonly profile: Profile;
  readonly target: Target;
  readonly words: Words;
}

/** The value of the last of the flags' words. A proxy DLL's default has no line, and is nothing to report. */
function spanOf({ target }: Subject, flags: readonly Flag[]): Span | undefined {
  const entry = flags.map(({ word }) => target.entries[word]).findLast((found) => found);
  return entry && valueOf(entry);
}

function missingFlag(subject: Subject, flag: Flag, needed: readonly Flag[], result: string): Problem | undefined {
  const { profile, target } = subject;
  const span = spanOf(subject, [flag]);
  return (
    span && {
      span,
      severity: 'hint',
      code: 'missing-flag',
      message: `${flag.name} is set without ${listOf(namesOf(needed))}, so ${result}.`,
      fixes: () => [...needed.map((other) => setFlagFix(profile, target, other)), clearFlagFix(profile, target, flag)],
    }
  );
}

function groupProblem(subject: Subject, { label, flags, choices }: Group): Problem | undefined {
  const { profile, target, words } = subject;
  const first = flags.find((flag) => isOn(words, flag));
  if (!first) return undefined;
  const on = flags.filter((flag) => isOn(words, flag));
  const wider = choices.filter((choice) => on.every((flag) => choice.flags.includes(flag)));
  if (wider.some((choice) => choice.flags.length === on.length)) return undefined;
  const lacking = wider[0]?.flags.filter((flag) => !on.includes(flag));
  if (lacking) return missingFlag(subject, first, lacking, `it is only half of a choice for "${label}"`);
  const span = spanOf(subject, on);
  return (
    span && {
      span,
      severity: 'warning',
      code: 'conflicting-flags',
      message: `${listOf(namesOf(on), 'and')} are different choices for "${label}". DxWnd's dialog shows only one, which need not be the one that acts.`,
      fixes: () =>
        choices
          .filter((choice) => choice.flags.length > 0 && choice.flags.every((flag) => on.includes(flag)))
          .map((choice) => ({
            title: `Keep only ${listOf(namesOf(choice.flags), 'and')}`,
            edits: changeFlags(profile, target, choice.flags, on),
          })),
    }
  );
}

function checkUnnamedBits({ profile, target, words }: Subject, meant: Words, problems: Problem[]): void {
  for (const key of WORD_KEYS) {
    const number = meant[key.place];
    const bits = number && key.word && unnamedBits(key.word, number);
    const entry = target.entries[key.place];
    if (!bits || !entry) continue;
    const numbers = bitNumbers(bits).map(String);
    const [noun, them] = numbers.length > 1 ? ['bits', 'them'] : ['bit', 'it'];
    const cleared = (words[key.place] ?? 0) & ~bits;
    problems.push({
      span: valueOf(entry),
      severity: 'hint',
      code: 'unnamed-bits',
      message: `DxWnd has no option for ${noun} ${listOf(numbers, 'and')} of ${key.name}, and its dialog drops ${them}.`,
      fixes: () => [{ title: `Clear the unnamed ${noun}`, edits: writeNumbers(profile, target, [[key, cleared]]) }],
    });
  }
}

function switchProblems({ profile, target, words }: Subject): Problem[] {
  const problems: Problem[] = [];
  const fixesFor = (name: string) => () =>
    flagsNamed([name]).map((flag) => ({ ...setFlagFix(profile, target, flag), preferred: true }));
  const codePage = target.entries[CODE_PAGE.place];
  if (codePage && numberOf(profile, target, CODE_PAGE) !== 0 && !anyOn(words, ['CUSTOMLOCALE'])) {
    problems.push({
      span: valueOf(codePage),
      severity: 'warning',
      code: 'locale-off',
      message: `A code page takes effect only with CUSTOMLOCALE, which is not set in flagp${target.suffix}. The game keeps the system's code page.`,
      fixes: fixesFor('CUSTOMLOCALE'),
    });
  }
  const anchor = target.entries[HOOK_WORD.place] ?? target.entries[PATH.place];
  if (anchor && !anyOn(words, ['HOOKENABLED'])) {
    problems.push({
      span: nameOf(anchor),
      severity: 'hint',
      code: 'target-disabled',
      message: `HOOKENABLED is not set in flagh${target.suffix}, so DxWnd leaves this game alone.`,
      fixes: fixesFor('HOOKENABLED'),
    });
  }
  return problems;
}

/** How the flags of a loaded target go together. */
export function checkFlags(profile: Profile, target: Target, problems: Problem[]): void {
  const report = (problem: Problem | undefined): unknown => problem && problems.push(problem);
  const words = wordsOf(profile, target);
  const subject = { profile, target, words };
  const oldBits = oldBitsOf(profile, target, words);
  // The note on old bits is all there is to say about them.
  const meant = oldBits.length > 0 ? withoutOldBits(words, oldBits) : words;
  report(oldBitsProblem(profile, target, words, oldBits));
  checkUnnamedBits(subject, meant, problems);
  for (const group of GROUPS) report(groupProblem(subject, group));
  for (const flag of DEPENDENT) {
    if (!isOn(meant, flag)) continue;
    for (const needed of flag.about.needs ?? []) {
      if (!anyOn(words, needed)) report(missingFlag(subject, flag, flagsNamed(needed), 'it may do nothing'));
    }
  }
  switchProblems(subject).forEach(report);
}
