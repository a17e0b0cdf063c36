import { quote, type Fix } from '../../model/problem';
import { indexAt } from '../../model/lines';
import { lowerAscii, replace, type Token } from '../../model/text';
import { itemRemoval, itemTokens } from '../../values/list';
import { changeTo, isError, type Fault } from '../../values/value-kind';
import { lastLineFor, listWith, removeLine } from './edits';
import { readValue, type Line } from './line';
import type { Reading } from './reading';
import { isAtLeast, isIn, releaseAfter, RELEASES, REPLACEMENTS, settingIn, settingNamed } from './schema';
import type { Replacement, Setting } from './schema';

const CODE = 'other-release';
const REMOVED = 'removed in';
/** Each costs a reading by every release. */
const MOST_EXAMINED = 20;

function replacementFor(setting: Setting, value: Token | undefined): Replacement | undefined {
  return REPLACEMENTS.find(
    (known) => known.setting === setting.name && known.value.toLowerCase() === lowerAscii(value?.text ?? ''),
  );
}

/** "was added in 0.7.0; you have 0.6.0", given the releases that have the thing. */
function changeIn(having: readonly string[], { release }: Reading): string | undefined {
  const later = having.find((known) => isAtLeast(known, release.name));
  const removal = having.length > 0 ? releaseAfter(having.at(-1) ?? '') : undefined;
  const change = later ? `added in ${later}` : removal && `${REMOVED} ${removal}`;
  return change && `was ${change}; you have ${release.name}.`;
}

/** Whether the fault is about something that only earlier releases have. */
export function isRetired({ code, message }: Fault): boolean {
  return code === CODE && message.includes(` was ${REMOVED} `);
}

const migratable = new WeakMap<Reading, readonly Line[]>();

/** Of each retired setting the last line, which is the one that counted, if it has a successor. In file order. */
function linesToMigrate(reading: Reading): readonly Line[] {
  const known = migratable.get(reading);
  if (known) return known;
  const last = new Map<Setting, Line>();
  for (const line of reading.file.lines) {
    const retired = line.value && !line.setting && settingNamed(line.name.text);
    if (retired) last.set(retired, line);
  }
  const lines = [...last].flatMap(([setting, line]) => (replacementFor(setting, line.value)?.by ? [line] : []));
  migratable.set(
    reading,
    lines.sort((a, b) => a.start - b.start),
  );
  return lines;
}

function settingMigration(reading: Reading, line: Line, { by, exact }: Replacement): Fix {
  const successor = by && settingIn(by.setting, reading.release.name);
  const lines = linesToMigrate(reading);
  if (!by || !successor || !lines.includes(line)) {
    return { title: 'Remove the line', edits: [removeLine(reading, line)], preferred: true };
  }
  const value = listWith(reading, successor, by.value);
  const existing = lastLineFor(reading, successor);
  const edits = existing
    ? [replace(existing.value, value), removeLine(reading, line)]
    : [replace(line.name, successor.name), replace(line.value ?? line.name, value)];
  // Fix-all takes them one at a time, since each would start a list of its own.
  return {
    title: `Replace with ${by.value} in ${successor.name}`,
    edits,
    preferred: true,
    safe: exact && line === lines[0],
  };
}

/** For a name that the installed release does not know. */
export function settingOfOtherRelease(reading: Reading, line: Line): Fault | undefined {
  const setting = line.value && settingNamed(line.name.text);
  if (!setting) return undefined;
  const having = RELEASES.filter((release) => isIn(setting, release));
  const replacement = replacementFor(setting, line.value);
  return {
    span: line.name,
    severity: 'error',
    code: CODE,
    message: [setting.name, changeIn(having, reading), replacement?.note].filter(Boolean).join(' '),
    fixes: () => (replacement ? [settingMigration(reading, line, replacement)] : []),
  };
}

function valueMigration(value: Token, subject: Token, { by, exact }: Replacement): Fix {
  return by
    ? { ...changeTo(subject, by.value, exact), preferred: true }
    : itemRemoval(value, subject, `Remove ${subject.text}`);
}

/** The usual fault, which no release accepts. */
function isUnknownWord({ values, forms, list }: Setting, { text }: Token): boolean {
  return !forms && !list && !text.includes('(') && !values.some(({ name }) => name === lowerAscii(text));
}

/** Rewords the errors in values that another release accepts. */
export function withReleaseHistory(
  reading: Reading,
  { setting, value }: Line,
  faults: readonly Fault[],
): readonly Fault[] {
  if (!setting || !value?.text || !faults.some(isError)) return faults;
  const subjects = setting.list ? itemTokens(value) : [value];
  return faults.map((fault, index) => {
    const subject = subjects[indexAt(subjects, fault.span.start)];
    if (!subject?.text || index >= MOST_EXAMINED || !['invalid-value', 'parameter-not-allowed'].includes(fault.code))
      return fault;
    if (isUnknownWord(setting, subject)) return fault;
    const having = RELEASES.filter((release) => {
      if (!isIn(setting, release)) return false;
      const { faults: there } = readValue(setting, subject, { ...reading.dialect, release });
      return there.every(({ code }) => code === 'preset-not-found');
    });
    const history = having.includes(reading.release.name) ? undefined : changeIn(having, reading);
    if (!history) return fault;
    const replacement = replacementFor(setting, subject);
    const whole = fault.code === 'invalid-value';
    return {
      ...fault,
      code: CODE,
      message: [whole ? quote(subject.text) : 'This parameter', history, replacement?.note].filter(Boolean).join(' '),
      fixes: () =>
        replacement
          ? [valueMigration(value, subject, replacement)]
          : (fault.fixes?.() ?? []).map((fix) => ({ ...fix, safe: false })),
    };
  });
}
