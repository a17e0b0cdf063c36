import { trim, type Edit } from '../../model/text';
import type { Conf } from './conf';
import { MAGIC } from './copy';
import type { Entry, Header } from './syntax';

/** Longer names are no keys, and must not push a whole section to the right. */
const LONGEST_ALIGNED = 40;
const WIDEST_COLUMN = 60;

const columnOf = ({ name, equals }: Entry): number => equals - name.start;
const isAlignable = ({ name }: Entry): boolean => name.text.length <= LONGEST_ALIGNED;

/** The column of the equals signs in a section that is mostly padded, as the Control Panel writes it; else 0. */
function alignment(entries: readonly Entry[]): number {
  const padded = entries.filter((entry) => entry.equals - entry.name.end > 1 && columnOf(entry) <= WIDEST_COLUMN);
  if (padded.length === 0) return 0;
  const counts = new Map<number, number>();
  for (const column of padded.map(columnOf)) counts.set(column, (counts.get(column) ?? 0) + 1);
  const [common] = [...counts].reduce((best, other) => (other[1] > best[1] ? other : best));
  const inColumn = entries.filter((entry) => columnOf(entry) === common).length;
  if (Math.max(inColumn, padded.length) * 2 <= entries.length) return 0;
  return entries.reduce((column, { name }) => Math.max(column, name.text.length + 1), common);
}

function entryEdits(text: string, entry: Entry, column: number): Edit[] {
  const { line, name, equals, value, items } = entry;
  const content = trim(line);
  const edits: Edit[] = [{ start: name.end, end: equals, text: ' '.repeat(Math.max(1, column - name.text.length)) }];
  if (content.start === name.start) edits.push({ start: line.start, end: name.start, text: '' });
  // The Control Panel leaves a blank after an empty value, and so do we.
  if (items.length === 0) return edits;
  edits.push({ start: equals + 1, end: value.start, text: ' ' });
  items.forEach((item, index) => {
    const end = items[index + 1]?.start;
    if (end === undefined) return;
    const comma = text.slice(item.end, end).includes(',');
    edits.push({ start: item.end, end, text: !comma ? ' ' : item.quoted ? ' , ' : ', ' });
  });
  if (content.end === value.end) edits.push({ start: value.end, end: line.end, text: '' });
  return edits;
}

function headerEdits(text: string, { start, end, name, line }: Header): Edit[] {
  const content = trim(line);
  if (content.start !== start || content.end !== end) return [];
  // The blank after a header on the last line is all that keeps dgVoodoo from crashing.
  const tail = line.end === text.length ? text.slice(end) : '';
  return [{ start: line.start, end: line.end, text: `[${name.text}]${tail}` }];
}

/** Lines with a flaw or a false comment stay as they are, since blanks may be what is wrong with them. */
export function formatting({ text, blocks, flaws }: Conf): Edit[] {
  const flawed = new Set(flaws.map(({ line }) => line));
  // Without its indentation, a name could become the mark of a binary file.
  const isSound = ({ line, name, falseComment }: Entry): boolean =>
    !flawed.has(line) && !falseComment && !name.text.startsWith(MAGIC);
  return blocks.flatMap(({ header, entries }, index) => {
    const sound = entries.filter(isSound);
    const column = alignment(sound.filter(isAlignable));
    const alone = header && !flawed.has(header.line) && blocks[index - 1]?.header?.line !== header.line;
    return [...(alone ? headerEdits(text, header) : []), ...sound.flatMap((entry) => entryEdits(text, entry, column))];
  });
}
