import { lowerAscii, slice, tokenAt, trim, type Token } from '../../model/text';
import { accepted, isError, rejected, type Fault, type Parsed } from '../../values/value-kind';
import { kindOf, type Dialect } from './kinds';
import { defaultOf, isAtLeast, settingIn, type Setting } from './schema';

export const DEFAULT_WORD = 'default';
export const DEFAULT_MEANING = 'Restores the built-in value, whatever earlier files have set.';
const EMPTY_REFUSED_SINCE = '0.6.0';

export interface Line extends Token {
  /** Counted from 1. */
  readonly number: number;
  /** What stands before the comment, blanks included. */
  readonly content: Token;
  /** The whole content if there is no `=`. */
  readonly name: Token;
  /** Everything between `=` and the comment. */
  readonly afterEquals: Token | undefined;
  readonly value: Token | undefined;
  readonly setting: Setting | undefined;
  /** What the line sets, as the tool prints it. Undefined if the tool skips it. */
  readonly printed: string | undefined;
  readonly faults: readonly Fault[];
}

export interface Assignment extends Line {
  readonly value: Token;
  readonly setting: Setting;
  readonly printed: string;
}

const NO_VALUE: Parsed = { printed: undefined, faults: [] };

/** `text` is all that follows the `=`. */
export function readValue(setting: Setting, text: Token, dialect: Dialect): Parsed {
  const value = trim(text);
  const { release } = dialect;
  if (lowerAscii(value.text) === DEFAULT_WORD) return accepted(defaultOf(setting, release));
  const kind = kindOf(setting, dialect);
  if (value.text !== '') return kind.parse(value);
  // The tool does not trim a value that is all blanks, so that one reaches the value's grammar, and can erase a list.
  const parsed = text.text === '' && isAtLeast(release, EMPTY_REFUSED_SINCE) ? NO_VALUE : kind.parse(text);
  if (parsed.printed !== undefined && parsed.faults.length === 0) return parsed;
  const equals = { start: text.start - 1, end: text.start };
  const { faults } = rejected(equals, 'missing-value', `${setting.name} has no value; it takes ${kind.syntax}.`);
  return { printed: parsed.printed, faults };
}

export function readLine(whole: Token, number: number, dialect: Dialect): Line {
  const comment = whole.text.search(/[;#]/);
  const content = comment < 0 ? whole : slice(whole, 0, comment);
  const equals = content.text.indexOf('=');
  const name = trim(equals < 0 ? content : slice(content, 0, equals));
  const afterEquals = equals < 0 ? undefined : slice(content, equals + 1);
  const setting = afterEquals && settingIn(name.text, dialect.release);
  const { printed, faults } = afterEquals && setting ? readValue(setting, afterEquals, dialect) : NO_VALUE;
  const { text, start, end } = whole;
  const value = afterEquals && trim(afterEquals);
  return { text, start, end, number, content, name, afterEquals, value, setting, printed, faults };
}

/** For a line without faults, whose fixes would hold the old place. */
export function movedTo(line: Line, start: number): Line {
  const by = start - line.start;
  if (by === 0) return line;
  const { text, end, number, content, name, afterEquals, value, setting, printed, faults } = line;
  return {
    text,
    start,
    end: end + by,
    number,
    content: tokenAt(content.text, start),
    name: tokenAt(name.text, name.start + by),
    afterEquals: afterEquals && tokenAt(afterEquals.text, afterEquals.start + by),
    value: value && tokenAt(value.text, value.start + by),
    setting,
    printed,
    faults,
  };
}

export function isEmpty({ name, value }: Line): boolean {
  return name.text === '' && !value;
}

export function isAssignment(line: Line): line is Assignment {
  return line.printed !== undefined;
}

/** Whether the tool logs an error for it. */
export function hasError(line: Line): boolean {
  return line.setting ? line.faults.some(isError) : !isEmpty(line);
}

/** The line that a comment would be without its marker. */
export function commentedOut(line: Line, dialect: Dialect): Line | undefined {
  const marker = isEmpty(line) ? /^[ \t]*[;#]+[ \t]*/.exec(line.text) : null;
  return marker ? readLine(slice(line, marker[0].length), line.number, dialect) : undefined;
}
