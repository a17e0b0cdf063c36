import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';

export const command = (id, ...args) => vscode.commands.executeCommand(id, ...args);
export const pathOf = (name) => join(vscode.workspace.workspaceFolders[0].uri.fsPath, name);

/** Polls until `probe` gives something. The server and the watchers answer in their own time. */
export async function until(probe) {
  for (const deadline = Date.now() + 45_000; Date.now() < deadline;) {
    const found = await probe();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`Never came true: ${probe}`);
}

export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Shows a file of the examples, or a new one with this content. */
export async function show(name, content) {
  if (content !== undefined) write(pathOf(name), content);
  return (await vscode.window.showTextDocument(vscode.Uri.file(pathOf(name)))).document;
}

export const diagnosticsOf = ({ uri }) => vscode.languages.getDiagnostics(uri);
export const diagnostic = (document, code) => until(() => diagnosticsOf(document).find((found) => found.code === code));

export async function append(document, text) {
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, document.positionAt(document.getText().length), text);
  await vscode.workspace.applyEdit(edit);
  return document.positionAt(document.getText().length);
}

export async function applyAction(document, range, title) {
  const action = await until(async () =>
    (await command('vscode.executeCodeActionProvider', document.uri, range)).find((found) => title.test(found.title)),
  );
  if (action.edit) await vscode.workspace.applyEdit(action.edit);
  if (action.command) await command(action.command.command, ...action.command.arguments);
}

export async function showEffective(document) {
  await command('compatConfig.showEffective', document.uri);
  return until(
    () => vscode.window.visibleTextEditors.find(({ document }) => document.uri.scheme === 'compat-config')?.document,
  );
}

/** Runs a command that asks once, and takes its first choice. */
export async function withFirstChoice(id, ...args) {
  let done = false;
  const running = command(id, ...args).then(() => (done = true));
  await until(async () => done || void (await command('workbench.action.acceptSelectedQuickOpenItem')));
  await running;
}

export async function closeEverything() {
  await vscode.workspace.saveAll();
  await command('workbench.action.closeAllEditors');
}
