// What becomes of good lines once all five files are stacked.
import { isUnreadable } from '../../model/files';
import { shorten, type Fix, type Problem } from '../../model/problem';
import { replace, tokenAt, trim } from '../../model/text';
import { removeLine } from './edits';
import { originOf, placeOf, valueInForce, winnerOf, type Applied } from './evaluation';
import { isReadAsShown } from './file';
import { commentedOut, hasError, isAssignment, readValue, type Assignment, type Line } from './line';
import { noEffectProblem, switchedOff } from './no-effect';
import type { Reading } from './reading';
import { isAtLeast, isChangedByOverlay, isIn, SETTINGS } from './schema';

const HOTKEYS = SETTINGS.filter(({ forms }) => forms?.[0]?.type === 'hotkey');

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
  if (line.printed === 'none') return undefined;
  const rival = HOTKEYS.find(
    (other) => other !== line.setting && isIn(other, release) && valueInForce(reading, other) === line.printed,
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
  if (hasError(line)) return undefined;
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
  const { file, game, history } = reading;
  const isOverlay = game.ownLayer === 'overlay';
  const isSwitchedOff = switchedOff(reading);
  const problems: (Problem | undefined)[] = [];
  history.forEach((lines) => {
    const winner = lines[lines.length - 1];
    lines.forEach((applied) => {
      const { line } = applied;
      // Lines that a lone CR has joined are not those that the user sees.
      if (!winner || applied.file !== file || file.lines[line.number - 1] !== line) return;
      if (applied !== winner) return void problems.push(overridden(reading, line, winner));
      if (HOTKEYS.includes(line.setting)) problems.push(sharedHotkey(reading, line));
      if (line.setting.needs || isSwitchedOff) problems.push(noEffectProblem(reading, line));
      if (isOverlay) problems.push(lostOnExport(reading, line));
    });
  });
  // An export comments out whatever equalled the other files at the time.
  if (!isOverlay) file.lines.forEach((line) => line.value ?? problems.push(leftCommented(reading, line)));
  return problems.filter((problem) => problem !== undefined);
}
