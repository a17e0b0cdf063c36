import { directiveValues } from '../../model/directives';
import { isUnreadable, type Files } from '../../model/files';
import { listOf, quote, type Fix, type Related } from '../../model/problem';
import { describeWrapper } from '../../workspace/game-folder';
import { wineDriveOf } from '../../workspace/windows-folders';
import { renameFixes } from '../../workspace/file-fixes';
import { headOf } from './copy';
import { COPY_NAMES, type Evaluation, type Winner } from './evaluation';
import type { Fault } from './fault';
import { gamesIn } from './installation';
import { writtenValue } from './reading';
import { nameOf, SETTINGS } from './schema';
import { FILE_NAME } from './search-path';
import { digitsOf, NEWEST_RELEASE, NEWEST_VERSION } from './versions';

// Why a faultless file may still not be the one that the game gets.

type Remark = Pick<Fault, 'code' | 'cause'> & Partial<Fault>;

const MOST_DIFFERENCES = 5;
const MOST_GAMES = 6;
const GAME_DEPTH = 3;
const MOST_FOLDERS = 200;
const NO_GAMES_HERE = /^(windows.*|users|programdata|common files|internet explorer)$/i;

function misnamed({ search, source, context: { files } }: Evaluation): Remark | undefined {
  if (search.role !== 'misnamed' || source.path === undefined) return undefined;
  const folder = files.paths.dirname(source.path);
  const proper = files.find(folder, FILE_NAME);
  const name = files.paths.basename(source.path);
  const hidden = /\.conf\./i.test(name) ? ' Windows may be hiding the last extension.' : '';
  return {
    code: 'misnamed-file',
    cause: `dgVoodoo reads only ${FILE_NAME}, so nothing in ${name} is used.${hidden}`,
    related: proper ? [{ path: proper, message: 'The file that it reads' }] : undefined,
    fixes: () => renameFixes(files, folder, [FILE_NAME]),
  };
}

/** Where the other copy differs from the document, on the settings that the document changes. */
function differences({ own }: Evaluation, { path, found: { reading } }: Winner): Related[] {
  if (!own.reading || !reading) return [];
  const changed = SETTINGS.filter((setting) => own.reading?.assignments.has(setting));
  return changed
    .filter((setting) => writtenValue(own.reading, setting) !== writtenValue(reading, setting))
    .slice(0, MOST_DIFFERENCES)
    .map((setting) => ({
      path,
      line: reading.assignments.get(setting)?.entry.lineNumber,
      message: `${nameOf(setting)} = ${writtenValue(reading, setting) || '(empty)'}`,
    }));
}

function noGame(evaluation: Evaluation): Remark | undefined {
  const { search, source } = evaluation;
  const { installation, games, role, isUserCopy } = search;
  if (!source.path || role !== 'in place' || isUserCopy || games.length + installation.dlls.length > 0)
    return undefined;
  // The errors of a rejected file already name the copy that applies.
  if (evaluation.own.rejection) return undefined;
  const { fallback } = evaluation;
  // A mod's repository has no game either, and nothing to be mistaken for.
  if (!fallback && !installation.hasControlPanel) return undefined;
  const related = fallback ? differences(evaluation, fallback) : [];
  const values =
    related.length > 0
      ? `, where ${listOf(
          related.map(({ message }) => message),
          'and',
        )}`
      : '';
  const instead = fallback ? `${COPY_NAMES[fallback.layer]}${values}` : "dgVoodoo's defaults";
  return {
    code: 'no-game-here',
    severity: 'information',
    cause: `No game and no dgVoodoo DLL is beside this file, so no game reads it. A game without its own copy gets ${instead}.`,
    related: fallback && related.length === 0 ? [{ path: fallback.path, message: 'The copy that applies' }] : related,
  };
}

