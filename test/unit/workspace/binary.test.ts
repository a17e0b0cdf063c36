import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBinary } from '../../../server/src/workspace/binary';
import { buildPe } from '../../support/pe';

const strings = { CompanyName: 'Dégé', Comments: '', ProductName: 'DDrawCompat', ProductVersion: 'v0.6.0' };
const sample = buildPe({ strings, imports: ['KERNEL32.dll'], delayImports: ['D3DRM.DLL'] });
const whole = { strings, imports: ['kernel32.dll', 'd3drm.dll'] };

const parse = (bytes: Uint8Array, size = bytes.length) =>
  readBinary((offset, length) => bytes.subarray(offset, offset + length), size);

/** The sample with one node of its version resource changed. A node is its length, value length, type and key. */
function withNode(key: string, change: (node: Buffer) => void) {
  const bytes = Buffer.from(sample);
  change(bytes.subarray(bytes.indexOf(key, 0, 'utf16le') - 6));
  return bytes;
}

describe('a sound file', () => {
  test.each([false, true])('gives its strings and imports (64-bit: %s)', (is64Bit) => {
    expect(parse(buildPe({ strings, imports: ['KERNEL32.dll'], delayImports: ['D3DRM.DLL'], is64Bit }))).toEqual(whole);
  });

  test('may have neither', () => {
    expect(parse(buildPe())).toEqual({ strings: {}, imports: [] });
  });

  test('names each DLL once', () => {
    expect(parse(buildPe({ imports: ['a.dll', 'B.dll', 'A.DLL'], delayImports: ['b.dll'] }))?.imports).toEqual([
      'a.dll',
      'b.dll',
    ]);
  });

  test('may have the delay imports of Visual C++ 6', () => {
    expect(parse(buildPe({ delayImports: ['d3drm.dll'], absoluteDelayImports: true }))?.imports).toEqual(['d3drm.dll']);
  });

  test.each([0, 11, 24])('may give a string the length %i', (length) => {
    expect(parse(withNode('ProductName', (node) => node.writeUInt16LE(length, 2)))).toEqual(whole);
  });

  test('is read in small part, however large its sections', () => {
    const bytes = Buffer.from(sample);
    const size = 2 ** 31;
    bytes.writeUInt32LE(size - bytes.length, bytes.indexOf('.rsrc') + 16);
    let total = 0;
    const binary = readBinary((offset, length) => {
      total += length;
      const part = new Uint8Array(length);
      part.set(bytes.subarray(offset, offset + length));
      return part;
    }, size);
    expect(binary).toEqual(whole);
    expect(total).toBeLessThan(4096);
  });
});

describe('a damaged file', () => {
  test.each(['', 'MZ', 'MZ'.padEnd(4096, '\0'), 'VSync = on\n'.repeat(100)])(
    'that is no PE is unknown (%#)',
    (text) => {
      expect(parse(Buffer.from(text))).toBeUndefined();
    },
  );

  test('that cannot be read is unknown', () => {
    const read = () => {
      throw new Error('EIO');
    };
    expect(readBinary(read, 4096)).toBeUndefined();
  });

  test('that is cut short is unknown, never half read', () => {
    const needed = Buffer.from(sample).indexOf('v0.6.0', 0, 'utf16le') + 12;
    for (let length = 0; length < sample.length; length++) {
      const cut = sample.subarray(0, length);
      const allowed = length < needed ? [undefined] : [undefined, whole];
      expect(allowed).toContainEqual(parse(cut));
      expect(allowed).toContainEqual(parse(cut, sample.length));
    }
  });

  test.each(['StringFileInfo', '040904b0', 'ProductName', 'VarFileInfo', 'Translation'])(
    'with an empty %s node is unknown',
    (key) => {
      expect(parse(withNode(key, (node) => node.writeUInt16LE(0, 0)))).toBeUndefined();
    },
  );

  test('with more imports than any program is unknown', () => {
    expect(parse(buildPe({ imports: Array.from({ length: 2000 }, (_, index) => `${index}.dll`) }))).toBeUndefined();
  });

  test('never causes a throw, a hang or a large read', () => {
    const used = [...sample.keys()].filter((index) => sample.subarray(index & ~3, (index & ~3) + 4).some(Boolean));
    const damage = fc.tuple(fc.constantFrom(...used), fc.oneof(fc.constantFrom(0, 0x80, 0xff), fc.nat(255)));
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 12 }), (changes) => {
      const bytes = sample.slice();
      for (const [index, value] of changes) bytes[index] = value;
      let largest = 0;
      readBinary((offset, length) => {
        largest = Math.max(largest, length);
        return bytes.subarray(offset, offset + length);
      }, 2 ** 32);
      expect(largest).toBeLessThan(0x10000);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
