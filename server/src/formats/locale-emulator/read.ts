import { directiveValues } from '../../model/directives';
import type { Source } from '../../model/files';
import { quote, type Problem } from '../../model/problem';
import { replace } from '../../model/text';
import { closest } from '../../values/spelling';
import { checkProfile } from './check-profile';
import { encodingProblem } from './declaration';
import { rename, setValue, valueSpan } from './faults';
import { layerOf } from './layers';
import { namespaceAt, scanMarkup, type Element, type Markup } from './markup';
import { attributeOf, isNamed, isProfileList, profilesIn } from './profiles';
import { readXml } from './xml';

export interface Reading {
  readonly markup: Markup;
  /** As written. Locale Emulator gets none of them if there is an error. */
  readonly profiles: readonly Element[];
  readonly problems: readonly Problem[];
}

function whyNoProfiles({ elements }: Markup, root: Element): Problem {
  const problem = (element: Element, cause: string, fixes?: Problem['fixes']): Problem => ({
    span: element.name,
    severity: isProfileList(element) ? 'warning' : 'error',
    code: 'no-profiles',
    message: `${cause}, so Locale Emulator finds no profile in this file.`,
    fixes,
  });
  const list = elements.find(isProfileList);
  if (list) return problem(list, 'Profiles is empty');
  const config = elements.find((element) => isNamed(element, 'LEConfig'));
  const expected = config ? 'Profiles' : 'LEConfig';
  const meant = (config?.children ?? [root]).find(({ name }) => closest(name.text, [expected]).length > 0);
  // A Profile directly in LEConfig is close in spelling, but lacks the list around it.
  if (!meant || meant.name.text === 'Profile') {
    return problem(config ?? root, config ? 'LEConfig holds no <Profiles>' : 'The root element is not LEConfig');
  }
  if (!namespaceAt(meant, '')) {
    const cause = `${quote(meant.name.text)} is not spelled exactly ${expected}`;
    return problem(meant, cause, () => [rename(meant, expected, true)]);
  }
  const xmlns = attributeOf(meant, 'xmlns');
  return problem(meant, `xmlns puts ${expected} in a namespace`, () =>
    xmlns ? [{ title: 'Remove xmlns', edits: [replace(xmlns.span, '')], preferred: true }] : [],
  );
}

function unusedProfiles(profiles: readonly Element[]): Problem[] {
  const message =
    "Only the first profile in a program's own file is used, though a fault in this one would discard both.";
  return profiles
    .slice(1)
    .map(({ name }) => ({ span: name, severity: 'information', code: 'no-effect', message, faded: true }));
}

function duplicateGuids(profiles: readonly Element[]): Problem[] {
  const seen = new Set<string>();
  return profiles.flatMap((profile): Problem[] => {
    const guid = attributeOf(profile, 'Guid');
    if (guid?.value === undefined) return [];
    const repeated = seen.has(guid.value);
    seen.add(guid.value);
    if (!repeated) return [];
    const message = 'An earlier profile has the same Guid, so the menu entry of this one starts that one.';
    const fixes: Problem['fixes'] = () => [{ ...setValue(guid, crypto.randomUUID(), false), title: 'Use a new Guid' }];
    return [{ span: valueSpan(guid), severity: 'warning', code: 'duplicate-guid', message, fixes }];
  });
}

export function read(source: Source): Reading {
  const { text, path } = source;
  const markup = scanMarkup(text);
  const { decoded, problem } = readXml(markup);
  const profiles = profilesIn(markup);
  const problems = [encodingProblem(source) ?? [], problem ?? []].flat();
  const [root] = markup.elements;
  if (!decoded || !root) return { markup, profiles, problems };
  if (profiles.length === 0 && root.value !== undefined) problems.push(whyNoProfiles(markup, root));
  const allowed = new Set(directiveValues(text, 'allow').map((name) => name.text));
  return {
    markup,
    profiles,
    problems: problems.concat(
      profiles.flatMap((profile) => checkProfile(text, profile, allowed)),
      layerOf(path) === 'program' ? unusedProfiles(profiles) : duplicateGuids(profiles),
    ),
  };
}
