import { quote, type Fix } from '../model/problem';
import { lowerAscii, replace, slice, split, touches, trim, type Token } from '../model/text';
import { switchMeant, type Word } from './choice';
import { accepted, changeTo, rejected, typedAt, type Fault, type Parsed, type ValueKind } from './value-kind';

export const NONE: Word = { name: 'none', description: 'An empty list. It must stand alone.' };

/** An item, and the text that goes when it is removed from its list. */
export interface Item extends Parsed {
  readonly token: Token;
  readonly removal: (title: string, safe: boolean) => Fix;
}

export function itemTokens(list: Token): Token[] {
  return split(list, ',').map(trim);
}

function withCommaFix(item: ValueKind, token: Token, fault: Fault): Fault {
  const fixes = (): readonly Fix[] => {
    const parts = token.text.split(/[ \t|+]+/);
    const separate = parts.length > 1 && parts.every((text) => item.parse({ ...token, text }).faults.length === 0);
    return [...(fault.fixes?.() ?? []), ...(separate ? [changeTo(token, parts.join(', '), true)] : [])];
  };
  return { ...fault, fixes };
}

export function parseItems(item: ValueKind, list: Token): Item[] {
  const parts = split(list, ',');
  const tokens = parts.map(trim);
  return tokens.map((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const gone = before
      ? { start: before.end, end: token.end }
      : { start: token.start, end: after?.start ?? token.end };
    const removal = (title: string, safe: boolean): Fix => ({ title, edits: [replace(gone, '')], safe });
    if (token.text !== '' || tokens.length === 1) {
      const { printed, faults } = item.parse(token);
      return { token, removal, printed, faults: faults.map((fault) => withCommaFix(item, token, fault)) };
    }
    const at = (parts[Math.max(0, index - 1)]?.end ?? list.start) - list.start;
    const stray = rejected(slice(list, at, at + 1), 'stray-comma', 'This comma makes an empty item.', () => [
      removal('Remove the comma', true),
    ]);
    return { token, removal, ...stray };
  });
}

export function mustStandAlone({ token, removal }: Item, consequence = ''): Parsed {
  const message = `${quote(token.text)} cannot be combined with these items${consequence}.`;
  return rejected(token, 'conflicting-items', message, () => [removal(`Remove ${quote(token.text)}`, false)]);
}

/** Completion and hover for items between commas. `alone` are the words that are valid only as the whole list. */
export function listFeatures(item: ValueKind, alone: readonly string[]): Omit<ValueKind, 'parse'> {
  return {
    syntax: `a list of ${item.syntax}, with commas`,
    complete(list, offset) {
      const parts = split(list, ',');
      const part = parts.find((candidate) => touches(candidate, offset));
      const typed = part && typedAt(part, offset);
      if (!typed) return [];
      const others = parts.flatMap((other) => (other === part ? [] : [lowerAscii(trim(other).text)]));
      const used = new Set(others.length > 0 ? [...others, ...alone] : []);
      return item
        .complete(typed, offset)
        .filter(({ label, kind }) => kind === 'flag' || !used.has(label.toLowerCase()));
    },
    describe(list, offset) {
      const token = itemTokens(list).find((candidate) => touches(candidate, offset));
      return token && item.describe(token, offset);
    },
  };
}

/** Judges an item against the items accepted before it. */
export type ItemRule = (item: Item, earlier: readonly string[]) => Parsed;

/** A list that keeps its good items and skips the bad ones. `item` must know the word `none`. */
export function lenientList(item: ValueKind, alone: readonly string[], rule: ItemRule = (parsed) => parsed): ValueKind {
  return {
    ...listFeatures(item, [NONE.name, ...alone]),
    parse(list) {
      if (lowerAscii(list.text) === NONE.name) return accepted(NONE.name);
      const kept: string[] = [];
      const faults: Fault[] = [];
      for (const each of parseItems(item, list)) {
        const ends = each.printed === NONE.name;
        const parsed = ends ? mustStandAlone(each, ', and those after it are not read') : rule(each, kept);
        faults.push(...parsed.faults);
        if (ends) break;
        if (parsed.printed !== undefined) kept.push(parsed.printed);
      }
      const [fault] = faults;
      if (fault && switchMeant(lowerAscii(list.text)) === 'off' && !/^\d/.test(list.text)) {
        faults[0] = { ...fault, fixes: () => [changeTo(list, NONE.name, true)] };
      }
      return { printed: kept.join(', ') || NONE.name, faults };
    },
  };
}

export interface StrictRules {
  readonly alone: readonly string[];
  /** A word that stands for the whole list wherever it is, and hides bad items. */
  readonly absorbing?: string;
  print(items: readonly string[]): string;
}

/** A list that one bad item spoils. */
export function strictList(item: ValueKind, rules: StrictRules): ValueKind {
  return {
    ...listFeatures(item, rules.alone),
    parse(list) {
      const items = parseItems(item, list);
      const parsed = items.map((each) =>
        items.length > 1 && rules.alone.includes(each.printed ?? '') ? mustStandAlone(each) : each,
      );
      const faults = parsed.flatMap((each) => each.faults);
      const printed = parsed.flatMap((each) => each.printed ?? []);
      if (rules.absorbing && printed.includes(rules.absorbing)) {
        return { printed: rules.absorbing, faults: faults.map((fault) => ({ ...fault, severity: 'warning' })) };
      }
      return { printed: printed.length === items.length ? rules.print(printed) : undefined, faults };
    },
  };
}
