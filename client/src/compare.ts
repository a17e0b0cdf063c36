import { commands, languages, Uri, window, workspace } from 'vscode';
import type { ComparedSubject, Subject } from '../../server/src/lsp/protocol';
import type { Server } from './server';
import { nameOf, subjectOf, withExecutable, withTarget } from './subjects';
import { virtualUri } from './virtual-documents';

async function pickOther({ selector }: Server, first: Subject): Promise<Uri | undefined> {
  const own = Uri.parse(first.uri);
  const open = workspace.textDocuments.filter(
    (document) =>
      document.uri.toString() !== first.uri &&
      languages.match(selector, document) > 0 &&
      document.languageId === (first.languageId ?? document.languageId),
  );
  const picked = await window.showQuickPick<{ label: string; description?: string; uri?: Uri }>(
    [
      ...open.map(({ uri }) => ({ label: workspace.asRelativePath(uri), uri })),
      { label: 'Another file...' },
      { label: 'The same file', description: 'for another executable or target', uri: own },
    ],
    { placeHolder: `Compare ${nameOf(first)} with` },
  );
  if (!picked || picked.uri) return picked?.uri;
  return (await window.showOpenDialog({ defaultUri: own, openLabel: 'Compare' }))?.[0];
}

async function narrowed(server: Server, subject: Subject): Promise<ComparedSubject | undefined> {
  const forProgram = await withExecutable(server, subject);
  return forProgram && withTarget(server, forProgram);
}

function labelOf(subject: ComparedSubject): string {
  const details = [subject.exe, subject.target && `target ${subject.target}`].filter(Boolean);
  return nameOf(subject) + (details.length > 0 ? ` (${details.join(', ')})` : '');
}

/** The Explorer passes the clicked file and all selected ones. */
export async function compare(server: Server, clicked: unknown, selected: unknown): Promise<void> {
  const pair: readonly unknown[] = Array.isArray(selected) && selected.length === 2 ? selected : [clicked];
  const first = subjectOf(pair[0]);
  const a = await narrowed(server, first);
  const other = a && (pair[1] ?? (await pickOther(server, first)));
  const b = other ? await narrowed(server, subjectOf(other)) : undefined;
  if (!a || !b) return;
  // Asked once here, so that a pair that cannot be compared gets a message and not an empty diff.
  const texts = await server.ask('compatConfig/comparison', { a, b });
  if (texts.a === texts.b) void window.showInformationMessage('The two have the same effect.');
  const [left, right] = (['a', 'b'] as const).map((side) =>
    virtualUri(labelOf({ a, b }[side]), { kind: 'comparison', a, b, side }),
  );
  await commands.executeCommand('vscode.diff', left, right, `${labelOf(a)} ↔ ${labelOf(b)}, in effect`);
}
