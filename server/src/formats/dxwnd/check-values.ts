import { quote, type Problem } from '../../model/problem';
import { replace, slice } from '../../model/text';
import { changeTo } from '../../values/value-kind';
import { moveCommentFixes, numberProblem } from './check-numbers';
import { invalidLine } from './check-sections';
import { ansiLength } from './encoding';
import { anyOn } from './flags';
import { keyNamed, PATH, TITLE, type KnownSection } from './keys';
import { wordsOf, type Block, type Profile, type Setting, type Target } from './profile';
import { splitEscapedLines, valueOf } from './syntax';

const REGISTRY = keyNamed('registry');
const CD_AUDIO_DRIVE = keyNamed('cdadrive');
/** No character takes more bytes than this, per UTF-16 unit. */
const MOST_BYTES = 3;

function lengthProblem(profile: Profile, { entry, key }: Setting): Problem | undefined {
  const { maxLength = Infinity } = key.about;
  if (entry.value.length * MOST_BYTES <= maxLength) return undefined;
  const length = ansiLength(profile.asAnsi(entry.value));
  if (length <= maxLength) return undefined;
  const result =
    key === TITLE ? "The rest overwrites the target's launch path in DxWnd's memory" : 'DxWnd cuts off the rest';
  const message = `${key.name} holds ${maxLength} bytes and this has ${length}. ${result}.`;
  return { span: valueOf(entry), severity: 'warning', code: 'value-too-long', message };
}

function driveProblem(profile: Profile, { entry, key, target }: Setting): Problem | undefined {
  const { value } = entry;
  const isAudio = key === CD_AUDIO_DRIVE;
  if (isAudio ? /^([D-Z?]|$)/.test(value) : /^[A-Za-z]/.test(value)) return undefined;
  const { usedWith, default: standard } = key.about;
  const matters = !usedWith || (target !== undefined && anyOn(wordsOf(profile, target), usedWith));
  const span = valueOf(entry);
  const hasWrongCase = /^[d-z]/.test(value);
  return {
    span,
    severity: matters ? 'warning' : 'hint',
    code: 'invalid-value',
    message: isAudio
      ? `${key.name} must start with a capital D to Z. DxWnd ignores ${quote(value)} and looks for a drive itself.`
      : `${key.name} must start with a drive letter. With ${quote(value)} the game finds no such drive.`,
    fixes: () => [changeTo(span, hasWrongCase ? value.toUpperCase() : String(standard), hasWrongCase)],
  };
}

function commentProblem({ source }: Profile, { entry, key }: Setting): Problem | undefined {
  const semicolon = entry.value.search(/[ \t];/);
  if (semicolon < 0 || entry.valueStart !== entry.writtenStart) return undefined;
  const kept = entry.value.slice(0, semicolon).trimEnd();
  // A folder's name may hold a semicolon; the text behind a program's name is surely a remark.
  const evident =
    key !== TITLE && /\.(exe|bat|com)["']?$/i.test(kept.slice(-5)) && !/\\/.test(entry.value.slice(semicolon));
  return {
    span: slice(valueOf(entry), semicolon + 1),
    severity: evident ? 'warning' : 'hint',
    code: 'inline-comment',
    message: `A comment cannot follow a value, so DxWnd takes this as part of the ${key === TITLE ? 'title' : 'path'}.`,
    fixes: () => moveCommentFixes(source.text, entry, entry.valueStart + kept.length, evident),
  };
}

function programProblem({ kind }: Profile, { entry }: Setting): Problem | undefined {
  const value = valueOf(entry);
  const base = { severity: 'warning', code: 'invalid-value' } as const;
  if (kind === 'proxy' && /^[?:]/.test(value.text)) {
    const span = slice(value, 0, 1);
    const message = `A proxy DLL does not know ${quote(span.text)} in a path, so it matches no program and stays off.`;
    return { ...base, span, message, fixes: () => [{ ...changeTo(span, '*'), preferred: true }] };
  }
  const star = value.text.indexOf('*', 1);
  const at = star < 0 ? value.text.indexOf('"') : star;
  if (at < 0) return undefined;
  const cause =
    star < 0 ? 'Quotes are removed only as a pair around the whole value' : 'Only a leading * is a wildcard';
  return { ...base, span: slice(value, at, at + 1), message: `${cause}, so this path matches no program.` };
}

/** A registry key with a part that starts with n, such as `...\nbawin.exe]`. */
function splitKeyProblem({ entry }: Setting): Problem | undefined {
  if (!entry.value.includes('\\n[')) return undefined;
  const lines = splitEscapedLines(valueOf(entry));
  const broken = lines.find(
    ({ text }, at) => text.startsWith('[') && !text.includes(']') && /^[^["]*\]$/.test(lines[at + 1]?.text ?? ''),
  );
  if (!broken) return undefined;
  const span = { start: broken.end, end: broken.end + 2 };
  return {
    span,
    severity: 'information',
    code: 'split-registry-key',
    message: 'DxWnd takes this \\n for a line break, which cuts the name of the registry key in two.',
    fixes: () => [{ title: 'Change to \\N', edits: [replace(span, '\\N')], preferred: true }],
  };
}

function problemOf(profile: Profile, setting: Setting): Problem | undefined {
  const { entry, key } = setting;
  if (!entry.hasEquals) return invalidLine(entry);
  if (key.numeric) return entry.value === '' ? undefined : numberProblem(profile, setting);
  const { type } = key.about;
  if (type === 'drive') return driveProblem(profile, setting);
  if (entry.value === '') return undefined;
  return (
    lengthProblem(profile, setting) ??
    (type === 'path' || key === TITLE ? commentProblem(profile, setting) : undefined) ??
    (key === PATH ? programProblem(profile, setting) : key === REGISTRY ? splitKeyProblem(setting) : undefined)
  );
}

/** The values of a block's lines that are in force. Targets share `soundNumbers`, as most of theirs are the same. */
export function checkValues(
  profile: Profile,
  { keys }: KnownSection,
  block: Block,
  target: Target | undefined,
  problems: Problem[],
  soundNumbers: string[] = [],
): void {
  keys.forEach((key) => {
    const entry = block.entries[key.place];
    if (!entry || (entry.hasEquals && entry.value === soundNumbers[key.place])) return;
    const problem = problemOf(profile, { entry, key, block, target });
    if (problem) problems.push(problem);
    else if (key.numeric) soundNumbers[key.place] = entry.value;
  });
}
