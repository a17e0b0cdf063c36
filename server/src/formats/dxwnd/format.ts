import type { Format } from '../../model/format';
export const dxwnd = {} as Format;
