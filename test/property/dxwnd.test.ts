import { checkProperties } from '../support/properties';

const fragments = [
  ...['[target]\n', '[target]\n', '[window]\n', '[stamp]\n', '[keymapping]\n', '[targt]', '[', ']'],
  ...['path0=a.exe\n', 'path1=*\\b.exe\n', 'path2=:\\c.exe\n', 'path256=', 'path0', 'title0=', 'title01=', 'title'],
  ...['flag0=', 'flagg0=', 'flagm0=12\n', 'flagp0=', 'flag20=', 'dflag0=', 'tflag0=', 'flagg=', 'flga0=', 'maxres0='],
  ...[
    'ver0=',
    'renderer0=',
    'maxfps0=',
    'codepage0=',
    'sizx0=',
    'cdadrive0=',
    'fakecddrive0=',
    'notes0=',
    'registry0=',
  ],
  ...['debug=', 'root=', 'altf4=', 'version=2.04.30\n', 'WINDOWIZE', 'FORCEVSYNC', 'true', 'OpenGL', '\\n', '\\n['],
  ...['0', '1', '-1', '932', '0x20', '0X20', '16|8', '4294967297', '70000', "'", ' ; why', '\ufeff', '\ufffd'],
  '; compat-config: allow=title\n',
];

const samples = [
  '[target]\r\ntitle0=Game\r\npath0=C:\\a.exe\r\nflagg0=134217728\r\nver0=\r\nmaxfps0 = 16\r\ncdadrive0=?:\r\n\r\n',
  '[target]\npath0=a.exe\nflagm0="4"\ncodepage0=932 ; why\nregistry0=[A]\\n[B\\nc]\npath1=b.exe\n[window]\nexpert=1\n\n',
];

for (const file of ['dxwnd.ini', 'game.dxw', 'dxwnd.dxw']) {
  // Another name for [target] or path0 leaves no target until the user has typed a new one.
  checkProperties({ file, fragments, samples, needsMore: ['no-target'] });
}
