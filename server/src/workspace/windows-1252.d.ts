// The package's own types are hidden by its "exports" field.
declare module 'windows-1252' {
  export function decode(bytes: string): string;
  export function encode(text: string, options: { mode: 'fatal' }): Uint16Array;
}
