import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { open } from '../support/fixture';

const folder = join(process.env.CORPUS_DIR ?? '', 'dgvoodoo', 'real');
const [head, ...rows] = readFileSync(join(folder, 'SOURCES.tsv'), 'utf8').trimEnd().split('\n');
const columns = head.split('\t');
const sources = rows.map((row) => Object.fromEntries(row.split('\t').map((cell, index) => [columns[index], cell])));

function bytesOf(name) {
  const bytes = readFileSync(join(folder, name));
  return name.endsWith('.hex') ? Buffer.from(bytes.toString().trim(), 'hex') : bytes;
}

const valuesOf = (file) => Object.values(file.effective().settings).map(({ value }) => value);

describe.each(sources.map((source) => [source.file, source]))('%s', (name, { verdict, version }) => {
  const read = (content = bytesOf(name)) => open({ 'dgVoodoo.conf': content });

  it(`is ${verdict}`, () => {
    const file = read();
    expect(file.effective().files[0].state).toBe(verdict === 'accepted' ? 'used' : 'rejected');
    const severities = file.problems().map(({ severity }) => severity);
    if (verdict === 'rejected') expect(severities).toContain('error');
    else if (version.startsWith('binary')) expect(file.codes()).toEqual(['binary-file']);
    else expect(severities.filter((severity) => severity !== 'hint')).toEqual([]);
  });

  if (verdict !== 'accepted' || version.startsWith('binary')) return;

  it('keeps its values when it is formatted', () => {
    expect(valuesOf(read(read().formatted()))).toEqual(valuesOf(read()));
  });

  it('keeps its values when it is upgraded', () => {
    const upgrade = read()
      .actions()
      .find(({ title }) => title.startsWith('Upgrade to Version 0x287'));
    expect(upgrade === undefined).toBe(version === '0x287');
    expect(valuesOf(read(upgrade?.result))).toEqual(valuesOf(read()));
  });
});
