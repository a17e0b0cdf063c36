import { directiveValues } from '../../model/directives';
import type { Files, Source } from '../../model/files';
import type { Context, Release } from '../../model/format';
import type { Token } from '../../model/text';
import { fileNames } from '../../workspace/game-folder';
import { logAt } from './log';
import { NEWEST, RELEASES } from './schema';
import type { Game } from './site';

export interface Installed extends Release {
  /** The real version, if it is later than `name` and so may accept more. */
  readonly ahead?: string;
  /** The Debug build logs more by default. */
  readonly debug?: boolean;
}

/** DDrawCompat also works as dciman32.dll, and other wrappers chain-load it under a longer name. */
const OWN_DLL_NAMES = /^(ddraw.*|dciman32)\.dll$/i;

export interface OwnDll {
  readonly file: string;
  readonly version: string;
  readonly debug: boolean;
}

export function ownDllIn(folder: string | undefined, files: Files): OwnDll | undefined {
  if (folder === undefined) return undefined;
  // Shortest first, so that ddraw.dll outranks its backups.
  for (const file of fileNames(files, folder, OWN_DLL_NAMES).sort((a, b) => a.length - b.length)) {
    const {
      ProductName = '',
      ProductVersion,
      FileVersion,
    } = files.binary(files.paths.join(folder, file))?.strings ?? {};
    if (/^DDrawCompat/.test(ProductName))
      return { file, version: FileVersion ?? ProductVersion ?? '', debug: /Debug/.test(ProductName) };
  }
  return undefined;
}

function rankOf(version: string): number | undefined {
  const numbers = /^v?(\d+)\.(\d+)(?:\.(\d+))?/i.exec(version)?.slice(1);
  return numbers?.reduce((rank, number = '0') => rank * 1e4 + Number(number), 0) || undefined;
}

export function isTooOld(version: string): boolean {
  return (rankOf(version) ?? Infinity) < (rankOf(RELEASES[0] ?? '') ?? 0);
}

/** The last known release that is not later than `version`. */
export function releaseFor(version: string | undefined, source: string): Installed | undefined {
  const rank = rankOf(version ?? '');
  const name = RELEASES.findLast((release) => (rankOf(release) ?? 0) <= (rank ?? -1));
  if (!name || !version) return undefined;
  const later = rank !== rankOf(name) || /-\d+-g/.test(version);
  return { name, source, ahead: later ? version.replace(/^v/i, '') : undefined };
}

export function releaseComment({ text }: Source): Token | undefined {
  return directiveValues(text, 'release').at(-1);
}

/** `others` are the game's other files, whose comments count too. */
export function installedRelease(
  own: Source | undefined,
  others: readonly Source[],
  game: Game,
  context: Context,
): Installed {
  const comment = own && releaseComment(own);
  const ownRelease = releaseFor(comment?.text, 'a comment');
  const dll = ownDllIn(game.folder, context.files);
  const release = (ownRelease && { ...ownRelease, comment }) ??
    others
      .map((other) =>
        releaseFor(releaseComment(other)?.text, `a comment in ${context.files.paths.basename(other.path ?? '')}`),
      )
      .findLast(Boolean) ??
    releaseFor(context.release, 'your choice') ??
    releaseFor(dll?.version, dll?.file ?? '') ??
    releaseFor(logAt(game.logPath, context.files)?.version, 'the log') ?? {
      name: NEWEST,
      source: 'the newest known',
    };
  return { ...release, debug: dll?.debug };
}
