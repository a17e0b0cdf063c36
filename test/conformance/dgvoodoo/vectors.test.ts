import { describe, expect, it } from 'vitest';
import { open } from '../../support/fixture';
import { readJsonLines } from '../../support/json-lines';
import defaults from './defaults.json';

// Results recorded from dgVoodoo 2.87's own reader. `logged`: its debug build reported an error, on `line` if it
// named one. `advised`: its separate validator objected.
const vectors = readJsonLines(new URL('./vectors.jsonl', import.meta.url));

const valuesOf = (file) =>
  Object.fromEntries(Object.entries(file.effective().settings).map(([name, { value }]) => [name, value]));

describe.each(vectors.map((vector) => [vector.id, vector]))('%s', (_, vector) => {
  const { text, accepted, effective, logged, line, crash, advised } = vector;
  const read = (content = text) => open({ 'dgVoodoo.conf': Buffer.from(content) });

  it('gets the verdict and the values', () => {
    const file = read();
    if (!accepted || !logged) expect(file.errorLines().length === 0).toBe(accepted);
    expect(file.problems().some(({ message }) => message.includes('whole file'))).toBe(!accepted);
    expect(file.effective().files[0].state).toBe(accepted ? 'used' : 'rejected');
    expect(valuesOf(file)).toEqual({ ...defaults, ...effective });
    expect(file.codes().includes('crash')).toBe(crash ?? false);
    const complaints = file.problems().filter(({ severity }) => severity === 'error' || severity === 'warning');
    if (logged) expect(complaints).not.toEqual([]);
    // The validator's objections to Filtering and stretched_ar_crt are false alarms.
    const falseAlarm = 'DirectX.Filtering' in effective || effective['General.ScalingMode'] === 'stretched_ar_crt';
    if (advised && !falseAlarm) expect(complaints).not.toEqual([]);
    if (accepted && !advised) expect(file.codes()).not.toContain('card-limit');
    if (line) expect(complaints.map((problem) => problem.line)).toContain(line);
  });

  it('keeps them when it is formatted', () => {
    const formatted = open({
      'dgVoodoo.conf': Buffer.from((text.startsWith('\ufeff') ? '\ufeff' : '') + read().formatted()),
    });
    expect(formatted.codes()).toEqual(read().codes());
    expect(valuesOf(formatted)).toEqual({ ...defaults, ...effective });
  });

  if (!accepted) it('is offered a fix', () => expect(read().fixes()).not.toEqual([]));
});
