import { lineAt, lineEndOf } from '../../model/lines';
import { countOf, quote, type Fix, type Problem } from '../../model/problem';
import { insert, lowerAscii, type Span } from '../../model/text';
import { spellingFixes } from '../../values/value-kind';
import { insertBelow, removeLines } from './edits';
import { findSection, SECTIONS, TARGET, type KnownSection } from './keys';
import type { Profile } from './profile';
import type { Entry, Section } from './syntax';

const SECTION_NAMES = SECTIONS.map(({ name }) => name);

/** A line that is neither a header nor a key with a value. */
export function invalidLine(entry: Entry): Problem {
  const base = { span: entry, severity: 'warning' } as const;
  if (!entry.name.startsWith('[')) {
    const message = 'This line is not of the form key=value, so it sets nothing. A comment starts with a semicolon.';
    return {
      ...base,
      code: 'missing-equals',
      message,
      fixes: () => [{ title: 'Turn into a comment', edits: [insert(entry.start, '; ')] }],
    };
  }
  return {
    ...base,
    code: 'invalid-header',
    message: 'Without its closing bracket this is no header, so the keys below it are not in that section.',
    fixes: () => {
      const safe = findSection(entry.name.slice(1).trim()) !== undefined;
      return entry.hasEquals ? [] : [{ title: 'Add the closing bracket', edits: [insert(entry.end, ']')], safe }];
    },
  };
}

/** One problem for all that precedes the first header, which may be a whole web page. */
function beforeAnySection({ source: { text }, open }: Profile, entries: readonly Entry[]): Problem | undefined {
  const unclosed = entries.find(({ name }) => name.startsWith('['));
  const [first] = entries;
  if (unclosed) return invalidLine(unclosed);
  if (!first) return undefined;
  const addHeader = (): Fix => ({
    title: 'Add [target] above',
    edits: [insert(first.start, `[target]${lineEndOf(text)}`)],
    preferred: true,
  });
  return {
    span: first,
    severity: 'warning',
    code: 'wrong-section',
    message: `DxWnd reads nothing before the first section header, so it skips ${countOf(entries.length, 'line')} here.`,
    fixes: () => (open.has(TARGET) || !entries.some(({ name }) => /^path\d+$/i.test(name)) ? [] : [addHeader()]),
  };
}

/** Two pasted exports both use index 0, and merging them would only hide the second again. */
function mergeFixes(text: string, first: Section, second: Section, names: ReadonlySet<string>): Fix[] {
  if (second.entries.some(({ name }) => names.has(lowerAscii(name)))) return [];
  const header = lineAt(text, second.start);
  const body = text.slice(header.end, second.end);
  if (/[^\s]/.test(text.slice(second.header?.end, header.end))) return [];
  const moved = { ...insertBelow(text, first.end, []), text: body };
  return [
    { title: `Move these lines into the section on line ${first.line}`, edits: [moved, removeLines(text, second)] },
  ];
}

function unreadSection({ kind }: Profile, span: Span, { name, readFrom }: KnownSection): Problem | undefined {
  // A proxy DLL takes a few keys of [window] from its own file too.
  if (kind === 'proxy' || readFrom.length === 0 || readFrom.includes(kind)) return undefined;
  const file = readFrom.includes('ini') ? 'dxwnd.ini' : "a proxy DLL's dxwnd.dxw";
  const message = `DxWnd reads [${name}] from ${file}, so it does nothing in this file.`;
  return { span, severity: 'hint', code: 'no-effect', message, faded: true };
}

export function checkSections(profile: Profile, isExcused: (name: string) => boolean, problems: Problem[]): void {
  const { text } = profile.source;
  const keyNames = new Map<Section, ReadonlySet<string>>();
  const keyNamesOf = (section: Section): ReadonlySet<string> => {
    const names = keyNames.get(section) ?? new Set(section.entries.map(({ name }) => lowerAscii(name)));
    keyNames.set(section, names);
    return names;
  };

  const problemOf = (section: Section): Problem | undefined => {
    const { header, name } = section;
    if (!header) return beforeAnySection(profile, section.entries);
    const known = findSection(name.text);
    const first = known && profile.open.get(known)?.section;
    if (known && first === section) return unreadSection(profile, header, known);
    if (known && first) {
      return {
        span: header,
        severity: 'warning',
        code: 'duplicate-section',
        message: `DxWnd reads only the first [${known.name}], on line ${first.line}, and skips all of this one.`,
        related: [{ path: '', line: first.line, message: 'The section that is read' }],
        fixes: () => mergeFixes(text, first, section, keyNamesOf(first)),
      };
    }
    if (isExcused(name.text)) return undefined;
    return {
      span: name.text === '' ? header : name,
      severity: 'warning',
      code: 'unknown-section',
      message: `DxWnd has no section ${quote(name.text)} and skips the keys in it.`,
      fixes: () => spellingFixes(name, SECTION_NAMES),
    };
  };

  for (const section of profile.sections) {
    const problem = problemOf(section);
    if (problem) problems.push(problem);
  }
}
