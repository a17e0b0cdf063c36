// Reasons outside a file's text why the tool may never act on it.
import { isUnreadable, type Files } from '../../model/files';
import { listOf, quote, type Problem, type Related } from '../../model/problem';
import { closest } from '../../values/spelling';
import { describeWrapper, executablesIn, hasBinaries, wrappersIn, programName } from '../../workspace/game-folder';
import { samePath, wineDriveOf } from '../../workspace/windows-folders';
import { renameFixes } from '../../workspace/file-fixes';
import { fileNameOf, SHARED_NAME } from './names';
import type { Reading } from './reading';
import { isTooOld, ownDllIn, releaseComment, releaseFor } from './release';
import { RELEASES } from './schema';

export type Remark = Omit<Problem, 'span'>;

const MOST_PROGRAMS = 20;

function nameRemark({ file, game, context: { files } }: Reading): Remark | undefined {
  const { path } = file.source;
  if (path === undefined) return undefined;
  const { layer, exe, meant } = game.naming;
  const [folder, name] = [files.paths.dirname(path), files.paths.basename(path)];
  if (!layer) {
    const message = `DDrawCompat does not read a file named ${quote(name)}. It is checked as if it were ${SHARED_NAME}.`;
    return { severity: 'information', code: 'preset-file', message };
  }
  const misnamed = (message: string, names: readonly string[]): Remark => ({
    severity: 'warning',
    code: 'misnamed-file',
    message,
    fixes: () => renameFixes(files, folder, names),
  });
  if (meant) {
    const taken = files.find(folder, meant) ? ', which exists too' : '';
    return misnamed(`DDrawCompat never reads a file named ${quote(name)}. It looks for ${quote(meant)}${taken}.`, [
      meant,
    ]);
  }
  const home = game.folder ?? folder;
  const programs = executablesIn(files, home).map(programName).slice(0, MOST_PROGRAMS);
  // A program with another extension keeps it in the name.
  if (!exe || programs.length === 0 || files.find(home, `${exe}.exe`) || (exe.includes('.') && files.find(home, exe)))
    return undefined;
  const near = closest(exe, programs);
  return misnamed(
    `There is no ${quote(`${exe}.exe`)} in this folder, so DDrawCompat never reads this file. The folder has ${listOf(
      programs.map((program) => `${program}.exe`),
      'and',
    )}.`,
    (near.length > 0 ? near : programs).map((program) => fileNameOf(layer, program)),
  );
}

function usesEmbeddedCopy(files: Files, folder: string): boolean {
  const path = files.find(folder, 'dxwrapper.ini');
  const settings = path === undefined ? undefined : files.read(path);
  return (
    settings !== undefined && !isUnreadable(settings) && /^[ \t]*DDrawCompat\d*[ \t]*=[ \t]*1/im.test(settings.text)
  );
}

function wrapperRemark({ game: { folder }, context: { files } }: Reading): Remark | undefined {
  if (folder === undefined) return undefined;
  const remark = (message: string): Remark => ({ severity: 'warning', code: 'other-wrapper', message });
  const own = ownDllIn(folder, files);
  if (own) {
    return isTooOld(own.version)
      ? remark(
          `${own.file} is DDrawCompat ${quote(own.version)}, which reads no settings. They came with ${RELEASES[0]}.`,
        )
      : undefined;
  }
  const other = wrappersIn(files, folder).find(({ file }) => samePath(file, 'ddraw.dll'));
  if (other?.product === 'dxwrapper' || (!other && usesEmbeddedCopy(files, folder))) {
    return remark(
      'This game uses dxwrapper. The DDrawCompat inside dxwrapper is too old to read this file; its settings are in dxwrapper.ini.',
    );
  }
  return other && remark(`Nothing here reads this file: ${describeWrapper(other)}.`);
}

function retainedModeRemark({ game: { folder, exe }, context: { files } }: Reading): Remark | undefined {
  // Wine has a d3drm.dll of its own.
  if (folder === undefined || files.find(folder, 'd3drm.dll') || wineDriveOf(folder)) return undefined;
  const program = executablesIn(files, folder)
    .filter((name) => exe === undefined || samePath(programName(name), exe))
    .slice(0, MOST_PROGRAMS)
    .find((name) => files.binary(files.paths.join(folder, name))?.imports.includes('d3drm.dll'));
  if (!program) return undefined;
  const message = `${program} uses Direct3D Retained Mode, but no d3drm.dll is beside it. Windows has not shipped that DLL since Vista, so the game may not start without a copy.`;
  return { severity: 'warning', code: 'missing-d3drm', message };
}

function virtualStoreRemark({ game: { slots, logPath, folder }, context: { files } }: Reading): Remark | undefined {
  const related: Related[] = [
    ...slots.flatMap(({ path, diverted }) => (diverted ? [{ path, message: 'overlay file' }] : [])),
    ...(logPath && files.paths.dirname(logPath) !== folder ? [{ path: logPath, message: 'log' }] : []),
  ];
  const [first] = related;
  if (!first) return undefined;
  const what = listOf(
    related.map(({ message }) => message),
    'and',
  );
  const message = `The game cannot write to its folder, so Windows keeps its ${what} in VirtualStore: ${files.paths.dirname(first.path)}`;
  return { severity: 'information', code: 'virtual-store', message, related };
}

function wineRemark({ file, layers }: Reading): Remark | undefined {
  if (!wineDriveOf(file.source.path ?? '')) return undefined;
  return {
    severity: 'hint',
    code: 'wine-prefix',
    message:
      "This is a Wine prefix, so its own global and user files apply. DDrawCompat's author does not support Wine.",
    related: layers
      .slice(0, 2)
      .flatMap(({ layer, path, file }) => (isUnreadable(file) ? [] : [{ path, message: `${layer} file` }])),
  };
}

export function layerRemarks({ layers }: Reading): Remark[] {
  return layers.flatMap(({ layer, path, file }) => {
    if (!isUnreadable(file) || file.missing) return [];
    const message = `The ${layer} file ${path} cannot be read: ${file.reason}. It is left out of the values shown.`;
    return [{ severity: 'warning', code: 'unreadable-layer', message }];
  });
}

/** What is worth knowing about the folder, for the effective view too. */
export function folderRemarks(reading: Reading): Remark[] {
  return [nameRemark, wrapperRemark, retainedModeRemark, virtualStoreRemark, wineRemark].flatMap(
    (check) => check(reading) ?? [],
  );
}

/** Set where a game is installed without the tool. It is no problem of the file, which may be on its way there. */
export function lacksDll({ game: { folder }, context: { files } }: Reading): boolean {
  return (
    folder !== undefined && hasBinaries(files, folder) && !files.find(folder, 'ddraw.dll') && !ownDllIn(folder, files)
  );
}

export function folderProblems(reading: Reading, remarks: readonly Remark[]): Problem[] {
  const { source, lines } = reading.file;
  const span = lines[0] ?? { start: 0, end: 0 };
  const problems = remarks.map((remark): Problem => ({
    ...remark,
    span,
  }));
  const comment = releaseComment(source);
  if (!comment || releaseFor(comment.text, '')) return problems;
  const message = `${quote(comment.text)} is not a release that reads settings, so this comment is not followed. Known are ${listOf(RELEASES, 'and')}.`;
  return [...problems, { span: comment, severity: 'warning', code: 'unknown-release', message }];
}
