import type { Insertion } from '../../model/format';
import type { Fix } from '../../model/problem';
import { escapeSnippet } from '../../model/suggestion';
import type { Edit } from '../../model/text';
import { entryAt, isVersionLine } from './conf';
import { modernized } from './convert';
import type { Evaluation } from './evaluation';
import { KINDS } from './kinds/kinds';
import { pool } from './pool';
import type { Reading } from './reading';
import { additionAtTop, assignment, setValue } from './rewrite';
import { settingNamed, type Setting } from './schema';
import { FILE_NAME } from './search-path';
import type { Entry } from './syntax';
import { formatOf, hex, knowsSetting } from './versions';

function fileActions({ source, search, context: { files } }: Evaluation, { conf, dialect, convert }: Reading): Fix[] {
  const newest = formatOf(dialect.release) ?? dialect.version;
  const actions: Fix[] = [];
  if (conf.versionLines.length === 0) {
    actions.push({ title: `Add Version = ${hex(newest)}`, edits: [additionAtTop(conf, `Version = ${hex(newest)}`)] });
  } else if (dialect.version < newest) actions.push(convert(newest));
  const folder = source.path && files.paths.dirname(source.path);
  if (search.role === 'preset' && folder && !files.find(folder, FILE_NAME)) {
    const to = files.paths.join(folder, FILE_NAME);
    actions.push({ title: `Put to use as ${FILE_NAME}`, edits: [], file: { kind: 'copy', to } });
  }
  return actions;
}

function settingActions({ conf, dialect, values }: Reading, setting: Setting, entry: Entry): Fix[] {
  const printed = values.get(setting)?.printed;
  if (printed === undefined || setting.inert || conf.pools.get(setting)?.length !== 1) return [];
  const set = (title: string, value: string): Fix => ({ title, edits: [setValue(conf, entry, value)] });
  const actions: Fix[] = [];
  const opposite = String(printed !== 'true');
  if (setting.type === 'boolean') actions.push(set(`Set to ${opposite}`, opposite));
  else if (printed !== setting.default) {
    const older = setting.words?.find((word) => word.printed === setting.default)?.word;
    const hasNewName = KINDS[setting.type]
      .offers(pool(setting, [], dialect))
      .some(({ label }) => label === setting.default);
    actions.push(set('Reset to the default', older && !hasNewName ? older : setting.default));
  }
  const edits = setting.until ? undefined : modernized(conf, setting, entry, dialect);
  if (edits) actions.push({ title: `Replace with ${setting.successor?.key ?? ''}`, edits });
  return actions;
}

export function actions(evaluation: Evaluation, reading: Reading, offset: number): Fix[] {
  const { conf } = reading;
  const entry = entryAt(conf, offset);
  const setting = entry && conf.settings.get(entry);
  const onTop = offset <= (conf.lines[0]?.end ?? 0);
  return [
    ...(setting ? settingActions(reading, setting, entry) : []),
    ...(onTop || (entry && isVersionLine(entry)) ? fileActions(evaluation, reading) : []),
  ];
}

/** Stands for the placeholder while an edit is made. */
const SLOT = '\0';

function withPlaceholder({ start, end, text }: Edit, placeholder: string): Insertion {
  return { span: { start, end }, snippet: text.split(SLOT).map(escapeSnippet).join(placeholder) };
}

/** The value that is there, or else the default, comes first, so accepting the snippet as it is changes nothing. */
function placeholderOf(current: string, choices: readonly string[]): string {
  const all = [...new Set([current, ...choices])];
  if (all.length < 2 || all.some((choice) => /[,|\\$}]|^$/.test(choice))) return `\${1:${escapeSnippet(current)}}`;
  return `\${1|${all.join(',')}|}`;
}

export function insertion({ conf, dialect }: Reading, topic: string): Insertion | undefined {
  if (topic.toLowerCase() === 'version') {
    const [line] = conf.versionLines;
    const edit = line ? setValue(conf, line, SLOT) : additionAtTop(conf, `Version = ${SLOT}`);
    return withPlaceholder(edit, placeholderOf(line?.value.text || hex(dialect.version), []));
  }
  const setting = settingNamed(topic);
  if (!setting || !knowsSetting(dialect, setting)) return undefined;
  const offers = KINDS[setting.type].offers(pool(setting, [], dialect));
  const choices = offers.flatMap(({ label, snippet }) => (snippet ? [] : label));
  const current =
    conf.pools.get(setting)?.[0]?.value.text || (choices.includes(setting.default) ? setting.default : choices[0]);
  return withPlaceholder(assignment(conf, setting, SLOT), placeholderOf(current ?? setting.default, choices));
}
