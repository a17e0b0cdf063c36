// The extension host's way into the suite. scripts/test-editor.mjs bundles it into one folder with the tests.
import Mocha from 'mocha';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export async function run(): Promise<void> {
  const { EDITOR_TEST_RESULT: resultFile, EDITOR_TEST_GREP: grep, CI } = process.env;
  if (!resultFile) throw new Error('Start this suite with "npm run test:editor".');

  // The timeout only catches hangs.
  const mocha = new Mocha({ ui: 'bdd', timeout: 60_000, slow: 60_000, color: false, forbidOnly: Boolean(CI), grep });
  for (const name of readdirSync(__dirname).sort()) {
    if (name.endsWith('.test.js')) mocha.addFile(join(__dirname, name));
  }
  const stats = await new Promise<Mocha.Stats | undefined>((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
  writeFileSync(resultFile, JSON.stringify(stats));
  if (stats?.failures) throw new Error(`${stats.failures} editor tests failed.`);
}
