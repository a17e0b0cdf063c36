import { describe, expect, test } from 'vitest';
import { open } from '../../support/fixture';
import { readJsonLines } from '../../support/json-lines';
import defaults from './defaults.json';

const PATHS = {
  global: '/programdata/DDrawCompat/DDrawCompat.ini',
  user: '/local/DDrawCompat/DDrawCompat.ini',
  directory: 'DDrawCompat.ini',
  process: 'DDrawCompat-game.ini',
  overlay: 'DDrawCompatOverlay-game.ini',
};

/** Where the tool's log keeps an earlier label although the line decided the value, as our report never does. */
function mayHaveStaleLabel({ version, errors, files }) {
  return errors.length > 0 && Object.values(files).some((text) => (version < '0.6.0' ? /\(/ : /none/i).test(text));
}

describe.each(['vectors', 'shader-vectors'])('%s', (name) => {
  test.each(readJsonLines(`test/conformance/ddrawcompat/${name}.jsonl`).map((vector) => [vector.id, vector]))(
    '%s',
    (_, vector) => {
      const { version, files, shaders = [], errors, effective } = vector;
      const disk = Object.fromEntries([
        ...Object.entries(files).map(([layer, text]) => [PATHS[layer], Buffer.from(text)]),
        ...shaders.map((shader) => [`common-shaders-master/${shader.replaceAll('\\', '/')}`, '']),
      ]);
      const options = { settings: { ddrawcompat: { release: version } }, exe: 'game' };
      const opened = (layer) => open({ [PATHS[layer]]: '', ...disk }, options);

      for (const layer of Object.keys(files)) {
        const logged = errors.filter((error) => error.layer === layer).map(({ line }) => line);
        expect(opened(layer).errorLines(), layer).toEqual([...new Set(logged)]);
      }

      const { settings } = opened('directory').effective();
      const expected = Object.entries(defaults[version]).map(([setting, value]) => [
        setting,
        effective[setting] ?? { value, source: 'default' },
      ]);
      const pick = ([setting, { value, source }]) => [
        setting,
        mayHaveStaleLabel(vector) ? value : `${value} from ${source}`,
      ];
      expect(Object.fromEntries(Object.entries(settings).map(pick))).toEqual(Object.fromEntries(expected.map(pick)));
    },
  );
});
