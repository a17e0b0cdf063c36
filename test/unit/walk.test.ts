import { expect, test } from 'vitest';
import { walk } from '../../server/src/workspace/walk';
import { memoryFileSystem } from '../support/memory-file-system';

test('a walk names an unreadable folder and goes on', () => {
  const system = memoryFileSystem({ '/a/x.dxw': '', '/b/y.dxw': '' });
  const list = (folder) => {
    if (folder === '/a') throw Object.assign(new Error(), { code: 'EACCES' });
    return system.list(folder);
  };
  expect(walk({ ...system, list }, '/', () => true)).toEqual({
    files: ['/b/y.dxw'],
    unreadable: [{ path: '/a', reason: 'permission is denied' }],
  });
});
