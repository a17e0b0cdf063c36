import type { Format } from '../../model/format';
export const ddrawcompat = {} as Format;
export const ddrawcompatLog = {} as Format;
