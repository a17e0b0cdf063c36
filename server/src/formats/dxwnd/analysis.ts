import type { Effective } from '../../model/effective';
import type { Analysis, Context } from '../../model/format';
import { actionsAt, checklistAt, insertionOf } from './actions';
import { completeAt } from './complete';
import { effectiveOf } from './effective';
import { formattingOf } from './formatting';
import { hintsIn } from './hints';
import { hoverAt } from './hover';
import { outlineOf } from './outline';
import { problemsOf } from './problems';
import { settingAt, type Profile, type Target } from './profile';
import { updateProfile } from './update';

export function analysisOf(profile: Profile, context: Context, sound = new Set<Target | undefined>()): Analysis {
  let effective: Effective | undefined;
  return {
    problems: problemsOf(profile, context, sound),
    update(source) {
      const update = updateProfile(profile, source);
      update?.touched.forEach((target) => sound.delete(target));
      return update && analysisOf(update.profile, context, sound);
    },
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
      return setting && { path: profile.source.path ?? '', line: setting.block.entries[setting.key.place]?.line };
    },
  };
}