/** The folders in a Wine prefix that hold a program and no configuration. */
function gameFoldersIn(files: Files, drive: string): string[] {
  const found: string[] = [];
  const queue = [{ folder: drive, depth: 0 }];
  for (const { folder, depth } of queue) {
    const hasGame = depth > 0 && gamesIn(files, folder).length > 0;
    if (hasGame && !files.find(folder, FILE_NAME)) found.push(folder);
    if (hasGame || depth === GAME_DEPTH) continue;
    for (const { name, kind, link } of files.list(folder)) {
      if (kind !== 'folder' || link || NO_GAMES_HERE.test(name) || queue.length >= MOST_FOLDERS) continue;
      queue.push({ folder: files.paths.join(folder, name), depth: depth + 1 });
    }
  }
  return found.slice(0, MOST_GAMES);
}

function shared({ source: { path }, search, context: { files } }: Evaluation): Remark | undefined {
  const target = path && files.linkTarget(path);
  if (!path || !target) return undefined;
  const drive = wineDriveOf(path);
  const fixes = (): Fix[] =>
    (drive ? gameFoldersIn(files, drive) : []).map((folder) => ({
      title: `Copy beside the game in ${files.paths.basename(folder)}`,
      edits: [],
      file: { kind: 'copy', to: files.paths.join(folder, FILE_NAME) },
    }));
  const advice = search.games.length > 0 ? '' : ' A copy beside the game outranks it.';
  return {
    code: 'shared-file',
    severity: 'information',
    cause: `This is a link to ${target}, a shared file: a change reaches every game that links to it, and a launcher may replace it.${advice}`,
    related: [{ path: target, message: 'The shared file' }],
    fixes,
  };
}

function otherWrapper({ search: { installation } }: Evaluation): Remark | undefined {
  const others = installation.otherWrappers.filter(({ reads }) => reads);
  if (installation.dlls.length > 0 || others.length === 0) return undefined;
  const cause = `No dgVoodoo DLL is in this folder, so this file may go unread: ${others.map(describeWrapper).join('; ')}.`;
  return { code: 'other-wrapper', severity: 'information', cause };
}

function mixedReleases({ search: { installation } }: Evaluation): Remark | undefined {
  const known = installation.dlls.filter(({ release }) => release);
  const [oldest] = known;
  const other = known.findLast(({ release, glide }) => release !== oldest?.release && glide !== oldest?.glide);
  if (!oldest || !other) return undefined;
  const cause = `${oldest.file} is dgVoodoo ${oldest.release} and ${other.file} is ${other.release}. Glide and DirectX DLLs of different releases refuse to work in one game.`;
  return { code: 'mixed-releases', cause };
}

function unknownRelease({ source, release }: Evaluation): Remark | undefined {
  const comment = directiveValues(source.text, 'release').find(({ text }) => !digitsOf(text));
  if (comment) {
    const cause = `${quote(comment.text)} is not a dgVoodoo release such as ${NEWEST_RELEASE}, so the file is read as ${release.name} would read it.`;
    return { span: comment, code: 'unknown-release', cause };
  }
  if ((digitsOf(release.name) ?? 0) <= NEWEST_VERSION) return undefined;
  const cause = `dgVoodoo ${release.name} (${release.source}) is newer than ${NEWEST_RELEASE}, the newest known here, so its new keys and words cannot be checked.`;
  return { code: 'unknown-release', severity: 'information', cause };
}

function unreadableLayer(evaluation: Evaluation): Remark | undefined {
  if (!evaluation.own.rejection) return undefined;
  for (const { layer, path, found } of evaluation.layers) {
    if (!isUnreadable(found) || found.missing) continue;
    const cause = `What dgVoodoo falls back to is uncertain, because ${COPY_NAMES[layer]} cannot be read: ${found.reason}.`;
    return { code: 'unreadable-layer', severity: 'information', cause, related: [{ path, message: 'That copy' }] };
  }
  return undefined;
}

export function folderFaults(evaluation: Evaluation): Fault[] {
  const checks = [misnamed, noGame, shared, otherWrapper, mixedReleases, unknownRelease, unreadableLayer];
  return checks.flatMap((check) => {
    const remark = check(evaluation);
    return remark ? { span: headOf(evaluation.source), cost: 'nothing', ...remark } : [];
  });
}
