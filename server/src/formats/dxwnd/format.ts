import type { Effective } from '../../model/effective';
import type { Format } from '../../model/format';
import { actionsAt, checklistAt, insertionOf } from './actions';
import { completeAt } from './complete';
import { effectiveOf } from './effective';
import { mainFile, places } from './folder';
import { formattingOf } from './formatting';
import { hintsIn } from './hints';
import { hoverAt } from './hover';
import { outlineOf } from './outline';
import { problemsOf } from './problems';
import { readProfile, settingAt } from './profile';
import { allTopics } from './topics';

export const dxwnd: Format = {
  topics: allTopics,
  places,
  mainFile,
  analyze(source, context) {
    const profile = readProfile(source);
    let effective: Effective | undefined;
    return {
      problems: problemsOf(profile, context),
      effective: () => (effective ??= effectiveOf(profile, context)),
      complete: (offset) => completeAt(profile, offset),
      hover: (offset) => hoverAt(profile, offset),
      outline: () => outlineOf(profile),
      hints: (span) => hintsIn(profile, span),
      actions: (offset) => actionsAt(profile, offset),
      checklist: (offset) => checklistAt(profile, offset),
      formatting: () => formattingOf(profile),
      insertion: (topic, offset) => insertionOf(profile, topic, offset),
      definition(offset) {
        const setting = settingAt(profile, offset);
        return setting && { path: source.path ?? '', line: setting.block.entries[setting.key.place]?.line };
      },
    };
  },
};
