import type { Source } from '../../model/files';
import { splitLines } from '../../model/lines';
import { slice, tokenAt, type Token } from '../../model/text';
import type { Dialect } from './kinds';
import { hasError, isAssignment, movedTo, readLine, type Assignment, type Line } from './line';

/** Bounds the memory for files of very short lines. 10 MB of real settings stay below it. */
export const MOST_LINES = 1_000_000;
export const CTRL_Z = '\x1a';
export const LONE_CR = /\r(?!\n)/;

/** Lines that an editor shows apart and the tool reads as one, because only a CR parts them. */
export interface Run {
  readonly first: Line;
  readonly count: number;
  readonly logsError: boolean;
}

/** A file both as its user sees it and as the tool gets it. */
export interface ConfigFile {
  readonly source: Source;
  readonly lines: readonly Line[];
  /** What the tool takes from it, in order. */
  readonly assignments: readonly Assignment[];
  readonly runs: readonly Run[];
  /** The offset of a Ctrl-Z, at which the tool stops. */
  readonly stop: number | undefined;
}

export function isUtf16({ encoding }: Source): boolean {
  return encoding.startsWith('utf16');
}

/** Editors turn a lone CR into a proper line end when they load a file, so an unedited buffer hides it. */
function textWithTrueLineEnds({ text, start, saved }: Source): string {
  const visible = text.slice(start);
  const plain = (any: string): string => any.replace(/\r\n?/g, '\n');
  return saved && LONE_CR.test(saved.text) && plain(saved.text) === plain(visible) ? saved.text : visible;
}

function untilStop(token: Token, stop: number | undefined): Token {
  return stop !== undefined && token.start <= stop && stop < token.end ? slice(token, 0, stop - token.start) : token;
}

function readByTool(
  source: Source,
  lines: readonly Line[],
  dialect: Dialect,
): Pick<ConfigFile, 'assignments' | 'runs'> {
  const whole = textWithTrueLineEnds(source);
  const isPlain = source.encoding !== 'utf8-bom' && !whole.includes(CTRL_Z) && !LONE_CR.test(whole);
  if (isPlain) return { assignments: lines.filter(isAssignment), runs: [] };
  const [text = ''] = whole.split(CTRL_Z, 1);
  const assignments: Assignment[] = [];
  const runs: Run[] = [];
  let index = 0;
  for (const toolLine of text.split(/\r?\n/, MOST_LINES)) {
    const first = lines[index];
    if (!first) break;
    const count = toolLine.includes('\r') ? toolLine.split('\r').length : 1;
    const line = count === 1 ? first : readLine(tokenAt(toolLine, first.start), first.number, dialect);
    if (count > 1) runs.push({ first, count, logsError: hasError(line) });
    const spoiled = index === 0 && source.encoding === 'utf8-bom';
    // With a comment before its first CR, a run sets just what its first line shows.
    if (isAssignment(line) && !spoiled)
      assignments.push(line.content.text === first.content.text && isAssignment(first) ? first : line);
    index += count;
  }
  return { assignments, runs };
}

/** `earlier` are the lines before an edit; those that are the same are not parsed again. */
export function readFile(source: Source, dialect: Dialect, earlier: readonly Line[] = []): ConfigFile {
  const found = source.text.indexOf(CTRL_Z);
  const stop = found < 0 ? undefined : found;
  const lines = splitLines(source.text, source.start, MOST_LINES).map((whole, index) => {
    const token = stop === undefined ? whole : untilStop(whole, stop);
    const known = earlier[index];
    return known?.text === token.text && known.faults.length === 0
      ? movedTo(known, token.start)
      : readLine(token, index + 1, dialect);
  });
  return {
    source,
    lines,
    stop,
    ...(isUtf16(source) ? { assignments: [], runs: [] } : readByTool(source, lines, dialect)),
  };
}

/** Whether the tool sees the lines that the user sees. */
export function isReadAsShown({ source, runs, stop }: ConfigFile): boolean {
  return !isUtf16(source) && runs.length === 0 && stop === undefined;
}
