import { directiveValues } from '../../model/directives';
import { shorten, type Problem } from '../../model/problem';
import { lowerAscii } from '../../model/text';
import { isError, type Fault } from '../../values/value-kind';
import { originOf, valueInForce, winnerOf } from './evaluation';
import { isEmpty, type Line } from './line';
import { faultsOf } from './line-faults';
import { settingOfOtherRelease, withReleaseHistory } from './other-release';
import type { Reading } from './reading';

/** What a later build could have added. */
const UNKNOWN_TO_US = new Set(['unknown-setting', 'invalid-value', 'other-release']);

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

/** The faults of each line, with what the tool does about them. */
export function lineProblems(reading: Reading): Problem[] {
  const { file, dialect, release } = reading;
  const allowed = new Set(directiveValues(file.source.text, 'allow').map(({ text }) => lowerAscii(text)));
  return file.lines.flatMap((line) => {
    if (
      line.setting ? line.faults.length === 0 : isEmpty(line) || (line.value && allowed.has(lowerAscii(line.name.text)))
    )
      return [];
    const retired = line.setting ? undefined : settingOfOtherRelease(reading, line);
    const faults = retired ? [retired] : withReleaseHistory(reading, line, faultsOf(line, dialect));
    const consequence = consequenceOf(reading, line);
    return faults.map((fault): Problem => {
      if (!isError(fault)) return fault;
      // The tool never gets this far, so it logs nothing.
      if (file.stop !== undefined && line.start > file.stop) return { ...fault, severity: 'warning' };
      if (fault.code === 'preset-not-found' && reading.game.folder === undefined) {
        return { ...fault, severity: 'warning', message: `${fault.message} It works only for games that have it.` };
      }
      if (release.ahead && UNKNOWN_TO_US.has(fault.code) && !fault.message.includes(' was removed in '))
        return doubted(fault, reading);
      return { ...fault, message: `${fault.message} ${consequence}` };
    });
  });
}
