import type { Format } from '../../model/format';
export const dgvoodoo = {} as Format;
