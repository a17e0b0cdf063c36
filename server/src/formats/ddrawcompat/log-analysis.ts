import { isUnreadable, type Source } from '../../model/files';
import type { Analysis, Context, Link } from '../../model/format';
import { lineAt } from '../../model/lines';
import { shorten, type Fix, type Problem } from '../../model/problem';
import { overlaps, touches, type Place, type Span } from '../../model/text';
import { effectiveOf } from './effective';
import { evaluate, originOf, placeOf, valueInForce, winnerOf, type Evaluation } from './evaluation';
import { nameDoc } from './hover';
import { readLog, type Log, type LogRow } from './log';
import { exeNamedBy } from './names';
import { releaseFor } from './release';
import { settingIn } from './schema';
import { gameAt, gameFolderOf } from './site';

/** The paths in a log may be another machine's, so links lead to the files beside it. */
function placeIn({ layers }: Evaluation, layer: string, line?: number): Place | undefined {
  const found = layers.find((each) => each.layer === layer);
  return found && !isUnreadable(found.file) ? { path: found.path, line } : undefined;
}

/** Writes to DDrawCompat.ini, unless a later file would override that. */
function setFixes(evaluation: Evaluation, { name, value }: LogRow): Fix[] {
  const setting = settingIn(name.text, evaluation.release.name);
  const deciding = setting && winnerOf(evaluation, setting)?.layer;
  const target = evaluation.layers.find(
    ({ layer }) => layer === (deciding === 'process' || deciding === 'overlay' ? deciding : 'directory'),
  );
  if (!setting || !target || target.unknown || value.text === '') return [];
  const title = `Set this in ${evaluation.context.files.paths.basename(target.path)}`;
  return [
    {
      title,
      edits: [],
      file: { kind: 'append', path: target.path, lines: [`${setting.name} = ${value.text}`] },
      preferred: true,
    },
  ];
}

function differingRow(evaluation: Evaluation, row: LogRow): Problem[] {
  const setting = settingIn(row.name.text, evaluation.release.name);
  if (!setting || row.value.text === '' || valueInForce(evaluation, setting) === row.value.text) return [];
  const message = `The files now give ${shorten(valueInForce(evaluation, setting))} (${originOf(evaluation, setting)}). Changing the log changes nothing.`;
  return [
    { span: row.value, severity: 'information', code: 'log-differs', message, fixes: () => setFixes(evaluation, row) },
  ];
}

function loggedErrors(evaluation: Evaluation, log: Log): Problem[] {
  return log.errors.map(({ layer, line, text }) => {
    const place = placeIn(evaluation, layer, line);
    return {
      span: text,
      severity: 'warning',
      code: 'logged-error',
      message: `At its last start, DDrawCompat found a fault on line ${line} of the ${layer} file.`,
      related: place ? [{ ...place, message: 'The line' }] : [],
    };
  });
}

function linksOf(evaluation: Evaluation, { files, errors, rows }: Log): Link[] {
  const link = (span: Span, place: Place | undefined): Link[] => (place ? [{ ...place, span }] : []);
  return [
    ...files.flatMap(({ layer, path }) => link(path, placeIn(evaluation, layer))),
    ...errors.flatMap(({ layer, line, label }) => link(label, placeIn(evaluation, layer, line))),
    ...rows.flatMap(({ name }) => {
      const winner = evaluation.history.get(name.text)?.at(-1);
      return link(name, winner && placeOf(winner));
    }),
  ];
}

function onLine<T extends { readonly span: Span }>(items: readonly T[], text: string, offset: number): T | undefined {
  const line = lineAt(text, offset);
  return items.find(({ span }) => overlaps(span, line));
}

export function analyzeLog(source: Source, context: Context): Analysis {
  const { path, text, start } = source;
  const log = readLog(source);
  const exe = path && exeNamedBy(context.files.paths.basename(path));
  const game = gameAt(path && gameFolderOf(path, context), exe, context);
  const evaluation = evaluate(
    game,
    undefined,
    context,
    context.release ? undefined : releaseFor(log.version, 'this log'),
  );
  const rewritten: Problem = {
    span: { start, end: lineAt(text, start).end },
    severity: 'information',
    code: 'log-is-rewritten',
    message:
      'This is a log. DDrawCompat writes it anew at every start and never reads it, so edits here are lost. Settings go in DDrawCompat.ini.',
  };
  return {
    problems: [
      rewritten,
      ...loggedErrors(evaluation, log),
      ...log.rows.flatMap((row) => differingRow(evaluation, row)),
    ],
    release: evaluation.release,
    effective: () => effectiveOf(evaluation),
    links: () => linksOf(evaluation, log),
    definition: (offset) => onLine(linksOf(evaluation, log), text, offset),
    hover(offset) {
      const name = onLine(log.rows, text, offset)?.name;
      const setting = name && touches(name, offset) ? settingIn(name.text, evaluation.release.name) : undefined;
      return name && setting && { span: name, doc: nameDoc(evaluation, setting) };
    },
    actions(offset) {
      const row = onLine(log.rows, text, offset);
      // A row that differs has this as its quick fix.
      return row && differingRow(evaluation, row).length === 0 ? setFixes(evaluation, row) : [];
    },
  };
}
