import type { Hint } from '../../model/format';
import type { Evaluation } from './evaluation';
import type { Reading } from './reading';
import { successorOf } from './schema';
import { releasesWriting } from './topics';

function versionHints({ own }: Evaluation, { conf, dialect }: Reading): Hint[] {
  const item = conf.versionLines[0]?.items[0];
  if (!item) return [];
  const format = dialect.ungated ? [] : [`format of ${releasesWriting(dialect.version)}`];
  const label = [...format, ...(own.rejection ? ['file rejected'] : [])].join(', ');
  return label ? [{ offset: item.entry.value.end, label }] : [];
}

/** Marks the few lines of a long file that differ from the defaults, and those that are lost. */
export function hints(evaluation: Evaluation, reading: Reading): Hint[] {
  const marks = [...reading.values].flatMap(([setting, { printed, entry, faults }]): Hint[] => {
    const standard = setting.default || 'empty';
    const last = reading.conf.pools.get(setting)?.at(-1);
    if (last && faults.some(({ cost }) => cost === 'key'))
      return [{ offset: last.value.end, label: `stays ${standard}` }];
    if (!entry || printed === undefined || setting.inert) return [];
    const offset = entry.value.end;
    if (faults.some(({ code }) => code === 'misread-value'))
      return [{ offset, label: `read as ${printed || 'empty'}` }];
    if (printed === setting.default) return [];
    const successor = successorOf(setting);
    const handedOn = successor && reading.assignments.get(successor);
    const tooltip = handedOn ? `Sets ${successor.key} to ${handedOn.printed}.` : undefined;
    return [{ offset, label: `default: ${standard}`, tooltip }];
  });
  return [...versionHints(evaluation, reading), ...marks];
}
