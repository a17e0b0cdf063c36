// What a stored value means to DxWnd. Hints, hover and the effective view all say it in these words.
import { listOf } from '../../model/problem';
import { anyOn, type Words } from './flags';
import { isAllowed, keyNamed, newEntryValue, TITLE, type Key } from './keys';
import { blockOf, numberOf, textOf, type Block, type Profile } from './profile';

const VER = keyNamed('ver');
const MAX_FPS = keyNamed('maxfps');
const CD_AUDIO_DRIVE = keyNamed('cdadrive');
const ROOT = keyNamed('root', 'window');
const DEBUG = keyNamed('debug', 'window');
const HIGHEST_FREQUENCY = 800;

export const PROXY_VERSION_SHIFT = 5;
export const NO_DIRECTX = 12;

/** A proxy DLL takes `ver` for a place in the dialog's list of DirectX versions. */
export function shiftedByProxy({ kind }: Profile, key: Key, number: number): number {
  return kind === 'proxy' && key === VER && number > 1 ? Math.min(number + PROXY_VERSION_SHIFT, NO_DIRECTX) : number;
}

/** The text as DxWnd holds it after loading. The root folder of whoever imports a profile is unknown. */
export function expandedText(profile: Profile, block: Block | undefined, key: Key): string {
  const { type, maxLength, prefixes } = key.about;
  const whole = textOf(profile, block, key);
  if (type === 'drive')
    return key === CD_AUDIO_DRIVE && !/^[D-Z]/.test(whole) ? '?:' : whole.replace(/^(.).*/su, '$1:');
  const text = key === TITLE ? whole : whole.slice(0, maxLength);
  const hasRoot = profile.kind === 'ini' && prefixes?.[':'] && text.startsWith(':');
  return hasRoot ? textOf(profile, blockOf(profile, ROOT), ROOT) + text.slice(1) : text;
}

function frameRate(number: number, words: Words): string {
  if (anyOn(words, ['LIMITFREQUENCY'])) {
    return number < 1 || number > HIGHEST_FREQUENCY ? 'no limit' : `${number} frames a second`;
  }
  if (number <= 0) return 'no limit';
  const rate = 1000 / number;
  return `${number} ms a frame, about ${rate < 10 ? Number(rate.toPrecision(2)) : Math.round(rate)} frames a second`;
}

/** Windows virtual-key codes, as far as they follow a rule. */
function virtualKeyName(code: number): string | undefined {
  if (code >= 0x70 && code <= 0x87) return `F${code - 0x6f}`;
  if (code >= 0x60 && code <= 0x69) return `Numpad ${code - 0x60}`;
  return (code >= 0x30 && code <= 0x39) || (code >= 0x41 && code <= 0x5a)
    ? `${String.fromCharCode(code)} key`
    : undefined;
}

/** A number in words, where it has more to say than its digits. */
export function numberMeaning(profile: Profile, block: Block | undefined, key: Key, words: Words): string | undefined {
  const number = shiftedByProxy(profile, key, numberOf(profile, block, key));
  const { type, values, names, otherwise } = key.about;
  if (key === MAX_FPS) return frameRate(number, words);
  if (type === 'hotkey') return virtualKeyName(number);
  if (!isAllowed(key, number)) return `not valid${otherwise ? `: DxWnd ${otherwise}` : ''}`;
  // The fine scale has other factors.
  if (key.name === 'initts' && number !== 0 && anyOn(words, ['FINETIMING'])) return number < 0 ? 'faster' : 'slower';
  return (values ?? names)?.[number];
}

export function prefixMeaning(profile: Profile, block: Block | undefined, key: Key): string | undefined {
  const text = textOf(profile, block, key);
  const isProxyPath = profile.kind === 'proxy' && key.name === 'path';
  if (isProxyPath && text === '') return 'A proxy DLL takes an empty path for any program that loads it.';
  return isProxyPath && !text.startsWith('*') ? undefined : key.about.prefixes?.[text.charAt(0)];
}

/** Why a target's value does nothing, if its switch is off. */
export function idleReason({ about: { usedWith } }: Key, words: Words): string | undefined {
  return usedWith && !anyOn(words, usedWith) ? `no effect without ${listOf(usedWith)}` : undefined;
}

/** A value's meaning and why it is idle. Nothing is said of an option that was never touched: winver 0 is not "Windows 95". */
export function remarkOf(profile: Profile, block: Block | undefined, key: Key, words: Words): string | undefined {
  const idle = idleReason(key, words);
  const value = key.numeric ? numberOf(profile, block, key) : textOf(profile, block, key);
  if (idle && (value === key.about.default || value === newEntryValue(key))) return undefined;
  const meaning = key.numeric ? numberMeaning(profile, block, key, words) : prefixMeaning(profile, block, key);
  return meaning && idle ? `${meaning}; ${idle}` : (meaning ?? idle);
}

/** Whether DxWnd will zero the debug words. For an export that is up to whoever imports it. */
export function dropsDebugWords(profile: Profile): boolean {
  return (
    profile.kind !== 'proxy' && (profile.kind === 'export' || numberOf(profile, blockOf(profile, DEBUG), DEBUG) === 0)
  );
}
