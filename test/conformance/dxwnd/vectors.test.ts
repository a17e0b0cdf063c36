import { expect, test } from 'vitest';
import { encodeLegacy } from '../../../server/src/workspace/code-page';
import { open } from '../../support/fixture';
import { readJsonLines } from '../../support/json-lines';

// Recorded from the profile API under Wine 8.0 with code page 1252, asked in the order of DxWnd's loader.
const vectors = readJsonLines('test/conformance/dxwnd/vectors.jsonl');

test.each(vectors)('$id', ({ text, targets }) => {
  const loaded = open({ 'dxwnd.ini': encodeLegacy(text) }).effective().targets;
  expect(loaded.map(({ index, title, flags }) => ({ index, title, flags }))).toEqual(targets);
});
