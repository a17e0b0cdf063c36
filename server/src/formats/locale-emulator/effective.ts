import type { Effective, EffectiveSetting, LayerFile } from '../../model/effective';
import { isUnreadable, type Source } from '../../model/files';
import type { Context } from '../../model/format';
import { indexAt, splitLines } from '../../model/lines';
import { samePath } from '../../workspace/windows-folders';
import { parseBoolean } from './booleans';
import { GLOBAL_NAME, globalFileNear, layerOf, programFileOf, programOf, programsIn } from './layers';
import type { Element, Item } from './markup';
import { settingsIn } from './profiles';
import { read, type Reading } from './read';
import { RELEASE, SETTINGS, vocabularyOf, type Setting } from './settings';

interface Layer {
  readonly file: LayerFile;
  /** Set if the file yields a profile. */
  readonly first?: { readonly profile: Element; readonly text: string };
}

function layerFrom(layer: string, path: string, { markup: { text, cutOff }, profiles, problems }: Reading): Layer {
  const fault = problems.find(({ severity }) => severity === 'error') ?? (cutOff && problems[0]);
  if (fault) {
    const reason = `line ${indexAt(splitLines(text), fault.span.start) + 1}: ${fault.message}`;
    return { file: { layer, path, state: 'rejected', reason } };
  }
  const [profile] = profiles;
  if (!profile) return { file: { layer, path, state: 'unused', reason: 'it holds no profile' } };
  return { file: { layer, path, state: 'used' }, first: { profile, text } };
}

function settingsFrom(winner: Layer | undefined): Record<string, EffectiveSetting> {
  const { profile, text = '' } = winner?.first ?? {};
  const items = profile ? settingsIn(profile) : new Map<Setting, Item>();
  const lines = splitLines(text);
  const decide = (setting: Setting): EffectiveSetting => {
    const item = items.get(setting);
    if (!winner || !item) return { value: setting.default, source: 'default', default: setting.default };
    const written = item.value ?? text.slice(item.content.start, item.content.end);
    const vocabulary = item.value === undefined ? undefined : vocabularyOf(setting);
    return {
      value: (setting.kind === 'boolean' ? parseBoolean(written) : undefined) ?? written,
      source: winner.file.layer,
      path: winner.file.path || undefined,
      line: indexAt(lines, item.span.start) + 1,
      default: setting.default,
      remark: vocabulary?.check(item, written)?.message ?? vocabulary?.describe?.(written),
    };
  };
  return Object.fromEntries(SETTINGS.map((setting) => [setting.name, decide(setting)]));
}

/** The profile that `LEProc program` starts with: the program's own, else the first global one, else the built-in. */
export function effectiveOf(source: Source, reading: Reading, { files, exe }: Context): Effective {
  const load = (layer: string, path: string): Layer => {
    if (samePath(path, source.path) && !source.absent) return layerFrom(layer, path, reading);
    const other = files.read(path);
    if (!isUnreadable(other)) return layerFrom(layer, path, read(other));
    const reason = `it cannot be read: ${other.reason}`;
    return { file: other.missing ? { layer, path, state: 'missing' } : { layer, path, state: 'rejected', reason } };
  };
  const { path } = source;
  const folder = path && files.paths.dirname(path);
  const ownProgramFile = layerOf(path) === 'program' ? path : undefined;
  const programFile = folder && exe ? programFileOf(files, folder, exe) : ownProgramFile;
  const globalFile = folder && ownProgramFile ? globalFileNear(files, folder) : path;
  const layers = [
    ...(programFile ? [load('program', programFile)] : []),
    ...(globalFile ? [load('global', globalFile)] : []),
    ...(path ? [] : [layerFrom('global', '', reading)]),
  ];
  const winner = layers.find(({ first }) => first);
  const notes: string[] = [];
  if (layers[0]?.file.layer === 'program' && layers[0].file.state === 'rejected') {
    notes.push("With its file discarded, the menu entry for the program's own profile starts nothing.");
  }
  if (!winner) notes.push('No file here yields a profile, so this is the built-in one.');
  if (!winner && path && !globalFile)
    notes.push(`The first profile of ${GLOBAL_NAME} in Locale Emulator's own folder would come before it.`);
  if (winner)
    notes.push(
      `This is the first profile of the ${winner.file.layer} file. A menu entry that names a global profile uses that one instead.`,
    );
  return {
    release: RELEASE,
    exe: programFile && programOf(files, programFile),
    executables: folder ? programsIn(files, folder) : [],
    files: layers.map((layer) =>
      layer.first && layer !== winner
        ? { ...layer.file, state: 'unused', reason: 'the program has its own profile' }
        : layer.file,
    ),
    settings: settingsFrom(winner),
    notes,
  };
}
