// npm start: opens examples/ with the extension loaded, in desktop VS Code or else in code-server (on PORT, if set).
import { join } from 'node:path';
import { build, run } from './lib/programs.mjs';
import { main, root } from './lib/script.mjs';
import { packageExtension } from './lib/vsix.mjs';
import { codeCommand, preferDesktop } from './workbench/desktop.mjs';
import { startWorkbench } from './workbench/server.mjs';

const folder = join(root, 'examples');
const file = join(folder, 'game/DDrawCompat.ini');

function openOnDesktop(code) {
  build();
  run(code, ['--new-window', `--extensionDevelopmentPath=${root}`, folder, file], { stdio: 'inherit' });
}

async function serveWorkbench() {
  const workbench = await startWorkbench({ vsix: await packageExtension(), port: process.env.PORT || 0 });
  console.log(`\nAddress:  ${workbench.address(folder, { openFile: file })}`);
  console.log(`Password: ${workbench.password}\n\nOpen the address in a browser. Ctrl-C stops the workbench.`);
  await workbench.ended;
}

await main(async () => {
  const code = await preferDesktop(codeCommand);
  await (code ? openOnDesktop(code) : serveWorkbench());
});
