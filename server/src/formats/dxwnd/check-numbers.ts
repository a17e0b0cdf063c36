import { lineEndOf } from '../../model/lines';
import { quote, type Fix, type Problem } from '../../model/problem';
import { insert, replace } from '../../model/text';
import { changeTo } from '../../values/value-kind';
import { yesOrNo } from '../../values/yes-or-no';
import { changedWords, writeNumbers } from './edits';
import { findFlag, withFlags, type Flag } from './flags';
import { allowedNumbers, isAllowed, namedNumbers } from './keys';
import { NO_DIRECTX, PROXY_VERSION_SHIFT, shiftedByProxy } from './meaning';
import { numberOf, wordsOf, type Profile, type Setting } from './profile';
import { plainInteger, readInteger, valueOf, type Entry } from './syntax';

const LONGEST_GUESSED = 1000;
const MOST_CHOICES = 10;

/** `from` is where the blanks before the comment start. */
export function moveCommentFixes(text: string, entry: Entry, from: number, safe: boolean): Fix[] {
  if (entry.valueStart !== entry.writtenStart) return [];
  const remark = { start: from, end: entry.end };
  const above = insert(entry.start, text.slice(from, entry.end).trim().replace(/^\/\//, ';') + lineEndOf(text));
  return [{ title: 'Move the comment to a line of its own', edits: [above, replace(remark, '')], safe }];
}

function wholeInteger(text: string): number | undefined {
  const { number, written, length } = readInteger(text.replace(/^([+-]?0)[XOB]/, (prefix) => prefix.toLowerCase()));
  return length > 0 && length === text.length && written >= -(2n ** 31n) && written < 2n ** 32n ? number : undefined;
}

/** `16|8` and `WINDOWIZE, NOBANNER`, with each flag put into its own word. */
function flagListFixes(profile: Profile, { entry, key, target }: Setting): Fix[] {
  const parts = entry.value.split(entry.value.match(/[A-Za-z]{3}/) ? /[\s|+,]+/ : /\s*\|\s*/);
  const flags: Flag[] = [];
  let bits = 0;
  for (const part of parts) {
    const [flag, number] = [findFlag(part), wholeInteger(part)];
    if (flag) flags.push(flag);
    else if (number === undefined) return [];
    bits |= number ?? 0;
  }
  if (!target) return [];
  const before = wordsOf(profile, target);
  const after = withFlags(before.with(key.place, bits), flags);
  const others = changedWords(before, after).filter(([other]) => other !== key);
  const number = String(after[key.place]);
  const title = others.length > 0 ? 'Write each flag into its own word' : `Change to ${number}`;
  const edits = [replace(valueOf(entry), number), ...writeNumbers(profile, target, others)];
  return [{ title, edits, preferred: true, safe: others.length === 0 }];
}

function namedNumberFix(entry: Entry, [number, name]: readonly [number, string], preferred = false): Fix {
  return { title: `Change to ${number} (${name})`, edits: [replace(valueOf(entry), String(number))], preferred };
}

function meantNumberFixes(profile: Profile, setting: Setting): Fix[] {
  const { entry, key } = setting;
  if (entry.value.length > LONGEST_GUESSED) return [];
  if (key.word) return flagListFixes(profile, setting);
  const number = wholeInteger(entry.value);
  if (number !== undefined) return [changeTo(valueOf(entry), String(number), true)];
  const typed = entry.value.toLowerCase();
  const answer = key.about.type === 'boolean' ? yesOrNo(typed) : undefined;
  if (answer !== undefined) return [changeTo(valueOf(entry), String(Number(answer)), true)];
  const bare = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  const matches = namedNumbers(key).filter(([, name]) => bare(typed).length > 1 && bare(name).includes(bare(typed)));
  const exact = matches.filter(([, name]) => bare(name) === bare(typed));
  const best = exact.length > 0 ? exact : matches.slice(0, MOST_CHOICES);
  return best.map((match) => namedNumberFix(entry, match, best.length === 1));
}

function spellingProblem(profile: Profile, setting: Setting): Problem | undefined {
  const { entry, key } = setting;
  const { number, written, length } = readInteger(entry.value);
  const span = valueOf(entry);
  const rest = entry.value.slice(length);
  if (/^\s*([;#]|\/\/)/.test(rest)) {
    const from = entry.valueStart + length;
    return {
      span: { start: span.end - rest.trimStart().length, end: span.end },
      severity: 'warning',
      code: 'inline-comment',
      message: `A comment cannot follow a value. DxWnd reads ${number} here and drops the rest when it saves.`,
      fixes: () => moveCommentFixes(profile.source.text, entry, from, length > 0),
    };
  }
  if (rest.trim() !== '' || length === 0) {
    const cause = length === 0 ? 'is not a number' : `stops being a number at ${quote(rest)}`;
    const message = `${quote(entry.value)} ${cause}, so DxWnd reads ${number}.`;
    return {
      span,
      severity: 'warning',
      code: 'invalid-value',
      message,
      fixes: () => meantNumberFixes(profile, setting),
    };
  }
  if (written < -(2n ** 31n) || written >= 2n ** 32n) {
    const message = `${written} does not fit in 32 bits, so DxWnd reads ${number}.`;
    return { span, severity: 'warning', code: 'out-of-range', message };
  }
  if (!key.word || (/^[+-]?\d+$/.test(entry.value) && written === BigInt(number))) return undefined;
  return {
    span,
    severity: 'hint',
    code: 'number-form',
    message: `Wine reads this as ${number}, but only signed decimal is certain to work on Windows too.`,
    fixes: () => [changeTo(span, String(number), true)],
  };
}

function rangeProblem(profile: Profile, { entry, key, block }: Setting, written: number): Problem | undefined {
  const stored = numberOf(profile, block, key);
  const used = shiftedByProxy(profile, key, stored);
  if (stored === written && used === stored && isAllowed(key, used)) return undefined;
  const span = valueOf(entry);
  const { values, otherwise = 'uses it unchecked' } = key.about;
  if (stored !== written) {
    const message = `DxWnd keeps ${key.name} in 16 bits, -32768 to 32767, so ${written} becomes ${stored}.`;
    return { span, severity: 'warning', code: 'out-of-range', message };
  }
  if (used !== stored) {
    if (used < NO_DIRECTX) return undefined;
    const message = `A proxy DLL adds ${PROXY_VERSION_SHIFT} to a ver above 1, so ${stored} makes it hook no DirectX at all.`;
    const fixes = (): Fix[] => [namedNumberFix(entry, [0, 'Automatic'], true)];
    return { span, severity: 'warning', code: 'invalid-value', message, fixes };
  }
  const choices = values ? namedNumbers(key) : [];
  return {
    span,
    severity: 'warning',
    code: values ? 'invalid-value' : 'out-of-range',
    message: `${key.name} must be ${allowedNumbers(key)}. With ${stored}, DxWnd ${otherwise}.`,
    fixes: () => (choices.length > MOST_CHOICES ? [] : choices.map((choice) => namedNumberFix(entry, choice))),
  };
}

/** The problem of a numeric value that is not empty. */
export function numberProblem(profile: Profile, setting: Setting): Problem | undefined {
  const { entry, key } = setting;
  const plain = plainInteger(entry.value);
  const misspelt = plain === undefined ? spellingProblem(profile, setting) : undefined;
  if (misspelt || key.word) return misspelt;
  return rangeProblem(profile, setting, plain ?? readInteger(entry.value).number);
}
