// npm run bench:large: how time and memory of `check` grow with a file's size. Prints Markdown.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from './lib/programs.mjs';
import { Failure, cliPath, emptyWindowsFolders, main, temporaryFolder, writeFile } from './lib/script.mjs';

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>process.stderr.write(""+process.resourceUsage().maxRSS))';
const PROFILE = '<Profile Name="a" Guid="1" MainMenu="false"><Location>ja-JP</Location><Timezone>UTC</Timezone>';

/** Each wraps unknown keys, or one value, in an otherwise valid file. */
const FORMATS = {
  'DDrawCompat.ini': {
    keys: (names) => names.map((name) => `${name} = 1\n`).join(''),
    value: (text) => `CompatFixes = ${text}`,
  },
  'dgVoodoo.conf': {
    keys: (names) => `[General]\n${names.map((name) => `${name} = 1\n`).join('')}`,
    value: (text) => `[GeneralExt]\nWindowedAttributes = ${text}`,
  },
  'dxwnd.ini': {
    keys: (names) => `[target]\npath0=a.exe\n${names.map((name) => `${name}=1\n`).join('')}`,
    value: (text) => `[target]\npath0=a.exe\nflag0=${text}`,
  },
  'LEConfig.xml': {
    keys: (names) =>
      `<LEConfig><Profiles>${PROFILE}<Parameter/>${names.map((name) => `<${name}/>\n`).join('')}</Profile></Profiles></LEConfig>`,
    value: (text) => `<LEConfig><Profiles>${PROFILE}<Parameter>${text}</Parameter></Profile></Profiles></LEConfig>`,
  },
};

const unknownKeys =
  (count) =>
  ({ keys }) =>
    keys(Array.from({ length: count }, (_, index) => `Unknown${index}Key`));
const oneLine =
  (megabytes) =>
  ({ value }) =>
    value('nonsense, '.repeat(megabytes * 100_000));
const CASES = {
  '100,000 unknown keys': unknownKeys(100_000),
  '200,000 unknown keys': unknownKeys(200_000),
  'one line of 5 MB': oneLine(5),
  'one line of 10 MB': oneLine(10),
};

function measure(name, text) {
  const file = writeFile(join(temporaryFolder(), name), text);
  const options = { env: { ...process.env, ...emptyWindowsFolders() }, encoding: 'utf8' };
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, cliPath, 'check', file, '--format', 'json'],
    options,
  );
  if (status !== 0 && status !== 1) throw new Failure(`check failed on ${name}: ${stderr}`);
  return `${((performance.now() - start) / 1000).toFixed(1)} s, ${Math.round(Number(stderr) / 1024)} MiB`;
}

await main(() => {
  build();
  const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
  printRow(['file', ...Object.keys(CASES)]);
  printRow(['file', ...Object.keys(CASES)].map(() => '---'));
  for (const [name, format] of Object.entries(FORMATS)) {
    printRow([`\`${name}\``, ...Object.values(CASES).map((textFor) => measure(name, textFor(format)))]);
  }
});
