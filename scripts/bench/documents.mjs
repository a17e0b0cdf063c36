// The documents that the servers work on. Each is valid, and names two values to spoil in turn and two places to ask about.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { run } from '../lib/programs.mjs';
import { cliPath, temporaryFolder, writeFile } from '../lib/script.mjs';
import { dxwndIni } from './dxwnd-files.mjs';

const SETTINGS = 62;
const JSON_NAMES = Array.from({ length: SETTINGS }, (_, i) => `Option${i}`);
const JSON_VALUES = ['app', 'off', 'on', 'point', 'bilinear', 'trilinear'];

/** Finds the first line that starts with `prefix`; its value is the word or number that follows. */
function valueAfter(lines, prefix) {
  const line = lines.findIndex((text) => text.startsWith(prefix));
  assert.notEqual(line, -1, `no line starts with ${prefix}`);
  return { line, character: prefix.length, good: /^[-\w()]+/.exec(lines[line].slice(prefix.length))[0] };
}

function probe(lines, prefix, expected, column = prefix.length) {
  return { position: { line: valueAfter(lines, prefix).line, character: column }, expected };
}

export function ddrawcompatDocument(env) {
  const empty = writeFile(join(temporaryFolder(), 'DDrawCompat.ini'), '');
  const { settings } = JSON.parse(run(process.execPath, [cliPath, 'effective', empty, '--format', 'json'], { env }));
  const lines = Object.entries(settings).map(([name, { value }]) => `${name} = ${value}`);
  assert.equal(lines.length, SETTINGS);
  return {
    name: 'DDrawCompat.ini',
    languageId: 'ddrawcompat',
    lines,
    faults: ['AltTabFix = ', 'VSync = '].map((prefix) => ({ ...valueAfter(lines, prefix), bad: 'true' })),
    completion: probe(lines, 'TextureFilter = ', 'trilinear'),
    hover: probe(lines, 'TextureFilter = ', 'trilinear', 5),
  };
}

export function dxwndDocument(games) {
  const lines = dxwndIni(games);
  const middle = games / 2;
  return {
    name: 'dxwnd.ini',
    languageId: 'dxwnd',
    lines,
    faults: [`coord${middle}=`, `coord${middle + 1}=`].map((prefix) => ({ ...valueAfter(lines, prefix), bad: '9' })),
    completion: probe(lines, `renderer${middle}=`, 'OpenGL'),
    hover: probe(lines, `flagg${middle}=`, 'WINDOWIZE'),
  };
}

/** The peer's counterpart of our files: 62 documented keywords, and the same again in any number of games. */
export function jsonSchema() {
  const properties = Object.fromEntries(
    JSON_NAMES.map((name) => [name, { description: `What ${name} does.`, enum: JSON_VALUES }]),
  );
  const game = { type: 'object', properties, additionalProperties: false };
  return { ...game, patternProperties: { '^game': { $ref: '#/definitions/game' } }, definitions: { game } };
}

export function jsonDocument(scale) {
  const game = Object.fromEntries(JSON_NAMES.map((name) => [name, JSON_VALUES[0]]));
  const others = Array.from({ length: scale - 1 }, (_, i) => [`game${i}`, game]);
  const lines = JSON.stringify({ ...game, ...Object.fromEntries(others) }, null, 2).split('\n');
  const prefix = (i) => `  "${JSON_NAMES[i]}": "`;
  return {
    name: 'settings.json',
    languageId: 'json',
    lines,
    faults: [30, 31].map((i) => ({ ...valueAfter(lines, prefix(i)), bad: 'true' })),
    completion: probe(lines, prefix(10), 'trilinear'),
    hover: probe(lines, prefix(10), `What ${JSON_NAMES[10]} does`, 5),
  };
}

/** The floor is sent the same text and edits as our server, and always gives the same answers. */
export function floorDocument(document) {
  return {
    ...document,
    faults: document.faults.map((fault) => ({ ...fault, reportedLine: 0 })),
    completion: { ...document.completion, expected: 'floor' },
    hover: { ...document.hover, expected: 'floor' },
  };
}
