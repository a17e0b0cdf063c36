import { expect, test } from 'vitest';
import { afterEdit, withText } from '../../../server/src/features/document';
import { drive, open } from '../../support/fixture';

const TEXT = '[target]\r\npath0=a.exe\r\ncoord0=1\r\n; note\r\npath1=b.exe\r\ncoord1=9\r\n[window]\r\nposx=x\r\n';
const opened = () => open({ 'dxwnd.ini': TEXT }).document;

test.each([
  ['coord0=1', 'coord0=12345', true],
  ['coord1=9', 'coord1=', true],
  ['coord0=1\r\n; note\r\npath1=b', ' coord0 = 7\r\n;\r\npath1=a', true],
  ['coord0=1', 'cord0=1', false],
  ['path0=a.exe', 'path0=', false],
  ['; note', '; note\r\n', false],
  ['; note', '[stamp]', false],
  ['posx=x', 'posx=1', false],
])('changing %j to %j gives the fresh result (in place: %s)', (from, to, inPlace) => {
  const fresh = withText(opened(), TEXT.replace(from, to));
  expect(opened().analysis.update(fresh.source) !== undefined).toBe(inPlace);
  expect(drive(afterEdit(opened(), fresh.text)).problems()).toEqual(drive(fresh).problems());
});
