import { Uri, window, workspace, WorkspaceEdit } from 'vscode';
import type { Server } from './server';

async function gameFolder(given: unknown): Promise<Uri | undefined> {
  if (given instanceof Uri) return given;
  const active = window.activeTextEditor?.document.uri;
  if (active?.scheme === 'file') return Uri.joinPath(active, '..');
  const [only, ...more] = workspace.workspaceFolders ?? [];
  if (only && more.length === 0) return only.uri;
  return (
    await window.showOpenDialog({ canSelectFiles: false, canSelectFolders: true, title: "The game's folder" })
  )?.[0];
}

/** A file that exists is opened as it is. */
export async function createFile({ ask }: Server, given: unknown): Promise<void> {
  const folder = await gameFolder(given);
  if (!folder) return;
  const items = (await ask('compatConfig/places', { uri: folder.toString() })).map((place) => {
    const uri = Uri.parse(place.uri);
    const description = `${place.tool}, for ${place.scope}${place.exists ? ' (exists)' : ''}`;
    return { ...place, uri, label: uri.path.replace(/^.*\//, ''), description, detail: uri.fsPath };
  });
  const picked = await window.showQuickPick(items, { placeHolder: 'Which file?', matchOnDescription: true });
  if (!picked) return;
  if (!picked.exists) {
    const edit = new WorkspaceEdit();
    edit.createFile(picked.uri, { overwrite: false, contents: Buffer.from(picked.text) });
    if (!(await workspace.applyEdit(edit))) throw new Error(`${picked.detail} could not be created.`);
  }
  await window.showTextDocument(picked.uri);
}
