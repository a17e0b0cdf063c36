import type { Problem } from '../../model/problem';
import type { Item } from './markup';

/** The values that a setting takes. Unlike a ValueKind it works on decoded text, where letter case can matter. */
export interface Vocabulary {
  /** For hover: "true or false". */
  readonly syntax: string;
  choices(): readonly { readonly label: string; readonly detail?: string }[];
  /** A readable form of a value. */
  describe?(value: string): string | undefined;
  check(item: Item, value: string): Problem | undefined;
}

/** Keeps tables off the path to a first diagnostic. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
