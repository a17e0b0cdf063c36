import { isUnreadable, type Source, type Unreadable } from '../../model/files';
import type { Context } from '../../model/format';
import type { Place } from '../../model/text';
import { readFile, type ConfigFile } from './file';
import type { Dialect } from './kinds';
import type { Assignment } from './line';
import type { Layer } from './names';
import { presetsIn } from './presets';
import { installedRelease, type Installed } from './release';
import { defaultOf, type Setting } from './schema';
import type { Game, Slot } from './site';

export interface LayerReading extends Slot {
  readonly file: ConfigFile | Unreadable;
}

/** A line that the tool applies. */
export interface Applied {
  readonly layer: Layer;
  /** Empty for an untitled document. */
  readonly path: string;
  readonly file: ConfigFile;
  readonly line: Assignment;
}

/** All five layers of a game, read and stacked. */
export interface Evaluation {
  readonly context: Context;
  readonly game: Game;
  readonly release: Installed;
  readonly dialect: Dialect;
  readonly layers: readonly LayerReading[];
  /** By setting name, in the order of reading: the last one is in force. */
  readonly history: ReadonlyMap<string, readonly Applied[]>;
}

/** A document, which takes the place of the file on disk in `layer`. */
export interface Own {
  readonly source: Source;
  readonly layer: Layer | undefined;
}

const NOT_LOOKED_FOR: Unreadable = { missing: true, reason: 'it does not exist' };

export function evaluate(game: Game, own: Own | undefined, context: Context, known?: Installed): Evaluation {
  const found = game.slots.map((slot) =>
    own?.layer === slot.layer
      ? { slot: { layer: slot.layer, path: own.source.path ?? '', diverted: slot.diverted }, source: own.source }
      : { slot, source: slot.unknown ? NOT_LOOKED_FOR : context.files.read(slot.path) },
  );
  // The global and user files serve many games, so their comments cannot speak for this one.
  const siblings = found
    .slice(2)
    .flatMap(({ source }) => (isUnreadable(source) || source === own?.source ? [] : source));
  const release = known ?? installedRelease(own?.source, siblings, game, context);
  let presets: readonly string[] | undefined;
  const dialect: Dialect = { release: release.name, presets: () => (presets ??= presetsIn(context.files, game.homes)) };

  const layers = found.map(({ slot, source }) => ({
    ...slot,
    file: isUnreadable(source) ? source : readFile(source, dialect),
  }));
  return { context, game, release, dialect, layers, history: historyOf(layers) };
}

export function historyOf(layers: readonly LayerReading[]): Evaluation['history'] {
  const history = new Map<string, Applied[]>();
  for (const { layer, path, file } of layers) {
    if (isUnreadable(file)) continue;
    file.assignments.forEach((line) => {
      const earlier = history.get(line.setting.name);
      if (earlier) earlier.push({ layer, path, file, line });
      else history.set(line.setting.name, [{ layer, path, file, line }]);
    });
  }
  return history;
}

export function winnerOf({ history }: Evaluation, { name }: Setting): Applied | undefined {
  return history.get(name)?.at(-1);
}

export function builtInValue({ release }: Evaluation, setting: Setting): string {
  return release.debug && setting.name === 'LogLevel' ? 'debug' : defaultOf(setting, release.name);
}

export function valueInForce(evaluation: Evaluation, setting: Setting): string {
  return winnerOf(evaluation, setting)?.line.printed ?? builtInValue(evaluation, setting);
}

export function placeOf({ path, line }: Applied): Place {
  return { path, line: line.number };
}

/** "the default", "line 3" or "DDrawCompat-game.ini, line 3", as seen from `file`. */
export function originOf(evaluation: Evaluation, setting: Setting, file?: ConfigFile): string {
  const winner = winnerOf(evaluation, setting);
  if (!winner) return 'the default';
  const { layer, path, line } = winner;
  if (winner.file === file) return `line ${line.number}`;
  const name = evaluation.context.files.paths.basename(path);
  return `${layer === 'global' || layer === 'user' ? `the ${layer} ${name}` : name}, line ${line.number}`;
}
