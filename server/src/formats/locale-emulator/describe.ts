import { code } from '../../model/doc';
import type { Hover, OutlineNode } from '../../model/format';
import { cut, touches } from '../../model/text';
import type { Item } from './markup';
import { attributeOf, itemsOf } from './profiles';
import type { Reading } from './read';
import { docOf, settingOf, vocabularyOf } from './settings';

const LONGEST_LABEL = 80;

function valueOf({ markup }: Reading, { value, content }: Item): string {
  return value ?? markup.text.slice(content.start, content.end);
}

export function hover(reading: Reading, offset: number): Hover | undefined {
  const profile = reading.profiles.findLast(({ span }) => touches(span, offset));
  const item = profile && itemsOf(profile).findLast(({ span }) => touches(span, offset));
  const setting = item && settingOf(item);
  if (!setting) return undefined;
  const value = valueOf(reading, item);
  const meaning = vocabularyOf(setting)?.describe?.(value);
  return { span: item.span, doc: docOf(setting, meaning ? [['Value', [code(value), ` is ${meaning}`]]] : []) };
}

export function outline(reading: Reading): OutlineNode[] {
  const labelOf = (item: Item | undefined): string | undefined =>
    item && cut(valueOf(reading, item), LONGEST_LABEL).replace(/\s+/g, ' ');
  return reading.profiles.map((profile) => ({
    name: labelOf(attributeOf(profile, 'Name')) ?? profile.name.text,
    kind: 'section',
    span: profile.span,
    nameSpan: profile.name,
    children: profile.children.filter(settingOf).map((item) => ({
      name: item.name.text,
      detail: labelOf(item),
      kind: 'setting',
      span: item.span,
      nameSpan: item.name,
    })),
  }));
}
