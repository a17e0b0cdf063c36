// What becomes of good lines once all five files are stacked.
import { isUnreadable } from '../../model/files';
import { shorten, type Fix, type Problem } from '../../model/problem';
import { replace, tokenAt, trim } from '../../model/text';
import { removeLine } from './edits';
import { originOf, placeOf, valueInForce, winnerOf, type Applied } from './evaluation';
import { isReadAsShown } from './file';
import { commentedOut, hasError, isAssignment, readValue, type Assignment, type Line } from './line';
import { noEffectProblem } from './no-effect';
import type { Reading } from './reading';
import { formOf, isAtLeast, isChangedByOverlay, settingsOf } from './schema';

const spanOf = ({ name, value }: Assignment): Problem['span'] => ({ start: name.start, end: value.end });

function overridden(reading: Reading, line: Assignment, winner: Applied): Problem {
  const { setting } = line;
  const some = reading.game.executables.length > 1 && (winner.layer === 'process' || winner.layer === 'overlay');
  const scope = some ? ` for ${reading.game.exe}` : '';
  return {
    span: spanOf(line),
    severity: 'hint',
    code: 'overridden',
    message: `Overridden${scope} by ${originOf(reading, setting, reading.file)}: ${setting.name} is ${shorten(winner.line.printed)}.`,
    faded: true,
    related: [{ ...placeOf(winner), message: 'This line is in force' }],
  };
}

function sharedHotkey(reading: Reading, line: Assignment): Problem | undefined {
  const { name: release } = reading.release;
  if (formOf(line.setting, release)?.type !== 'hotkey' || line.printed === 'none') return undefined;
  const rival = settingsOf(release).find(
    (other) => other !== line.setting && valueInForce(reading, other) === line.printed,
  );
  const rivalLine = rival && winnerOf(reading, rival);
  return (
    rival && {
      span: line.value,
      severity: 'warning',
      code: 'shared-hotkey',
      message: `${rival.name} is ${line.printed} too (${originOf(reading, rival, reading.file)}), so only one of the two will work.`,
      related: rivalLine ? [{ ...placeOf(rivalLine), message: `${rival.name} is set here` }] : [],
    }
  );
}

function moveFixes(reading: Reading, line: Assignment): Fix[] {
  const target = reading.layers.find(({ layer }) => layer === 'process');
  if (!target || !(isUnreadable(target.file) ? target.file.missing : isReadAsShown(target.file))) return [];
  // An earlier line for the setting would come into force.
  if (reading.history.get(line.setting.name)?.at(-2)?.file === reading.file) return [];
  const whole = { ...line, content: line };
  return [
    {
      title: `Move to ${reading.context.files.paths.basename(target.path)}`,
      edits: [removeLine(reading, whole)],
      file: { kind: 'append', path: target.path, lines: [trim(line).text] },
      preferred: true,
    },
  ];
}

function lostOnExport(reading: Reading, line: Assignment): Problem | undefined {
  const { name: release } = reading.release;
  // The 0.5 releases export read-only settings too, so such a line need not be hand-written.
  const exportsAll = isAtLeast(release, '0.5.0') && !isAtLeast(release, '0.6.0');
  if (reading.game.ownLayer !== 'overlay' || hasError(line)) return undefined;
  const multiplier = !line.printed.includes('(') && /x.*\((?! *1 *\))[^)]/i.test(line.value.text.slice(0, 80));
  if (!multiplier && (exportsAll || isChangedByOverlay(line.setting, release))) return undefined;
  return {
    span: spanOf(line),
    severity: 'warning',
    code: 'lost-on-export',
    message: `The overlay's Export button rewrites this file without ${multiplier ? 'the multiplier' : line.setting.name}, so this line works only until then.`,
    fixes: () => moveFixes(reading, line),
  };
}

function leftCommented(reading: Reading, comment: Line): Problem | undefined {
  const line = comment.text.includes('=') ? commentedOut(comment, reading.dialect) : undefined;
  if (!line || !isAssignment(line) || hasError(line)) return undefined;
  const { setting, printed } = line;
  const inForce = valueInForce(reading, setting);
  if (printed === inForce) return undefined;
  // The template of any release lists that release's defaults.
  const defaults = Object.values(setting.defaults).map(
    (text = '') => readValue(setting, tokenAt(text, 0), reading.dialect).printed,
  );
  if (defaults.includes(printed)) return undefined;
  return {
    span: { start: comment.content.end, end: line.value.end },
    severity: 'hint',
    code: 'commented-out',
    message: `This line is a comment, so ${setting.name} is ${shorten(inForce)} (${originOf(reading, setting, reading.file)}).`,
    fixes: () => [
      {
        title: 'Uncomment the line',
        edits: [replace({ start: comment.content.end, end: line.start }, '')],
        preferred: true,
      },
    ],
  };
}

export function layerProblems(reading: Reading): Problem[] {
  return reading.file.lines.flatMap((line) => {
    // An export comments out whatever equalled the other files at the time.
    if (!isAssignment(line)) return (reading.game.ownLayer !== 'overlay' && leftCommented(reading, line)) || [];
    const winner = winnerOf(reading, line.setting);
    if (!winner || !reading.applied.has(line)) return [];
    if (winner.line !== line) return overridden(reading, line, winner);
    return [sharedHotkey, noEffectProblem, lostOnExport].flatMap((check) => check(reading, line) ?? []);
  });
}
