import { directiveValues } from '../../model/directives';
import { lowerAscii } from '../../model/text';
import { readConf } from './conf';
import { converterOf } from './convert';
import { isFatal, type Fault } from './fault';
import { withoutRate } from './kinds/resolution';
import { gatedFault, intentOf, sectionFaults, strangerFault } from './name-faults';
import { readValue, type Value } from './read-value';
import { settingNamed, successorOf, successorValue, type Setting } from './schema';
import { syntaxFault } from './syntax-faults';
import type { Entry } from './syntax';
import type { Reader } from './value-fixes';
import { readVersion } from './version-line';
import { knowsSetting, NEWEST_RELEASE } from './versions';

/** Guessing what a name was meant as is costly, so the values of later strangers go unchecked. */
const MOST_GUESSES = 100;
const MAY_BE_NEW = ['unknown-section', 'unknown-setting', 'invalid-value'];

export interface Assignment {
  readonly printed: string;
  readonly entry: Entry;
}

/** A text as dgVoodoo reads it, except that reading goes on after a fault. */
export interface Reading extends Reader {
  readonly faults: readonly Fault[];
  /** By the key that is written. */
  readonly values: ReadonlyMap<Setting, Value>;
  /** By the setting that receives the value, which for a retired key is its successor. */
  readonly assignments: ReadonlyMap<Setting, Assignment>;
}

/** The faults that would show once a stranger has its right name and place. */
function hiddenFaults(reader: Reader, entry: Entry): readonly Fault[] {
  if (entry.falseComment || reader.conf.sections.get(entry.block)?.skipsUnknownKeys) return [];
  const { settings, evident } = intentOf(reader, entry);
  const [setting] = settings;
  return setting && evident ? readValue(reader, setting, [entry]).faults.filter(isFatal) : [];
}

function withKeyConsequence(fault: Fault, { default: standard }: Setting): Fault {
  if (fault.cost !== 'key') return fault;
  return {
    ...fault,
    cause: `${fault.cause} Only this key is lost: it stays ${standard === '' ? 'empty' : `at ${standard}`}.`,
  };
}

function excused(fault: Fault, release: string): Fault {
  if (fault.cost !== 'file' || !MAY_BE_NEW.includes(fault.code)) return fault;
  const doubt = `That holds for ${NEWEST_RELEASE}, the newest release known here; unless ${release} differs, it ignores the whole file.`;
  return { ...fault, cost: 'nothing', cause: `${fault.cause} ${doubt}` };
}

export function readText(text: string, start: number, release: string, origin: string): Reading {
  const conf = readConf(text, start);
  const { dialect, faults: versionFaults, unknownFormat } = readVersion(conf, release, origin);
  const reader = { conf, dialect, convert: converterOf(conf, dialect) };
  const allowed = new Set(directiveValues(text, 'allow').map((key) => lowerAscii(key.text)));
  const isBlamed = ({ name }: Entry): boolean => allowed.size === 0 || !allowed.has(lowerAscii(name.text));
  const strangers = conf.strangers.filter((entry) => isBlamed(entry) && !(entry.broken && entry.falseComment));
  const groups: (readonly Fault[])[] = [
    conf.flaws.map((flaw) => syntaxFault(flaw, conf)),
    versionFaults,
    sectionFaults(conf),
    strangers.map((entry) => strangerFault(reader, entry)),
    strangers.slice(0, MOST_GUESSES).flatMap((entry) => hiddenFaults(reader, entry)),
  ];
  const values = new Map<Setting, Value>();
  const assignments = new Map<Setting, Assignment>();
  for (const [setting, entries] of conf.pools) {
    const value = readValue(reader, setting, entries);
    const { printed, entry, faults } = value;
    values.set(setting, value);
    if (faults.length > 0) groups.push(faults.map((fault) => withKeyConsequence(fault, setting)));
    if (!knowsSetting(dialect, setting)) {
      groups.push(entries.filter(isBlamed).map((gated) => gatedFault(reader, setting, gated)));
    } else if (printed !== undefined && entry) {
      const handedOn = setting.successor && successorValue(setting.successor, printed, dialect.version);
      assignments.set(successorOf(setting) ?? setting, { printed: handedOn ?? printed, entry });
    }
  }
  const faults = groups.flat();
  return {
    ...reader,
    values,
    assignments,
    faults: unknownFormat ? faults.map((fault) => excused(fault, release)) : faults,
  };
}

/** What dgVoodoo would write back for a setting, if it took the file. */
export function writtenValue(reading: Reading | undefined, setting: Setting): string {
  const printed = reading?.assignments.get(setting)?.printed ?? setting.default;
  if (setting.type !== 'resolution') return printed;
  const rates = settingNamed('General.EnumerateRefreshRates');
  return rates && writtenValue(reading, rates) === 'true' ? printed : withoutRate(printed);
}
