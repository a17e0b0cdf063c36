import type { Insertion } from '../../model/format';
import { appendLines } from '../../model/lines';
import { escapeSnippet, type Suggestion } from '../../model/suggestion';
import { slice, type Token } from '../../model/text';
import { typedAt } from '../../values/value-kind';
import { builtInValue, valueInForce } from './evaluation';
import { kindOf } from './kinds';
import { commentedOut, DEFAULT_MEANING, DEFAULT_WORD, type Line } from './line';
import { lineUnder, type Reading } from './reading';
import { settingIn, settingsOf, type Setting } from './schema';

function names(reading: Reading, line: Line, span: Token): Suggestion[] {
  const set = new Set(reading.file.lines.map((other) => (other === line ? undefined : other.setting)));
  const bare = !line.afterEquals;
  return settingsOf(reading.release.name).map((setting) => ({
    label: setting.name,
    kind: 'setting',
    span,
    text: bare ? `${setting.name} = ` : undefined,
    detail: set.has(setting) ? 'already set' : `default ${builtInValue(reading, setting)}`,
    about: setting.description,
    last: set.has(setting),
    continues: bare,
  }));
}

function values(reading: Reading, setting: Setting, afterEquals: Token, offset: number): readonly Suggestion[] {
  // Behind a comma, a plus or a parenthesis, blanks still belong to the value.
  const before = slice(afterEquals, 0, offset - afterEquals.start).text.trimEnd();
  const lead = before.length - before.trimStart().length;
  const typed =
    typedAt(afterEquals, offset) ??
    (/[,+(]$/.test(before) ? slice(afterEquals, lead, offset - afterEquals.start) : undefined);
  if (!typed) return [];
  const offered = kindOf(setting, reading.dialect).complete(typed, offset);
  if (!/^\w*$/.test(typed.text)) return offered;
  return [
    ...offered,
    {
      label: DEFAULT_WORD,
      kind: 'value',
      span: typed,
      detail: builtInValue(reading, setting),
      about: DEFAULT_MEANING,
      last: true,
    },
  ];
}

export function complete(reading: Reading, offset: number): readonly Suggestion[] {
  const line = lineUnder(reading, offset);
  if (!line || offset > line.content.end) return [];
  const { content, afterEquals, setting } = line;
  if (afterEquals && offset >= afterEquals.start) return setting ? values(reading, setting, afterEquals, offset) : [];
  const span = typedAt(afterEquals ? slice(content, 0, afterEquals.start - 1 - content.start) : content, offset);
  return span && /^\w*$/.test(span.text) ? names(reading, line, span) : [];
}

/** Selects the setting's value, on its own line, on its commented-out line or on a new one. */
export function insertion(reading: Reading, topic: string): Insertion | undefined {
  const { file, dialect } = reading;
  const setting = settingIn(topic, dialect.release);
  if (!setting) return undefined;
  const placeholder = (text: string): string => `\${1:${escapeSnippet(text)}}`;
  const existing = file.lines.findLast((line) => line.setting === setting)?.value;
  if (existing) return { span: existing, snippet: placeholder(existing.text) };
  const value = placeholder(valueInForce(reading, setting));
  for (const comment of file.lines) {
    const line = commentedOut(comment, dialect);
    // A comment with another value is the user's note, and stays.
    if (line?.setting !== setting || !line.value || line.printed !== valueInForce(reading, setting)) continue;
    const lead = line.text.slice(0, line.value.start - line.start);
    return { span: { start: comment.content.end, end: line.value.end }, snippet: lead + value };
  }
  const { text, ...span } = appendLines(file.source.text, [`${setting.name} = ${value}`]);
  return { span, snippet: text };
}
