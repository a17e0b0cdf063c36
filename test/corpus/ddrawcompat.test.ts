import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openOnDisk } from '../support/fixture';
import { readJsonLines } from '../support/json-lines';

const folder = join(process.env.CORPUS_DIR, 'ddrawcompat/real');
const named = (pattern) => readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));

test.each(readJsonLines(join(folder, 'expected.jsonl')))(
  '$file in $version',
  ({ file, version, errors, effective }) => {
    const opened = openOnDisk(join(folder, file), { settings: { ddrawcompat: { release: version } } });
    expect(opened.errorLines()).toEqual([...new Set(errors.map(({ line }) => line))]);
    expect(opened.problems().filter(({ severity }) => severity === 'warning')).toEqual([]);
    const decided = Object.entries(opened.effective().settings).filter(([, { source }]) => source !== 'default');
    const values = (entries) => Object.fromEntries(entries.map(([name, { value }]) => [name, value]));
    expect(values(decided)).toEqual(values(Object.entries(effective)));
  },
);

test.each(named(/upstream-template.*\.ini$/))('%s draws nothing', (file) => {
  expect(openOnDisk(join(folder, file)).codes()).toEqual([]);
});

test.each(named(/\.log$/))('%s has each logged error marked', (file) => {
  const { document, codes } = openOnDisk(join(folder, file));
  expect(codes().filter((code) => code === 'logged-error')).toHaveLength(
    document.source.text.split('Line #').length - 1,
  );
});
