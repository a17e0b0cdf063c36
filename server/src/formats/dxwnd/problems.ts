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
import type { Profile } from './profile';

export function problemsOf(profile: Profile, context: Context): Problem[] {
  let allowed: ReadonlySet<string> | undefined;
  const isExcused = (name: string): boolean => {
    allowed ??= new Set(directiveValues(profile.source.text, 'allow').map(({ text }) => text.toLowerCase()));
    return allowed.size > 0 && allowed.has(name.toLowerCase());
  };
  const problems: Problem[] = [];
  checkEncoding(profile, problems);
  checkSections(profile, isExcused, problems);
  checkKeys(profile, isExcused, problems);
  checkTargets(profile, context.files, problems);
  checkValues(profile, problems);
  checkFlags(profile, problems);
  checkFolder(profile, context, problems);
  return problems;
}
