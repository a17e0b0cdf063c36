import type { Files } from '../../model/files';
import { listOf, type Fix, type Problem } from '../../model/problem';
import { replace, type Span } from '../../model/text';
import { renameFixes } from '../../workspace/file-fixes';
import { isUnmarkedUtf16 } from './encoding';
import { anyOn } from './flags';
import { indexIn, indexStart, PATH, TARGET } from './keys';
import { hasPath, wordsOf, type Profile, type Target } from './profile';
import { nameOf, valueOf, type Entry } from './syntax';

const FLAG_TRAP = ' The digits after "flag" are the target; further words are named flagg, flagh and so on.';

/** Never a safe fix: a target behind a gap is often one that its owner has deleted. */
function renumberFixes({ kind, targets, loaded, open }: Profile): Fix[] {
  const hidden = targets.filter(hasPath).slice(loaded.length);
  const moves = new Map(hidden.map(({ index }, rank) => [index, loaded.length + rank]));
  const mixesKeys = [...moves.values()].some((index) => targets[index] && !moves.has(index));
  if (mixesKeys || (kind !== 'ini' && loaded.length + hidden.length > 1)) return [];
  const edits = (open.get(TARGET)?.section.entries ?? []).flatMap(({ name, start }) => {
    const split = indexStart(name);
    const index = moves.get(indexIn(name, split) ?? -1);
    return index === undefined ? [] : [replace({ start: start + split, end: start + name.length }, String(index))];
  });
  const range = (indexes: readonly number[]): string =>
    indexes.length > 2 ? `${indexes[0]} to ${indexes.at(-1)}` : listOf(indexes.map(String), 'and');
  const noun = moves.size > 1 ? 'targets' : 'target';
  return [{ title: `Renumber ${noun} ${range([...moves.keys()])} as ${range([...moves.values()])}`, edits }];
}

function hiddenTarget(profile: Profile, { index }: Target, path: Entry, fixes: () => Fix[]): Problem {
  const gap = profile.loaded.length;
  const cause = {
    ini: `DxWnd stops loading at target ${gap}, whose path${gap} is ${profile.targets[gap]?.entries[PATH.place] ? 'empty' : 'missing'}`,
    export: 'Importing a .dxw file reads target 0 only',
    proxy: 'A proxy DLL reads target 0 only',
  }[profile.kind];
  const message = `${cause}, so target ${index} is never loaded.`;
  return { span: nameOf(path), severity: 'warning', code: 'hidden-target', message, fixes };
}

function leftoverKeys({ index }: Target, first: Entry): Problem {
  const trap = /^flags?\d\d/i.test(first.name) ? FLAG_TRAP : '';
  const message = `Target ${index} has no path${index}, so DxWnd reads none of its keys.${trap}`;
  return { span: nameOf(first), severity: 'hint', code: 'leftover-keys', message, faded: true };
}

function noTarget({ source, kind, open, targets }: Profile, files: Files): Problem {
  const path = targets[0]?.entries[PATH.place];
  const header = open.get(TARGET)?.section.header;
  const span: Span = path ?? header ?? { start: source.start, end: source.start };
  if (path && kind === 'export' && source.path && /dxwnd\.dxw$/i.test(source.path)) {
    const folder = files.paths.dirname(source.path);
    return {
      span,
      severity: 'information',
      code: 'misnamed-file',
      message:
        'An empty path0 suits a proxy DLL, which reads this file only if it is named dxwnd.dxw. It cannot be imported.',
      fixes: () => renameFixes(files, folder, ['dxwnd.dxw']),
    };
  }
  const isWebPage = /^\s*<(!doctype|html)/i.test(source.text.slice(source.start, 200));
  const missing = isWebPage ? 'This is a saved web page with no [target] section' : 'There is no [target] section';
  const cause = path ? 'path0 is empty' : header ? 'There is no path0' : missing;
  const result = {
    ini: 'DxWnd lists no games',
    export: 'DxWnd imports nothing',
    proxy: 'the proxy DLL uses its defaults',
  }[kind];
  return {
    span,
    severity: kind === 'export' ? 'error' : 'warning',
    code: 'no-target',
    message: `${cause}, so ${result}.`,
  };
}

/** Several targets for one program are common, as alternatives, so this is only a hint. */
function checkSamePaths(profile: Profile, problems: Problem[]): void {
  const firstByPath = new Map<string, Target>();
  const isEnabled = (target: Target): boolean => anyOn(wordsOf(profile, target), ['HOOKENABLED']);
  profile.loaded.forEach((target) => {
    const entry = target.entries[PATH.place];
    if (!entry || entry.value.startsWith('?')) return;
    const path = entry.value.toLowerCase();
    const first = firstByPath.get(path);
    if (!first || !isEnabled(first)) firstByPath.set(path, target);
    else if (isEnabled(target)) {
      problems.push({
        span: valueOf(entry),
        severity: 'hint',
        code: 'overridden',
        message: `Target ${first.index} has the same path and comes first, so DxWnd takes its settings when it finds the game running.`,
        related: [{ path: '', line: first.entries[PATH.place]?.line, message: 'The target that is matched first' }],
      });
    }
  });
}

/** Which targets DxWnd loads, and why not the others. */
export function checkTargets(profile: Profile, files: Files, problems: Problem[]): void {
  const { source, kind, open, targets, loaded } = profile;
  if (isUnmarkedUtf16(source)) return;
  if (loaded.length === 0 || (kind === 'proxy' && !open.has(TARGET))) problems.push(noTarget(profile, files));
  let renumbering: Fix[] | undefined;
  for (const target of targets.slice(loaded.length)) {
    const path = target?.entries[PATH.place];
    if (!target?.first) continue;
    if (path?.value) problems.push(hiddenTarget(profile, target, path, () => (renumbering ??= renumberFixes(profile))));
    else if (target.index > 0) problems.push(leftoverKeys(target, target.first));
  }
  if (loaded.length > 1) checkSamePaths(profile, problems);
}
