import { lineEndOf, withLineEnd } from '../../model/lines';
import type { Fix } from '../../model/problem';
import { insert, replace, type Edit } from '../../model/text';
import { NONE } from '../../values/list';
import { valueInForce, winnerOf } from './evaluation';
import { DEFAULT_WORD, type Assignment, type Line } from './line';
import type { Reading } from './reading';
import type { Setting } from './schema';

export function commentOut({ name }: Line, safe = false): Fix {
  return { title: 'Turn the line into a comment', edits: [insert(name.start, '# ')], safe };
}

/** A comment on the line stays. */
export function removeLine({ file }: Reading, line: Line): Edit {
  return replace(line.content.end < line.end ? line.content : withLineEnd(file.source.text, line), '');
}

export function insertAbove({ file }: Reading, line: Line, text: string): Edit {
  return insert(line.start, text + lineEndOf(file.source.text));
}

/** The document's last line that sets a setting. */
export function lastLineFor({ file }: Reading, setting: Setting): Assignment | undefined {
  return file.lines.findLast((line): line is Assignment => line.setting === setting && line.printed !== undefined);
}

/** Whether a later file decides the setting, whatever this one says. */
export function isDecidedLater(reading: Reading, setting: Setting): boolean {
  const position = (layer: string | undefined): number => reading.layers.findIndex((each) => each.layer === layer);
  const own = position(reading.game.ownLayer);
  return own >= 0 && position(winnerOf(reading, setting)?.layer) > own;
}

/** A list with one more item. A new line would replace the list, so it repeats the items in force. */
export function listWith(reading: Reading, setting: Setting, item: string): string {
  const own = lastLineFor(reading, setting);
  const inherited = isDecidedLater(reading, setting) ? NONE.name : valueInForce(reading, setting);
  const printed = own?.printed ?? inherited;
  const typed = own && own.value.text.toLowerCase() !== DEFAULT_WORD ? own.value.text : printed;
  if (printed.split(', ').includes(item)) return typed;
  return typed.toLowerCase() === NONE.name || typed === '' ? item : `${typed}, ${item}`;
}

/** Changes the document's line for a setting, or adds one above `anchor`. */
export function setValue(reading: Reading, setting: Setting, value: string, anchor: Line): Edit {
  const own = lastLineFor(reading, setting);
  return own ? replace(own.value, value) : insertAbove(reading, anchor, `${setting.name} = ${value}`);
}
