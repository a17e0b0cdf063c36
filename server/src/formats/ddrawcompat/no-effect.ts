import { shorten, type Fix, type Problem } from '../../model/problem';
import { lowerAscii } from '../../model/text';
import { itemTokens } from '../../values/list';
import { isDecidedLater, listWith, setValue } from './edits';
import { builtInValue, placeOf, valueInForce, winnerOf, type Evaluation } from './evaluation';
import type { Assignment } from './line';
import type { Reading } from './reading';
import { isIn, settingNamed, type Need, type Setting } from './schema';

const ENABLED: Need = { setting: 'EnableDDrawCompat', when: ['off'], fix: 'on' };
const ALWAYS_IN_EFFECT = ['EnableDDrawCompat', 'LogLevel'];

/** A need that is not met. */
export interface Obstacle {
  readonly need: Need;
  readonly other: Setting;
  /** "does nothing while SpriteDetection is off" */
  readonly reason: string;
}

const hasWord = (printed: string, words: readonly string[]): boolean =>
  printed.split(', ').some((item) => words.includes(item) || words.includes(item.replace(/\(.*/, '')));

function isUnmet({ when, unless = [] }: Need, printed: string): boolean {
  if (!when) return !hasWord(printed, unless);
  // "app, 1" selects core 1, so every item must be one of the words; but "all" covers the others.
  const items = printed.split(', ');
  return items.every((item) => hasWord(item, when)) || (when.includes('all') && items.includes('all'));
}

export function switchedOff({ history }: Evaluation): boolean {
  return history.get(ENABLED.setting)?.at(-1)?.line.printed === 'off';
}

/** Why a setting that some line decides does less than it says. */
export function obstacleTo(evaluation: Evaluation, setting: Setting): Obstacle | undefined {
  const isChanged = (which: Setting): boolean => valueInForce(evaluation, which) !== builtInValue(evaluation, which);
  const { needs = [] } = setting;
  const isOff = switchedOff(evaluation) && !ALWAYS_IN_EFFECT.includes(setting.name);
  const changed = isChanged(setting);
  for (const need of isOff ? [ENABLED, ...needs] : needs) {
    // Lines that only spell out the defaults, as in a template, ask for nothing.
    if (!changed && need.limit) continue;
    const other = settingNamed(need.setting);
    if (!other || !(changed || isChanged(other)) || !isIn(other, evaluation.release.name)) continue;
    const blocking = valueInForce(evaluation, other);
    if (!isUnmet(need, blocking) || (need.item && !hasWord(valueInForce(evaluation, setting), [need.item]))) continue;
    const reason = `${need.limit ?? 'does nothing'} while ${other.name} is ${shorten(blocking)}`;
    return { need, other, reason: need.item ? `${need.item} ${reason}` : reason };
  }
  return undefined;
}

function fixesFor(reading: Reading, line: Assignment, { need, other }: Obstacle): Fix[] {
  if (isDecidedLater(reading, other)) return [];
  const value = need.unless ? listWith(reading, other, need.fix) : need.fix;
  const title = need.unless ? `Add ${need.fix} to ${other.name}` : `Set ${other.name} = ${value}`;
  return [{ title, edits: [setValue(reading, other, value, line)], preferred: true }];
}

/** For a line that is in force. */
export function noEffectProblem(reading: Reading, line: Assignment): Problem | undefined {
  const obstacle = obstacleTo(reading, line.setting);
  if (!obstacle) return undefined;
  const { need, other, reason } = obstacle;
  const item = itemTokens(line.value).find(({ text }) => lowerAscii(text) === need.item?.toLowerCase());
  const cause = winnerOf(reading, other);
  return {
    span: item ?? { start: line.name.start, end: line.value.end },
    severity: need.limit ? 'hint' : 'information',
    code: 'no-effect',
    message: `${need.item ? '' : `${line.setting.name} `}${reason}.`,
    faded: !need.limit,
    related: cause && cause.line !== line ? [{ ...placeOf(cause), message: `${other.name} is set here` }] : [],
    fixes: () => fixesFor(reading, line, obstacle),
  };
}
