import data from '../../../../schema/ddrawcompat/settings.json';
import { lowerAscii } from '../../model/text';
import type { Word } from '../../values/choice';
import type { Parameter } from '../../values/parameter';
import type { Form } from '../../values/value-kind';

/** Something that only some releases have. Both ends are included. */
export interface Dated {
  readonly since?: string;
  readonly until?: string;
}

export interface WordData extends Word, Dated {
  readonly parameter?: Parameter & Dated;
  readonly expandsTo?: readonly string[];
}

export interface FormData extends Form, Dated {
  readonly type: string;
  readonly min?: number;
  readonly max?: number;
  readonly percent?: boolean;
  readonly operators?: readonly string[];
  readonly parameter?: Parameter;
}

export interface Need {
  readonly setting: string;
  readonly item?: string;
  readonly limit?: string;
  readonly when?: readonly string[];
  readonly unless?: readonly string[];
  readonly fix: string;
}

export interface Setting extends Dated {
  readonly name: string;
  readonly list?: boolean;
  readonly description: string;
  readonly symptoms: readonly string[];
  readonly retainedMode?: { readonly terms: readonly string[]; readonly note: string };
  readonly defaults: Readonly<Partial<Record<string, string>>>;
  readonly values: readonly WordData[];
  readonly forms?: readonly FormData[];
  readonly needs?: readonly Need[];
}

export interface Replacement {
  readonly setting: string;
  readonly value: string;
  readonly by?: { readonly setting: string; readonly value: string };
  readonly exact: boolean;
  readonly note: string;
}

export interface ForeignKey {
  readonly names: readonly string[];
  readonly see?: string;
  readonly note: string;
}

export const SETTINGS: readonly Setting[] = data.settings;
export const REPLACEMENTS: readonly Replacement[] = data.replacements;
export const FOREIGN_KEYS: readonly ForeignKey[] = data.foreignKeys;
/** Oldest first. */
export const RELEASES: readonly string[] = data.releases.map(({ name }) => name);
export const NEWEST = RELEASES.at(-1) ?? '';

const BY_NAME = new Map<string, Setting>();
SETTINGS.forEach((setting) => BY_NAME.set(setting.name, setting).set(setting.name.toLowerCase(), setting));

export function isAtLeast(release: string, other: string): boolean {
  return RELEASES.indexOf(release) >= RELEASES.indexOf(other);
}

export function isIn({ since, until }: Dated, release: string): boolean {
  return (!since || isAtLeast(release, since)) && (!until || isAtLeast(until, release));
}

/** In any release. The tool compares names as C strings, so a NUL ends one. */
export function settingNamed(name: string): Setting | undefined {
  const exact = BY_NAME.get(name);
  if (exact) return exact;
  const nul = name.indexOf('\0');
  return BY_NAME.get(lowerAscii(nul < 0 ? name : name.slice(0, nul)));
}

export function settingIn(name: string, release: string): Setting | undefined {
  const setting = settingNamed(name);
  return setting && isIn(setting, release) ? setting : undefined;
}

export function settingsOf(release: string): Setting[] {
  return SETTINGS.filter((setting) => isIn(setting, release));
}

const defaultsByRelease = new Map<string, ReadonlyMap<Setting, string>>();

export function defaultOf(setting: Setting, release: string): string {
  let defaults = defaultsByRelease.get(release);
  if (!defaults) {
    const newestFirst = RELEASES.slice(0, RELEASES.indexOf(release) + 1).reverse();
    defaults = new Map(
      SETTINGS.map((each) => [each, each.defaults[newestFirst.find((since) => since in each.defaults) ?? ''] ?? '']),
    );
    defaultsByRelease.set(release, defaults);
  }
  return defaults.get(setting) ?? '';
}

export function wordsOf({ values }: Setting, release: string): WordData[] {
  return values
    .filter((word) => isIn(word, release))
    .map((word) => (word.parameter && !isIn(word.parameter, release) ? { ...word, parameter: undefined } : word));
}

export function formOf({ forms }: Setting, release: string): FormData | undefined {
  return forms?.find((form) => isIn(form, release));
}

export function isChangedByOverlay({ name }: Setting, release: string): boolean {
  return data.releases.some((known) => known.name === release && known.overlay.includes(name));
}

export function releaseAfter(release: string): string | undefined {
  return RELEASES[RELEASES.indexOf(release) + 1];
}
