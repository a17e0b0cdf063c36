import { isElement, namespaceAt, type Element, type Item, type Markup } from './markup';
import { settingOf, type Setting } from './settings';

/** Locale Emulator looks for names that are in no namespace. */
export function isNamed(element: Element | undefined, name: string): boolean {
  return element?.name.text === name && !namespaceAt(element, '');
}

/** LEConfig need not be the root. */
export function isProfileList(element: Element | undefined): boolean {
  return isNamed(element, 'Profiles') && isNamed(element?.parent, 'LEConfig');
}

/** Every element in the list is a profile, whatever its name. */
export function isProfile(element: Element | undefined): boolean {
  return isProfileList(element?.parent);
}

export function profilesIn({ elements }: Markup): Element[] {
  return elements.filter(isProfile);
}

export function itemsOf(profile: Element): Item[] {
  return [...profile.attributes, ...profile.children];
}

/** The items that count: of a repeated element, the first. */
export function settingsIn(profile: Element): Map<Setting, Item> {
  const found = new Map<Setting, Item>();
  for (const item of itemsOf(profile)) {
    const setting = settingOf(item);
    if (setting && !found.has(setting) && !(isElement(item) && namespaceAt(item, ''))) found.set(setting, item);
  }
  return found;
}

export function attributeOf(profile: Element, name: string): Item | undefined {
  return profile.attributes.find((attribute) => attribute.name.text === name);
}
