import type { Hover, Signature } from '../model/format';
import type { Fix, Problem } from '../model/problem';
import type { Suggestion } from '../model/suggestion';
import { replace, tokenAt, touches, trim, type Span, type Token } from '../model/text';
import { closest, isEvident } from './spelling';

/** A problem within a value. Its message gives the cause; the format adds what the tool does about it. */
export type Fault = Problem;

export interface Parsed {
  /** As the tool prints it; undefined if the tool rejects the text. */
  readonly printed: string | undefined;
  readonly faults: readonly Fault[];
}

/** One kind of value. Tokens hold the text as typed; every kind ignores letter case. */
export interface ValueKind {
  /** What it takes, for messages and hover: "a number from 1 to 60". */
  readonly syntax: string;
  parse(token: Token): Parsed;
  complete(token: Token, offset: number): readonly Suggestion[];
  describe(token: Token, offset: number): Hover | undefined;
  signature?(token: Token, offset: number): Signature | undefined;
}

/** A value that is not a fixed word. */
export interface Form {
  readonly description: string;
  readonly examples?: readonly string[];
}

export interface Limits {
  readonly min: number;
  readonly max: number;
}

export function accepted(printed: string, ...faults: Fault[]): Parsed {
  return { printed, faults };
}

export function rejected(span: Span, code: string, message: string, fixes?: () => readonly Fix[]): Parsed {
  return { printed: undefined, faults: [{ span, severity: 'error', code, message, fixes }] };
}

/** `safe` when `text` is what was evidently meant, and not a choice among values. */
export function changeTo(span: Span, text: string, safe = false): Fix {
  return { title: `Change to ${text}`, edits: [replace(span, text)], safe };
}

export function spellingFixes(token: Token, candidates: readonly string[]): Fix[] {
  const matches = closest(token.text, candidates).slice(0, 4);
  return matches.map((match) => changeTo(token, match, isEvident(token.text, matches)));
}

export function warning(span: Span, code: string, message: string, fixes?: () => readonly Fix[]): Fault {
  return { span, severity: 'warning', code, message, fixes };
}

export function isError({ severity }: Fault): boolean {
  return severity === 'error';
}

/** What a completion replaces: the token without its blanks. Undefined if the cursor stands apart from it. */
export function typedAt(token: Token, offset: number): Token | undefined {
  const typed = trim(token);
  return typed.text === '' ? tokenAt('', offset) : touches(typed, offset) ? typed : undefined;
}

/** Completion and hover for a form that has no parts. */
export function byExample(
  title: string,
  { description, examples = [] }: Form,
): Pick<ValueKind, 'complete' | 'describe'> {
  return {
    complete: (span) => examples.map((label) => ({ label, kind: 'value', span, about: description })),
    describe: (span) => ({ span, doc: { title, paragraphs: [description] } }),
  };
}
