import { UNKNOWN_VALUE, type Effective, type EffectiveSetting, type LayerFile } from '../../model/effective';
import { isUnreadable } from '../../model/files';
import { indexAt } from '../../model/lines';
import { countOf } from '../../model/problem';
import { unmetNeed } from './advice';
import type { Copy } from './copy';
import { COPY_NAMES, type Evaluation, type Layer, type Winner } from './evaluation';
import { isFatal, type Fault } from './fault';
import { writtenValue } from './reading';
import { nameOf, predecessorOf, SETTINGS, type Setting } from './schema';
import { FILE_NAME } from './search-path';
import { formatOf, isTooNew, OLDEST_VERSION } from './versions';

/** The settings that a release writes back, under today's names. */
function settingsOf(release: string): Setting[] {
  const dialect = { release, version: formatOf(release) ?? OLDEST_VERSION };
  return SETTINGS.filter(
    (setting) => !setting.unwritten && !setting.successor && (!isTooNew(setting, dialect) || predecessorOf(setting)),
  );
}

function rejectionReason({ reading, faults }: Copy, { span, cause, cost }: Fault): string {
  const place = reading ? `line ${indexAt(reading.conf.lines, span.start) + 1}: ` : '';
  const more = faults.filter(isFatal).length - 1;
  return (
    place +
    cause +
    (cost === 'crash' ? ' This crashes dgVoodoo.' : '') +
    (more > 0 ? ` (${countOf(more, 'more error')})` : '')
  );
}

function fileOf({ layer, path, found }: Layer, winner: Winner | undefined, reached: boolean): LayerFile {
  if (isUnreadable(found) && found.missing) return { layer, path, state: 'missing' };
  if (!reached && winner) {
    const faulty = !isUnreadable(found) && found.rejection ? ', and this one would be rejected' : '';
    return { layer, path, state: 'unused', reason: `${COPY_NAMES[winner.layer]} comes first${faulty}` };
  }
  if (isUnreadable(found)) return { layer, path, state: 'rejected', reason: `cannot be read: ${found.reason}` };
  if (found.rejection) return { layer, path, state: 'rejected', reason: rejectionReason(found, found.rejection) };
  return found.reading ? { layer, path, state: 'used' } : { layer, path, state: 'used', reason: 'binary' };
}

function decisionOf(setting: Setting, winner: Winner | undefined): EffectiveSetting {
  const standard = { value: setting.default, default: setting.default, source: 'default' };
  if (!winner) return standard;
  const { layer: source, found } = winner;
  const path = winner.path || undefined;
  const { reading } = found;
  if (!reading) return { ...standard, value: UNKNOWN_VALUE, source, path };
  const assigned = reading.assignments.get(setting);
  if (!assigned) {
    const lost = reading.values.get(setting)?.faults.some(({ cost }) => cost === 'key');
    return lost ? { ...standard, remark: 'the line that sets it is faulty' } : standard;
  }
  const value = writtenValue(reading, setting);
  const { name, lineNumber } = assigned.entry;
  const remark =
    unmetNeed(reading, setting)?.reason ??
    (value !== assigned.printed ? 'its refresh rate needs EnumerateRefreshRates' : undefined) ??
    (name.text.toLowerCase() === setting.key.toLowerCase() ? undefined : `set by ${name.text}`);
  return { ...standard, value, source, path, line: lineNumber, remark };
}

function notesOf({ search, source, context, layers, winner }: Evaluation): string[] {
  const { role, isUserCopy, games, installation, stops } = search;
  const crashAt = layers.findIndex(
    ({ found }) => !isUnreadable(found) && found.faults.some(({ cost }) => cost === 'crash'),
  );
  const links = layers.flatMap(({ layer, path }) => {
    const target = path && context.files.linkTarget(path);
    return target ? `The ${layer} file is a link to ${target}, which other games may share.` : [];
  });
  const notes = [
    'The first file that dgVoodoo accepts is used alone. Keys that it lacks keep their defaults.',
    role === 'preset' &&
      `This file is shown as if it were named ${FILE_NAME}. dgVoodoo does not read it under its present name.`,
    isUserCopy && "The user's copy serves every game that has no accepted copy of its own.",
    !isUserCopy &&
      source.path !== undefined &&
      games.length + installation.dlls.length === 0 &&
      "No game and no dgVoodoo DLL is in this folder. A game elsewhere does not read this folder's file.",
    !stops.some(({ layer }) => layer === 'user') &&
      "The user's copy was not looked for, because the appData folder is not known.",
    crashAt >= 0 &&
      (!winner || crashAt < layers.indexOf(winner)) &&
      'A file crashes dgVoodoo, so the game does not get as far as these values.',
    winner &&
      !winner.found.reading &&
      'The file in use is binary, and its values are not decoded. dgVoodooCpl.exe shows them.',
  ];
  return [...notes.filter((note) => typeof note === 'string'), ...links];
}

export function effectiveOf(evaluation: Evaluation): Effective {
  const { layers, winner, search, source, release } = evaluation;
  const winnerAt = winner ? layers.indexOf(winner) : layers.length;
  const files = layers.map((layer, index) => fileOf(layer, winner, index <= winnerAt));
  if (search.role === 'misnamed' && source.path) {
    const layer = search.isUserCopy ? 'user' : 'directory';
    files.push({ layer, path: source.path, state: 'unused', reason: `only the name ${FILE_NAME} is read` });
  }
  return {
    release: release.name,
    exe: search.exe,
    executables: search.games,
    files,
    settings: Object.fromEntries(
      settingsOf(release.name).map((setting) => [nameOf(setting), decisionOf(setting, winner)]),
    ),
    notes: notesOf(evaluation),
  };
}
