import assert from 'node:assert/strict';
import { join } from 'node:path';
import * as vscode from 'vscode';
import {
  applyAction,
  closeEverything,
  command,
  diagnostic,
  diagnosticsOf,
  pathOf,
  show,
  showEffective,
  until,
  write,
} from './support';

describe('the other tools', () => {
  afterEach(closeEverything);

  it("a rejected dgVoodoo.conf falls through to the user's copy, until it is fixed", async () => {
    write(join(process.env.APPDATA, 'dgVoodoo/dgVoodoo.conf'), 'Version = 0x287\n[General]\nBrightness = 120\n');
    const document = await show('dgvoodoo/dgVoodoo.conf');
    const view = await showEffective(document);
    assert.match(view.getText(), /directory +rejected[^]*user +used[^]*General.Brightness += 120 +; user/);
    const everything = new vscode.Range(0, 0, document.lineCount, 0);
    const [fixAll] = await command('vscode.executeCodeActionProvider', document.uri, everything, 'source.fixAll');
    await vscode.workspace.applyEdit(fixAll.edit);
    await until(() => /directory +used[^]*user +unused/.test(view.getText()));
  });

  it('a DxWnd flag is set and cleared by name', async () => {
    const text = '[target]\ntitle0=Game\npath0=game.exe\nflag0=0\n';
    const document = await show('toggle.dxw', text);
    const word = new vscode.Range(3, 6, 3, 6);
    await applyAction(document, word, /^Set UNNOTIFY/);
    assert.match(document.getText(), /^flag0=1$/m);
    await applyAction(document, word, /^Clear UNNOTIFY/);
    assert.equal(document.getText(), text);
  });

  it('two DxWnd profiles are compared in the diff view', async () => {
    const pair = ['windowed', 'japanese'].map((name) => vscode.Uri.file(pathOf(`dxwnd/${name}.dxw`)));
    await command('compatConfig.compare', pair[0], pair);
    const { original, modified } = await until(() => vscode.window.tabGroups.activeTabGroup.activeTab?.input);
    assert.match((await vscode.workspace.openTextDocument(original)).getText(), /CUSTOMLOCALE = off/);
    assert.match((await vscode.workspace.openTextDocument(modified)).getText(), /CUSTOMLOCALE = on/);
  });

  it('a Locale Emulator file stays XML and is checked, unlike other XML', async () => {
    const other = await show('other.xml', '<a>');
    const document = await show('locale-emulator/game.exe.le.config');
    await applyAction(document, (await diagnostic(document, 'unknown-time-zone')).range, /Tokyo Standard Time/);
    assert.equal(document.languageId, 'xml');
    assert.match(document.getText(), /<Timezone>Tokyo Standard Time</);
    assert.deepEqual(diagnosticsOf(other), []);
  });
});
