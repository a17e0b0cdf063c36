// npm run screenshots: takes the README's pictures in the real workbench.
import { join } from 'node:path';
import { main, root } from './lib/script.mjs';
import { withWorkbench } from './workbench/browser.mjs';

const settings = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'window.commandCenter': false,
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.fontSize': 13,
  'compatConfig.programData': '/ProgramData',
  'compatConfig.localAppData': '/AppData/Local',
};

async function runCommand(page, title) {
  const { keyboard } = page;
  await keyboard.press('F1');
  await keyboard.type(title);
  await page.waitForSelector(`.quick-input-list .focused >> text=${title}`);
  await keyboard.press('Enter');
}

function take(name, file, viewport, arrange) {
  return withWorkbench({ file, settings, viewport }, async ({ page }) => {
    await page.waitForSelector('.codelens-decoration a');
    await page.keyboard.press('Control+B');
    await arrange(page);
    // Nothing tells when highlighting and animations have ended.
    await page.waitForTimeout(3000);
    await page.screenshot({ path: join(root, `images/${name}.png`) });
  });
}

async function goTo({ keyboard }, place) {
  await keyboard.press('Control+G');
  await keyboard.type(`${place}\n`);
}

await main(async () => {
  await take('ddrawcompat', 'game/DDrawCompat.ini', { width: 1400, height: 700 }, async (page) => {
    await page.click('.codelens-decoration a');
    await page.waitForSelector('text=Changed settings');
    await goTo(page, '6:1');
    await page.keyboard.press('Alt+F8');
  });
  await take('dxwnd', 'dxwnd/windowed.dxw', { width: 1000, height: 600 }, async (page) => {
    await goTo(page, '11:3');
    await runCommand(page, 'Show or Focus Hover');
  });
});
