import { directiveValues } from '../../model/directives';
import { shorten, type Problem } from '../../model/problem';
import { lowerAscii } from '../../model/text';
import { isError, type Fault } from '../../values/value-kind';
import { originOf, valueInForce, winnerOf } from './evaluation';
import { MOST_LINES, type ConfigFile } from './file';
import { isEmpty, type Line } from './line';
import { faultsOf } from './line-faults';
import { isRetired, settingOfOtherRelease, withReleaseHistory } from './other-release';
import type { Reading } from './reading';

/** What a later build could have added. */
const UNKNOWN_TO_US = new Set(['unknown-setting', 'invalid-value', 'other-release']);
/** Later ones are not shown, so they are spared the search through all releases. */
const MOST_DATED_LINES = 1000;

function consequenceOf(reading: Reading, line: Line): string {
  const { setting, printed } = line;
  if (!setting) return 'DDrawCompat skips this line.';
  const inForce = `${setting.name} is ${shorten(valueInForce(reading, setting))} (${originOf(reading, setting, reading.file)})`;
  if (printed === undefined) return `DDrawCompat skips this line, and ${inForce}.`;
  if (winnerOf(reading, setting)?.line !== line) return `This line gives ${shorten(printed)}, but ${inForce}.`;
  const earlier = reading.history.get(setting.name)?.at(-2)?.line.printed;
  const lost =
    setting.list && earlier && earlier !== printed ? `; the earlier list (${shorten(earlier)}) is erased` : '';
  return `DDrawCompat uses ${setting.list ? 'the list ' : ''}${shorten(printed)}${lost}.`;
}

function doubted(fault: Fault, { release }: Reading): Problem {
  return {
    ...fault,
    severity: 'warning',
    message: `${fault.message} Your DDrawCompat ${release.ahead} is newer than ${release.name}, whose rules are used here, so it may accept this.`,
    fixes: () => (fault.fixes?.() ?? []).map((fix) => ({ ...fix, safe: false })),
  };
}

function problemOf(reading: Reading, line: Line, fault: Fault): Problem {
  const { file, game, release } = reading;
  if (!isError(fault)) return fault;
  // The tool never gets this far, so it logs nothing.
  if (file.stop !== undefined && line.start > file.stop) return { ...fault, severity: 'warning' };
  if (fault.code === 'preset-not-found' && game.folder === undefined) {
    return { ...fault, severity: 'warning', message: `${fault.message} It works only for games that have it.` };
  }
  if (release.ahead && UNKNOWN_TO_US.has(fault.code) && !isRetired(fault)) return doubted(fault, reading);
  return { ...fault, message: `${fault.message} ${consequenceOf(reading, line)}` };
}

function uncheckedRest({ source: { text }, lines }: ConfigFile): Problem[] {
  const last = lines.at(-1);
  if (!last || lines.length < MOST_LINES || text.slice(last.end).trim() === '') return [];
  const message = `Compat Config reads no more than ${MOST_LINES.toLocaleString('en')} lines, so the rest of this file is left out.`;
  return [{ span: last, severity: 'warning', code: 'not-checked', message }];
}

/** The faults of each line, with what the tool does about them. */
export function lineProblems(reading: Reading): Problem[] {
  const { file, dialect } = reading;
  const allowed = new Set(directiveValues(file.source.text, 'allow').map(({ text }) => lowerAscii(text)));
  const isFaulty = (line: Line): boolean =>
    line.setting ? line.faults.length > 0 : !isEmpty(line) && !(line.value && allowed.has(lowerAscii(line.name.text)));
  const problems = file.lines.filter(isFaulty).flatMap((line, index) => {
    const foreign = line.setting ? undefined : settingOfOtherRelease(reading, line);
    const faults = foreign ? [foreign] : faultsOf(line, dialect);
    const worded = index < MOST_DATED_LINES ? withReleaseHistory(reading, line, faults) : faults;
    return worded.map((fault) => problemOf(reading, line, fault));
  });
  return problems.concat(uncheckedRest(file));
}
