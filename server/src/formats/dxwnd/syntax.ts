// The syntax of the Windows profile API (GetPrivateProfileString), as Wine implements it.
import { tokenAt, type Span, type Token } from '../../model/text';

/** A line that is neither blank, a comment nor a header, without the spaces around it. */
export interface Entry extends Span {
  /** Counted from 1. */
  readonly line: number;
  /** The text before the first `=`. A line without one is still a key, and hides later keys of its name. */
  readonly name: string;
  readonly hasEquals: boolean;
  /** Where the text after `=` starts, quotes included. */
  readonly writtenStart: number;
  /** The value that the API returns, and where it starts. */
  readonly value: string;
  readonly valueStart: number;
}

export interface Section extends Span {
  /** With its brackets. Absent for the lines before the first header. */
  readonly header: Span | undefined;
  readonly name: Token;
  readonly line: number;
  readonly entries: readonly Entry[];
}

export interface Syntax {
  /** The first has no header. */
  readonly sections: readonly Section[];
  /** The line at which we gave up, if we did. */
  readonly unread: Span | undefined;
}

/** Keys and headers. DxWnd's largest file has about 18,000, and millions would exhaust the memory. */
export const MAX_LINES = 250_000;
const DOS_END_OF_FILE = 0x1a;
/** Nine lines in ten, as DxWnd writes them. They need no trimming, and a pattern is fast before any code is. */
const PLAIN_LINE = /(\w{1,40})=([\w:-]{0,40})\r?\n/y;

function isSpace(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === DOS_END_OF_FILE);
}

function skipSpaces(text: string, from: number, to: number): number {
  while (from < to && isSpace(text.charCodeAt(from))) from++;
  return from;
}

function skipSpacesBack(text: string, from: number, to: number): number {
  while (to > from && isSpace(text.charCodeAt(to - 1))) to--;
  return to;
}

/** The API hands out C strings. */
function beforeNul(text: string): string {
  const nul = text.indexOf('\0');
  return nul < 0 ? text : text.slice(0, nul);
}

function isQuoted(value: string): boolean {
  const first = value.charCodeAt(0);
  return (first === 0x22 || first === 0x27) && value.length > 1 && value.charCodeAt(value.length - 1) === first;
}

/** The first `character` at or after a place that only moves forward, or the text's end. No text is searched twice. */
function finderOf(text: string, character: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(character, from);
    if (found < 0) found = text.length;
    return found;
  };
}

/** Lines that start with `;` or `#` match no key, so they are left out. */
export function readSyntax(text: string, from: number): Syntax {
  const hasNul = text.includes('\0');
  const piece = (start: number, end: number): string =>
    hasNul ? beforeNul(text.slice(start, end)) : text.slice(start, end);
  const [nextLf, nextCr, nextEquals] = [finderOf(text, '\n'), finderOf(text, '\r'), finderOf(text, '=')];
  let entries: Entry[] = [];
  let section: Section & { end: number } = {
    start: from,
    end: from,
    header: undefined,
    name: tokenAt('', from),
    line: 1,
    entries,
  };
  const sections = [section];
  let kept = 0;
  for (let next = from, line = 1; next < text.length; line++) {
    PLAIN_LINE.lastIndex = next;
    const plain = kept < MAX_LINES ? PLAIN_LINE.exec(text) : null;
    if (plain) {
      const name = plain[1] ?? '';
      const value = plain[2] ?? '';
      const valueStart = next + name.length + 1;
      section.end = valueStart + value.length;
      entries.push({
        start: next,
        end: section.end,
        line,
        name,
        hasEquals: true,
        writtenStart: valueStart,
        value,
        valueStart,
      });
      next = PLAIN_LINE.lastIndex;
      kept++;
      continue;
    }
    const lineEnd = Math.min(nextLf(next), nextCr(next));
    const start = skipSpaces(text, next, lineEnd);
    const end = skipSpacesBack(text, start, lineEnd);
    next = lineEnd + (text[lineEnd] === '\r' && text[lineEnd + 1] === '\n' ? 2 : 1);
    if (start === end || text[start] === ';' || text[start] === '#') continue;
    if (++kept > MAX_LINES) return { sections, unread: { start, end } };

    const close = text[start] === '[' ? start + text.slice(start, end).lastIndexOf(']') : -1;
    if (close > start) {
      const nameStart = skipSpaces(text, start + 1, close);
      const name = tokenAt(piece(nameStart, skipSpacesBack(text, nameStart, close)), nameStart);
      entries = [];
      section = { start, end, header: { start, end: close + 1 }, name, line, entries };
      sections.push(section);
      continue;
    }

    const equals = nextEquals(start);
    const hasEquals = equals < end;
    const name = piece(start, hasEquals ? skipSpacesBack(text, start, equals) : end);
    const writtenStart = hasEquals ? skipSpaces(text, equals + 1, end) : end;
    const written = piece(writtenStart, end);
    const quoted = written !== '' && isQuoted(written);
    const value = quoted ? written.slice(1, -1) : written;
    entries.push({ start, end, line, name, hasEquals, writtenStart, value, valueStart: writtenStart + Number(quoted) });
    section.end = end;
  }
  return { sections, unread: undefined };
}

export function nameOf({ name, start }: Entry): Token {
  return tokenAt(name, start);
}

export function valueOf({ value, valueStart }: Entry): Token {
  return tokenAt(value, valueStart);
}

/** What GetPrivateProfileInt makes of a value that is not empty. */
export interface Reading {
  /** Wrapped to 32 signed bits. */
  readonly number: number;
  /** Before wrapping. */
  readonly written: bigint;
  /** How many characters it took; 0 if it found no digit. */
  readonly length: number;
}

const NUMBER_BUFFER = 29;
// eslint-disable-next-line no-control-regex -- the API skips every control character here
const NUMBER = /^[\x00- ]*([+-]?)(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)/;

export function readInteger(value: string): Reading {
  const [taken = '', sign, digits = '0'] = NUMBER.exec(value.slice(0, NUMBER_BUFFER)) ?? [];
  const written = sign === '-' ? -BigInt(digits) : BigInt(digits);
  return { number: Number(BigInt.asIntN(32, written)), written, length: taken.length };
}

/** The number, if it is spelled as DxWnd writes numbers. Nearly all are, and this is much faster than readInteger. */
export function plainInteger(value: string): number | undefined {
  const negative = value.length > 1 && value.charCodeAt(0) === 0x2d;
  let number = 0;
  for (let at = Number(negative); at < value.length; at++) {
    const digit = value.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  if (value === '' || value.length > 11 || number > 0x7fffffff + Number(negative)) return undefined;
  return (negative ? -number : number) | 0;
}

/** `\n` is a line break, except inside brackets at the very start of the value. */
export function splitEscapedLines({ text, start }: Token): Token[] {
  const close = text.startsWith('[') ? text.indexOf(']') : 0;
  const lines: Token[] = [];
  let from = 0;
  for (let at = close < 0 ? -1 : text.indexOf('\\n', close); at >= 0; at = text.indexOf('\\n', from)) {
    lines.push(tokenAt(text.slice(from, at), start + from));
    from = at + 2;
  }
  lines.push(tokenAt(text.slice(from), start + from));
  return lines;
}
