import type { OutlineNode } from '../../model/format';
import { cut } from '../../model/text';
import type { Conf } from './conf';
import type { Entry } from './syntax';

const LONGEST_LABEL = 80;

const label = (text: string): string => cut(text, LONGEST_LABEL);

export function outline({ blocks }: Conf): OutlineNode[] {
  const nodeOf = ({ name, value }: Entry): OutlineNode => ({
    name: label(name.text),
    detail: label(value.text),
    kind: 'setting',
    span: { start: name.start, end: value.end },
    nameSpan: name,
  });
  return blocks.flatMap(({ header, entries }) => {
    const children = entries.map(nodeOf);
    if (!header) return children;
    const span = { start: header.start, end: children.at(-1)?.span.end ?? header.end };
    return { name: label(header.name.text) || '[]', kind: 'section', span, nameSpan: header, children };
  });
}
