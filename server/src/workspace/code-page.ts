import { decode, encode } from 'windows-1252';

// Windows-1252 gives every byte a character of its own, so text in any code page survives the round trip.

export function decodeLegacy(bytes: Buffer): string {
  // Only these bytes differ from Latin-1, which Node decodes much faster.
  return bytes.toString('latin1').replace(/[\x80-\x9f]+/g, (run) => decode(run));
}

/** Throws for a character that the code page lacks. */
export function encodeLegacy(text: string): Uint8Array {
  return Uint8Array.from(encode(text, { mode: 'fatal' }));
}
