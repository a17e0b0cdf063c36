import type { Source } from '../../model/files';
import type { Analysis, Context, Format } from '../../model/format';
import { actions, insertion } from './actions';
import { complete } from './completion';
import { effectiveOf } from './effective';
import { Evaluation } from './evaluation';
import { formatting } from './formatting';
import { hints } from './hints';
import { definition, hover } from './hover';
import { outline } from './outline';
import { mainFile, places } from './places';
import { problemsOf } from './problems';
import { SCHEMA } from './schema';
import { topics } from './topics';

function analyze(source: Source, context: Context): Analysis {
  const evaluation = new Evaluation(source, context);
  const { reading } = evaluation.own;
  const verdict = {
    problems: problemsOf(evaluation),
    release: evaluation.release,
    effective: () => effectiveOf(evaluation),
  };
  // Nothing may offer to edit a binary file.
  if (!reading) return verdict;
  return {
    ...verdict,
    complete: (offset) => complete(reading, offset),
    hover: (offset) => hover(evaluation, reading, offset),
    outline: () => outline(reading.conf),
    hints: () => hints(evaluation, reading),
    definition: (offset) => definition(evaluation, reading, offset),
    actions: (offset) => actions(evaluation, reading, offset),
    formatting: () => formatting(reading.conf),
    insertion: (topic) => insertion(reading, topic),
  };
}

export const dgvoodoo: Format = { analyze, topics, releases: SCHEMA.releases, places, mainFile };
