import { open } from '../../support/fixture';

/** An enabled target 0 of today's DxWnd, which draws no diagnostic. */
export const HEAD = '[target]\npath0=C:\\Games\\a.exe\nrenderer0=3\nflagh0=16\n';

export const ini = (text, options?) => open({ 'dxwnd.ini': text }, options);

/** The clean target followed by more lines. */
export const target = (lines) => ini(HEAD + lines);

export const found = (file) => file.problems().map(({ severity, code, text }) => `${severity} ${code} ${text}`);

/** The text after each quick fix, without the clean target's lines. */
export const fixed = (file) => file.fixes().map(({ result }) => result.replace(HEAD, ''));

export const flagsOf = (text, index = 0) => ini(text).effective().targets[index].flags;
