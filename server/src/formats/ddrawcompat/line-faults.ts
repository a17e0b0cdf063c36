import { listOf, quote, type Fix } from '../../model/problem';
import { applyEdits, replace, tokenAt, trim } from '../../model/text';
import { closest, isEvident } from '../../values/spelling';
import { changeTo, isError, type Fault } from '../../values/value-kind';
import { commentOut } from './edits';
import type { Dialect } from './kinds';
import { hasError, readLine, type Line } from './line';
import { FOREIGN_KEYS, settingIn, settingsOf, type ForeignKey } from './schema';
import { slipOf } from './slips';

/** Mistakes on one line that one fix will mend. */
const MOST_STEPS = 6;
const LONGEST_MENDED = 1000;

const namesByRelease = new Map<string, readonly string[]>();
let foreignKeys: ReadonlyMap<string, ForeignKey> | undefined;

function namesOf(release: string): readonly string[] {
  const names = namesByRelease.get(release) ?? settingsOf(release).map(({ name }) => name);
  namesByRelease.set(release, names);
  return names;
}

export function foreignKeyOf(name: string): ForeignKey | undefined {
  foreignKeys ??= new Map(FOREIGN_KEYS.flatMap((key) => key.names.map((known) => [known.toLowerCase(), key])));
  return foreignKeys.get(name.toLowerCase());
}

function unknownName({ name }: Line, release: string): Fault {
  const foreign = foreignKeyOf(name.text);
  const matches = foreign ? [] : closest(name.text, namesOf(release)).slice(0, 3);
  const advice = foreign ? ` ${foreign.note}` : matches.length > 0 ? ` Did you mean ${listOf(matches)}?` : '';
  return {
    span: name,
    severity: 'error',
    code: 'unknown-setting',
    message: `${quote(name.text)} is not a setting.${advice}`,
    fixes: () => matches.map((match) => changeTo(name, match, isEvident(name.text, matches))),
  };
}

function shapeFault(line: Line, { release }: Dialect): Fault {
  const { name, value, content } = line;
  if (value && name.text !== '') return unknownName(line, release);
  const fixes = (): Fix[] => [commentOut(line)];
  if (value)
    return {
      span: trim(content),
      severity: 'error',
      code: 'unknown-setting',
      message: 'No name stands before the "=".',
      fixes,
    };
  const message = settingIn(name.text, release)
    ? `${name.text} needs "=" and a value.`
    : 'This is neither a comment nor "Name = value".';
  return { span: name, severity: 'error', code: 'missing-equals', message, fixes };
}

function faultsOfShape(line: Line, dialect: Dialect): readonly Fault[] | undefined {
  const fault = hasError(line) ? (slipOf(line) ?? (line.setting ? undefined : shapeFault(line, dialect))) : undefined;
  return fault && [fault];
}

/** A mended name or separator can bring a bad value to light, so the fix goes on until the line is right. */
function followedThrough(line: Line, fix: Fix, dialect: Dialect, steps = MOST_STEPS): Fix[] {
  if (line.text.length > LONGEST_MENDED) return [fix];
  const edits = fix.edits.map((edit) => ({ ...edit, start: edit.start - line.start, end: edit.end - line.start }));
  const mended = readLine(tokenAt(applyEdits(line.text, edits), line.start), line.number, dialect);
  const next = (faultsOfShape(mended, dialect) ?? mended.faults).find(isError);
  if (!next) {
    const title = steps === MOST_STEPS ? fix.title : `Change to ${trim(mended.content).text}`;
    return [{ ...fix, title, edits: steps === MOST_STEPS ? fix.edits : [replace(line, mended.text)] }];
  }
  if (steps === 1) return [];
  return (next.fixes?.() ?? [])
    .flatMap((step) => followedThrough(mended, { ...step, safe: fix.safe && step.safe }, dialect, steps - 1))
    .map((whole) => ({ ...whole, edits: whole.edits.map(({ text }) => replace(line, text)) }));
}

/** What is wrong with a line, whatever stands around it. */
export function faultsOf(line: Line, dialect: Dialect): readonly Fault[] {
  return (
    faultsOfShape(line, dialect)?.map((fault) => ({
      ...fault,
      fixes: () => (fault.fixes?.() ?? []).flatMap((fix) => followedThrough(line, fix, dialect)),
    })) ?? line.faults
  );
}
