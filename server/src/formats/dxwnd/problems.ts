import { directiveValues } from '../../model/directives';
import type { Context } from '../../model/format';
import type { Problem } from '../../model/problem';
import { checkEncoding } from './check-encoding';
import { checkFlags } from './check-flags';
import { checkKeys } from './check-keys';
import { checkSections } from './check-sections';
import { checkTargets } from './check-targets';
import { checkValues } from './check-values';
import { checkFolder } from './folder';
import { TARGET } from './keys';
import type { Profile, Target } from './profile';
import { MAX_LINES } from './syntax';

/** `sound` are the targets whose own lines are known to have no problem. It is kept up to date. */
export function problemsOf(profile: Profile, context: Context, sound: Set<Target | undefined>): Problem[] {
  let allowed: ReadonlySet<string> | undefined;
  const isExcused = (name: string): boolean => {
    allowed ??= new Set(directiveValues(profile.source.text, 'allow').map(({ text }) => text.toLowerCase()));
    return allowed.size > 0 && allowed.has(name.toLowerCase());
  };
  const problems: Problem[] = [];
  checkEncoding(profile, problems);
  checkSections(profile, isExcused, problems);
  checkKeys(profile, isExcused, problems);
  if (profile.unread) {
    const message = `Compat Config reads at most ${MAX_LINES} keys and headers, and stops here. DxWnd reads on.`;
    problems.push({ span: profile.unread, severity: 'warning', code: 'not-checked', message });
  } else checkTargets(profile, context.files, problems);
  profile.open.forEach((block, known) => known === TARGET || checkValues(profile, known, block, undefined, problems));
  const soundNumbers: string[] = [];
  profile.targets.forEach((target) => {
    if (!target || sound.has(target)) return;
    const before = problems.length;
    checkValues(profile, TARGET, target, target, problems, soundNumbers);
    if (target.index < profile.loaded.length) checkFlags(profile, target, problems);
    if (problems.length === before) sound.add(target);
  });
  checkFolder(profile, context, problems);
  return problems;
}
