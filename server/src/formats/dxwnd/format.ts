import type { Format } from '../../model/format';
import { analysisOf } from './analysis';
import { mainFile, places } from './folder';
import { readProfile } from './profile';
import { allTopics } from './topics';

export const dxwnd: Format = {
  analyze: (source, context) => analysisOf(readProfile(source), context),
  topics: allTopics,
  places,
  mainFile,
};
