import { SnippetString, ViewColumn, window, type QuickPickItem, type TextEditor } from 'vscode';
import type { FoundSetting } from '../../server/src/lsp/protocol';
import type { Server } from './server';
import { statusOf } from './status-bar';
import { virtualUri } from './virtual-documents';

type Item = QuickPickItem & { readonly setting: FoundSetting };

function pickSetting({ ask }: Server, format: string | undefined): Promise<FoundSetting | undefined> {
  const picker = window.createQuickPick<Item>();
  // Otherwise names that contain the query jump above better matches. VS Code has this property but does not list it.
  Object.assign(picker, { sortByLabel: false });
  picker.placeholder = 'A setting, or what you see: black bars, too fast, watermark';
  const search = async (query: string): Promise<void> => {
    const found = await ask('compatConfig/search', { query, format });
    if (query !== picker.value) return;
    picker.items = found.map((setting) => ({
      label: setting.name,
      description: format ? undefined : setting.tool,
      detail: setting.summary,
      alwaysShow: true,
      setting,
    }));
  };
  return new Promise((resolve, reject) => {
    picker.onDidChangeValue((query) => search(query).catch(reject));
    picker.onDidAccept(() => {
      // Enter can come before the first results.
      if (!picker.selectedItems[0]) return;
      resolve(picker.selectedItems[0].setting);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    search('').catch(reject);
    picker.show();
  });
}

async function insert({ ask, client }: Server, editor: TextEditor, name: string): Promise<boolean> {
  const position = client.code2ProtocolConverter.asPosition(editor.selection.active);
  const insertion = await ask('compatConfig/insertion', { uri: editor.document.uri.toString(), position, name });
  if (!insertion) return false;
  const range = client.protocol2CodeConverter.asRange(insertion.range);
  editor.revealRange(range);
  return editor.insertSnippet(new SnippetString(insertion.snippet), range);
}

/** Inserts the chosen setting, or shows its description where there is no file to take it. */
export async function findSetting(server: Server): Promise<void> {
  const editor = window.activeTextEditor;
  const status = await statusOf(server, editor);
  const setting = await pickSetting(server, status?.format);
  if (!setting || (editor && status && (await insert(server, editor, setting.name)))) return;
  const { format, name } = setting;
  await window.showTextDocument(virtualUri(name, { kind: 'explanation', format, name }), {
    viewColumn: ViewColumn.Beside,
  });
}
