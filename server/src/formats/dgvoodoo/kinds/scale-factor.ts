import { quote } from '../../../model/problem';
import { badPart, evident, failure, listedOffers, rejection, type ItemFault, type Kind, type Offer } from './kind';
import { adviceOn, integer, parseInteger } from './numbers';

const AXES: readonly Offer[] = [
  { label: 'x:2', about: 'The factor for the width.', snippet: 'x:${1:2}' },
  { label: 'y:2', about: 'The factor for the height.', snippet: 'y:${1:2}' },
];

export const scaleFactor: Kind = {
  hasParts: true,
  syntax: () => 'a whole number, or one for each direction as in x:3, y:2',
  read(pooled) {
    const { setting, values, parts } = pooled;
    const [part] = parts.values();
    if (!part) return integer.read(pooled);
    if (values.length > 0) {
      const cause = `${setting.key} takes one number or subproperties, not both.`;
      return failure({ ...rejection(part, cause, 'unknown-subproperty'), cost: 'key' });
    }
    const factors = { x: 1, y: 1 };
    const faults: ItemFault[] = [];
    let left = parts.size;
    for (const [name, item] of parts) {
      const isAxis = name === 'x' || name === 'y';
      const factor = parseInteger(item.value.text);
      left--;
      if (isAxis && factor !== undefined) {
        factors[name] = factor;
        faults.push(...adviceOn(item, factor, setting));
        continue;
      }
      const fault = isAxis
        ? badPart(item, 'a whole number')
        : rejection(item, `${setting.key} has the subproperties x and y, not ${quote(name)}.`, 'unknown-subproperty');
      // dgVoodoo remembers only whether the last one was good.
      faults.push(
        left === 0 ? fault : { ...fault, cost: 'nothing', cause: `${fault.cause} dgVoodoo skips just this part.` },
      );
    }
    const { x, y } = factors;
    const printed = x === y ? String(x) : `x:${x}, y:${y}`;
    return { printed: faults.some(({ cost }) => cost === 'file') ? undefined : printed, faults };
  },
  offers(present) {
    const { values, parts } = present;
    if (values.length > 0) return [];
    if (parts.size > 0) return AXES.filter(({ label }) => !parts.has(label.charAt(0)));
    return [
      ...listedOffers(present),
      { label: 'x:3, y:2', about: 'A factor for each direction.', snippet: 'x:${1:3}, y:${2:2}' },
    ];
  },
  mend(text, setting) {
    const [, x, y] = /^(?:h:)?(\d+)(?:x|, *| +)(?:v:)?(\d+)$/.exec(text) ?? [];
    return x && x !== '0' ? evident(`x:${x}, y:${y}`) : (integer.mend?.(text, setting) ?? []);
  },
};
