import type { Decision, Effective, EffectiveSetting, LayerFile } from '../../model/effective';
import { isUnreadable } from '../../model/files';
import { countOf, listOf } from '../../model/problem';
import { fileNames } from '../../workspace/game-folder';
import { builtInValue, type Applied, type Evaluation, type LayerReading } from './evaluation';
import { isUtf16, type ConfigFile } from './file';
import { folderRemarks, lacksDll } from './folder-problems';
import { hasError } from './line';
import { logAt } from './log';
import { namingOf } from './names';
import { obstacleTo } from './no-effect';
import type { Reading } from './reading';
import { settingsOf, type Setting } from './schema';

const MOST_OVERRIDES = 10;
const MOST_NAMED_LINES = 8;

function decisionOf({ layer, path, line }: Applied): Decision {
  return { value: line.printed, source: layer, path: path || undefined, line: line.number };
}

function troublesOf(file: ConfigFile): string[] {
  const bad = file.lines
    .filter((line) => hasError(line) && line.start <= (file.stop ?? Infinity))
    .map(({ number }) => String(number));
  return [
    file.source.encoding === 'utf8-bom' && 'a byte-order mark spoils line 1',
    file.runs.length > 0 && 'lines that end in CR alone are lost',
    file.stop !== undefined && 'read only up to a Ctrl-Z',
    bad.length > MOST_NAMED_LINES
      ? `errors on ${countOf(bad.length, 'line')}`
      : bad.length > 0 && `${bad.length === 1 ? 'error on line' : 'errors on lines'} ${listOf(bad, 'and')}`,
  ].flatMap((trouble) => trouble || []);
}

function layerFile({ layer, path, file, unknown, diverted }: LayerReading): LayerFile {
  if (isUnreadable(file)) {
    return file.missing
      ? { layer, path, state: 'missing', reason: unknown }
      : { layer, path, state: 'rejected', reason: file.reason };
  }
  if (isUtf16(file.source)) return { layer, path, state: 'rejected', reason: 'it is saved as UTF-16' };
  const reasons = [...(diverted ? ['diverted to VirtualStore'] : []), ...troublesOf(file)];
  return { layer, path, state: 'used', reason: reasons.join('; ') || undefined };
}

function settingOf(evaluation: Evaluation, setting: Setting, logged: string | undefined): EffectiveSetting {
  const [winner, ...overrides] = (evaluation.history.get(setting.name) ?? [])
    .slice(-1 - MOST_OVERRIDES)
    .map(decisionOf)
    .reverse();
  const standard = builtInValue(evaluation, setting);
  const decision = winner ?? { value: standard, source: 'default' };
  return {
    ...decision,
    default: standard,
    overrides,
    lastRun: logged === decision.value ? undefined : logged,
    remark: winner && obstacleTo(evaluation, setting)?.reason,
  };
}

function misnamedSiblings({ game: { folder }, context: { files } }: Evaluation, own: string | undefined): string[] {
  if (folder === undefined) return [];
  return fileNames(files, folder, /^ddrawcompat/i).flatMap((name) => {
    const path = files.paths.join(folder, name);
    const { meant } = namingOf(path, files);
    return meant && path !== own ? [`${name} is never read. DDrawCompat looks for ${meant}.`] : [];
  });
}

export function effectiveOf(evaluation: Evaluation, ownPath?: string): Effective {
  const { release, game, layers, context } = evaluation;
  const logged = new Map(logAt(game.logPath, context.files)?.rows.map(({ name, value }) => [name.text, value.text]));
  const undecided = game.exe === undefined && game.executables.length > 1;
  return {
    release: release.name,
    exe: game.exe,
    executables: game.executables,
    files: layers.map(layerFile),
    settings: Object.fromEntries(
      settingsOf(release.name).map((setting) => [
        setting.name,
        settingOf(evaluation, setting, logged.get(setting.name)),
      ]),
    ),
    notes: [
      ...(release.ahead
        ? [`DDrawCompat ${release.ahead} is installed. It is read by the rules of ${release.name}.`]
        : []),
      ...(undecided
        ? [`No executable is chosen, so the files of ${listOf(game.executables, 'and')} are left out.`]
        : []),
      ...misnamedSiblings(evaluation, ownPath),
    ],
  };
}

/** The same, with what there is to say about the document itself. */
export function effectiveForDocument(reading: Reading): Effective {
  const { path } = reading.file.source;
  const { ownLayer, naming } = reading.game;
  const effective = effectiveOf(reading, path);
  const reason = naming.meant ? 'its name is wrong' : 'another file takes its place';
  const unused: LayerFile[] =
    path && naming.layer && !ownLayer ? [{ layer: naming.layer, path, state: 'unused', reason }] : [];
  return {
    ...effective,
    files: [...effective.files, ...unused],
    notes: [
      ...folderRemarks(reading).map(({ message }) => message),
      ...(lacksDll(reading)
        ? ['There is no ddraw.dll in this folder, so DDrawCompat may not be installed for this game.']
        : []),
      ...effective.notes,
    ],
  };
}
