import type { Effective, EffectiveSetting, Flag as ShownFlag, Target as ShownTarget } from '../../model/effective';
import type { Context } from '../../model/format';
import { countOf } from '../../model/problem';
import { lastNameOf } from '../../model/files';
import { anyOn, byTab, FLAGS, isOn, labelOf, TABS, WORDS, type Flag, type Words } from './flags';
import { keyNamed, newEntryValue, PATH, SECTIONS, TARGET, TITLE, topicName, VERSION, type Key } from './keys';
import { dropsDebugWords, expandedText, remarkOf, shiftedByProxy } from './meaning';
import { oldBitsMessage, oldBitsOf } from './old-bits';
import { hasPath, numberOf, textOf, wordsOf, type Block, type Profile, type Target } from './profile';

const ICON = keyNamed('icon');
/** The words are shown as flags, and the icon would be a page of digits. */
const SHOWN_KEYS = TARGET.keys
  .filter((key) => !key.word && key !== ICON)
  .sort((a, b) => TABS.indexOf(a.about.tab ?? '') - TABS.indexOf(b.about.tab ?? ''));

function settingOf(profile: Profile, block: Block | undefined, key: Key, words: Words): EffectiveSetting {
  const entry = block?.entries[key.place];
  const decides = entry && (key.numeric ? entry.value !== '' : entry.hasEquals);
  const value = key.numeric
    ? String(shiftedByProxy(profile, key, numberOf(profile, block, key)))
    : expandedText(profile, block, key);
  return {
    value,
    ...(decides ? { source: profile.kind, path: profile.source.path, line: entry.line } : { source: 'default' }),
    default: String(newEntryValue(key)),
    remark: remarkOf(profile, block, key, words),
    group: key.about.tab,
  };
}

export function shownFlags(target: Target, words: Words, flags: readonly Flag[]): ShownFlag[] {
  return byTab(flags).map((flag) => ({
    name: flag.name,
    label: labelOf(flag),
    group: flag.about.tab,
    on: isOn(words, flag),
    onByDefault: flag.about.newEntry ?? false,
    description: flag.about.description,
    line: target.entries[flag.word]?.line,
  }));
}

function shownTarget(profile: Profile, target: Target): ShownTarget {
  const words = wordsOf(profile, target);
  const flags = FLAGS.filter((flag) => isOn(words, flag) || flag.about.newEntry);
  return {
    index: target.index,
    title: textOf(profile, target, TITLE),
    groups: TABS,
    settings: Object.fromEntries(SHOWN_KEYS.map((key) => [key.name, settingOf(profile, target, key, words)])),
    flags: shownFlags(target, words, flags),
  };
}

function programOf(profile: Profile, target: Target): string {
  return lastNameOf(expandedText(profile, target, PATH)).replace(/^[*?]/, '');
}

/** The first enabled target for a program, given by its name or its whole Windows path. */
function targetsFor(profile: Profile, exe: string): Target[] {
  const bare = (name: string): string => name.toLowerCase().replace(/\.exe$/, '');
  const matching = profile.loaded.filter((target) => {
    const path = bare(expandedText(profile, target, PATH));
    if (path === '' || (path.startsWith('*') && `\\${bare(exe)}`.endsWith(path.slice(1)))) return true;
    return /^[a-z]:\\/i.test(exe) ? path === bare(exe) : bare(programOf(profile, target)) === bare(lastNameOf(exe));
  });
  return matching.filter((target) => anyOn(wordsOf(profile, target), ['HOOKENABLED'])).slice(0, 1);
}

function targetNotes(profile: Profile, target: Target): string[] {
  const words = wordsOf(profile, target);
  const old = oldBitsOf(profile, target, words);
  const debugs = WORDS.some(({ debugOnly, place }) => debugOnly && words[place] !== 0);
  return [
    old.length > 0 && oldBitsMessage(profile, target, old),
    !anyOn(words, ['HOOKENABLED']) && `Target ${target.index} lacks HOOKENABLED, so DxWnd leaves its game alone.`,
    debugs &&
      dropsDebugWords(profile) &&
      `The dflag and dflagb flags of target ${target.index} count only in DxWnd's debug mode.`,
  ].filter((note) => note !== false);
}

export function effectiveOf(profile: Profile, { exe }: Context): Effective {
  const { source, kind, loaded } = profile;
  const targets = exe ? targetsFor(profile, exe) : loaded;
  const hidden = profile.targets.slice(loaded.length).filter(hasPath).length;
  const settings = SECTIONS.filter((known) => known !== TARGET && known.readFrom.includes(kind)).flatMap((known) =>
    known.keys.map((key) => [topicName(key), settingOf(profile, profile.open.get(known), key, [])] as const),
  );
  const isRejected = kind === 'export' && loaded.length === 0;
  return {
    release: VERSION,
    exe,
    // The targets are the choice here. Listing their programs would make editors ask for one.
    executables: [],
    files: [
      {
        layer: kind,
        path: source.path ?? '',
        state: source.absent ? 'missing' : isRejected ? 'rejected' : 'used',
        reason: isRejected ? 'DxWnd finds no path0 in it' : undefined,
      },
    ],
    settings: Object.fromEntries(settings),
    targets: targets.map((target) => shownTarget(profile, target)),
    notes: [
      targets.length > 0 && "A target's defaults are those of a new entry in DxWnd's dialog.",
      targets.length === 0 && (exe ? `No enabled target matches ${exe}.` : 'DxWnd loads no target from this file.'),
      hidden > 0 && `DxWnd never loads ${countOf(hidden, 'more target')} in this file.`,
      ...targets.flatMap((target) => targetNotes(profile, target)),
    ].filter((note) => note !== false),
  };
}
