// Files without a fault whose authors still asked for help.
import { expect, test } from 'vitest';
import { ini } from './support';

test('an old value is shown beside the better default that it masks', () => {
  expect(ini('ColorKeyMethod = native').view()).toMatch(/ColorKeyMethod = native.*\n +default alphatest\(1\)/);
});

test('each mode of the frame limiter is explained in completion', () => {
  const modes = ini('VSync = on\nFpsLimiter = $0')
    .completions()
    .filter(({ detail }) => detail?.includes('MaxFPS'));
  expect(modes.map(({ label }) => label)).toEqual(['flipstart', 'flipend', 'msgloop']);
  expect(new Set(modes.map(({ documentation }) => documentation)).size).toBe(3);
});

test('the wrong settings for black bars draw nothing, and hover names the right one', () => {
  const file = ini('Display$0Filter = bilinear\nDisplayResolution = 1920x1080');
  expect(file.codes()).toEqual([]);
  expect(file.hover()).toContain('DisplayAspectRatio');
});

test('a list of resolutions draws nothing, and hover warns of long ones', () => {
  const file = ini('Supported$0Resolutions = native, 320x200');
  expect(file.codes()).toEqual([]);
  expect(file.hover()).toMatch(/crash/);
});
