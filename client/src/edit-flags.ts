import { window, workspace, WorkspaceEdit } from 'vscode';
import type { Server } from './server';

/** A checklist of all flags of the target at the cursor. */
export async function editFlags({ ask, client }: Server): Promise<void> {
  const editor = window.activeTextEditor;
  const at = editor && {
    uri: editor.document.uri.toString(),
    position: client.code2ProtocolConverter.asPosition(editor.selection.active),
  };
  const checklist = at && (await ask('compatConfig/flags', at));
  if (!editor || !at || !checklist) throw new Error('Put the cursor in a target that has flags.');
  const items = checklist.flags
    .toSorted((a, b) => Number(b.on) - Number(a.on))
    .map(({ name, label, group, description, on }) => ({
      label: name,
      description: `${group}: ${label}`,
      detail: description,
      picked: on,
    }));
  const chosen = await window.showQuickPick(items, {
    title: checklist.title,
    placeHolder: 'Search by name, tab, label or description',
    canPickMany: true,
    matchOnDescription: true,
    matchOnDetail: true,
  });
  if (!chosen) return;
  const changedTo = (on: boolean): string[] =>
    items.flatMap((item) => (item.picked !== on && chosen.includes(item) === on ? [item.label] : []));
  const edits = await ask('compatConfig/flagEdits', { ...at, set: changedTo(true), clear: changedTo(false) });
  const edit = new WorkspaceEdit();
  edit.set(editor.document.uri, await client.protocol2CodeConverter.asTextEdits(edits));
  await workspace.applyEdit(edit);
}
