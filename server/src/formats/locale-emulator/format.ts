import type { Format } from '../../model/format';
export const localeEmulator = {} as Format;
