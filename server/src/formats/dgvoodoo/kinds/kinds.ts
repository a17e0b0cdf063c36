import type { ValueType } from '../schema';
import type { Kind } from './kind';
import { decimal, integer, memorySize } from './numbers';
import { region } from './region';
import { resolution } from './resolution';
import { scaleFactor } from './scale-factor';
import { compactResolution, resolutionList } from './sizes';
import { bitDepthSet, boolean, flags, word } from './words';

export const KINDS: Readonly<Record<ValueType, Kind>> = {
  bitDepthSet,
  boolean,
  compactResolution,
  decimal,
  flags,
  integer,
  memorySize,
  region,
  resolution,
  resolutionList,
  scaleFactor,
  word,
};
