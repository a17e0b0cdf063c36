import type { Format } from '../../model/format';
import { analyze } from './analysis';
import { topics } from './docs';
import { analyzeLog } from './log-analysis';
import { mainFile, places } from './places';
import { RELEASES } from './schema';

export const ddrawcompat: Format = { analyze, topics, places, mainFile, releases: RELEASES };

export const ddrawcompatLog: Format = { ...ddrawcompat, analyze: analyzeLog };
