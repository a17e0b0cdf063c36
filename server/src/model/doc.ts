export interface Code {
  readonly code: string;
}

/** Plain text, parts of which may be shown as code. It is never Markdown: features escape it. */
export type Rich = string | Code | readonly (string | Code)[];

/** Documentation, for hover, `explain` and the settings reference. */
export interface Doc {
  readonly title: string;
  readonly paragraphs?: readonly Rich[];
  /** Labelled one-liners, such as the default. */
  readonly facts?: readonly (readonly [label: string, value: Rich])[];
  readonly table?: { readonly head: readonly string[]; readonly rows: readonly (readonly Rich[])[] };
}

export function code(text: string): Code {
  return { code: text };
}

/** A setting or flag that can be looked up by name or by symptom. */
export interface Topic {
  readonly name: string;
  /** Other exact names, such as a key without its section. */
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly symptoms: readonly string[];
  /** The words that it takes, which people also look up. */
  readonly values?: readonly string[];
  doc(): Doc;
}
