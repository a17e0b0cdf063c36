import type { OutlineNode } from '../../model/format';
import { shorten } from '../../model/problem';
import { indexIn, indexStart, PATH, TARGET, TITLE } from './keys';
import type { Profile, Target } from './profile';
import { nameOf, valueOf, type Entry, type Section } from './syntax';

const LONGEST_TEXT = 100;

function entryNodes(entries: readonly Entry[]): OutlineNode[] {
  return entries
    .filter(({ hasEquals }) => hasEquals)
    .map((entry) => ({
      name: shorten(entry.name, LONGEST_TEXT),
      detail: shorten(entry.value, LONGEST_TEXT),
      kind: 'setting',
      span: entry,
      nameSpan: nameOf(entry),
    }));
}

interface Run {
  readonly target: Target | undefined;
  readonly entries: Entry[];
}

/** DxWnd appends keys that are new to it at the end of the section, so a target may lie in several runs of lines. */
function runsOf({ targets }: Profile, { entries }: Section): Run[] {
  const runs: Run[] = [];
  for (const entry of entries) {
    const target = targets[indexIn(entry.name, indexStart(entry.name)) ?? -1];
    const last = runs.at(-1);
    if (last && (!target || target === last.target)) last.entries.push(entry);
    else runs.push({ target, entries: [entry] });
  }
  return runs;
}

/** A target is listed once, with the run of lines that holds its name. */
function targetNode({ loaded }: Profile, { target, entries }: Run): OutlineNode[] {
  const [title, path] = [target?.entries[TITLE.place], target?.entries[PATH.place]];
  const named = [title, path].find((entry) => entry?.value);
  const anchor = named ?? target?.first;
  const [first, last] = [entries[0], entries.at(-1)];
  if (!target || !anchor || !first || !last || !entries.includes(anchor)) return [];
  return [
    {
      name: named ? shorten(named.value, LONGEST_TEXT) : `Target ${target.index}`,
      detail: `target ${target.index}${loaded[target.index] ? '' : ', not loaded'}`,
      kind: 'section',
      span: { start: first.start, end: last.end },
      nameSpan: named ? valueOf(named) : nameOf(anchor),
      children: entryNodes(entries),
    },
  ];
}

/** The targets by title, and the other sections by name. */
export function outlineOf(profile: Profile): OutlineNode[] {
  return profile.sections.flatMap((section): OutlineNode[] => {
    const { header, name, entries } = section;
    if (section === profile.open.get(TARGET)?.section && profile.targets.length > 0) {
      return runsOf(profile, section).flatMap((run) => targetNode(profile, run));
    }
    if (!header) return [];
    return [
      {
        name: `[${shorten(name.text, LONGEST_TEXT)}]`,
        kind: 'section',
        span: section,
        nameSpan: header,
        children: entryNodes(entries),
      },
    ];
  });
}
