import { isAscii, isUtf8 } from 'node:buffer';
import type { Encoding, Saved } from '../model/files';
import { decodeLegacy, encodeLegacy } from './code-page';

const UTF8_BOM = Buffer.from([0xef, 0xbb, 0xbf]);
const UTF16_SAMPLE = 64;

/** UTF-16 without a byte-order mark shows as ASCII characters that alternate with zeros. */
function looksLikeUtf16(bytes: Uint8Array, zeroAt: 0 | 1): boolean {
  if (bytes.length < 4 || bytes.length % 2 !== 0 || bytes[zeroAt] !== 0) return false;
  const pairs = Math.min(bytes.length, UTF16_SAMPLE) / 2;
  let ascii = 0;
  for (let at = 0; at < pairs * 2; at += 2) if (bytes[at + zeroAt] === 0 && bytes[at + 1 - zeroAt] !== 0) ascii++;
  return ascii > pairs * 0.75;
}

function detect(bytes: Buffer): { encoding: Encoding; mark: number } {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { encoding: 'utf8-bom', mark: 3 };
  if (first === 0xff && second === 0xfe) return { encoding: 'utf16le', mark: 2 };
  if (first === 0xfe && second === 0xff) return { encoding: 'utf16be', mark: 2 };
  if (looksLikeUtf16(bytes, 1)) return { encoding: 'utf16le', mark: 0 };
  if (looksLikeUtf16(bytes, 0)) return { encoding: 'utf16be', mark: 0 };
  return { encoding: isUtf8(bytes) ? 'utf8' : 'legacy', mark: 0 };
}

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function decode(bytes: Uint8Array): Saved {
  const buffer = asBuffer(bytes);
  const { encoding, mark } = detect(buffer);
  const body = buffer.subarray(mark);
  if (encoding === 'utf16le') return { bytes, encoding, text: body.toString('utf16le') };
  if (encoding === 'utf16be') {
    const swapped = Buffer.from(body.subarray(0, body.length & ~1)).swap16();
    return { bytes, encoding, text: swapped.toString('utf16le') };
  }
  const text = isAscii(body) ? body.toString('latin1') : isUtf8(body) ? body.toString('utf8') : decodeLegacy(body);
  return { bytes, encoding, text };
}

/** A byte-order mark does not prove that UTF-8 follows, and bytes that are not must survive too. */
function encodeNarrow(text: string, like: Saved): Uint8Array {
  const legacy = like.encoding === 'legacy' || (like.encoding === 'utf8-bom' && !isUtf8(like.bytes));
  return legacy ? encodeLegacy(text) : Buffer.from(text, 'utf8');
}

/** `text` saved the way `like` is. Throws if that encoding cannot hold it. */
export function encode(text: string, like: Saved): Uint8Array {
  const { encoding, mark } = detect(asBuffer(like.bytes));
  if (encoding === 'utf8-bom') return Buffer.concat([UTF8_BOM, encodeNarrow(text, like)]);
  if (encoding === 'utf8' || encoding === 'legacy') return encodeNarrow(text, like);
  const body = Buffer.from(text, 'utf16le');
  const oddByte = like.bytes.subarray(like.bytes.length & ~1);
  return Buffer.concat([like.bytes.subarray(0, mark), encoding === 'utf16be' ? body.swap16() : body, oddByte]);
}

/** The same text as the tools can read it. A legacy code page stays as it is; UTF-16 becomes UTF-8. */
export function encodeReadably(saved: Saved): Uint8Array {
  const lineEnd = /\r?\n/.exec(saved.text)?.[0] ?? '\r\n';
  return encodeNarrow(
    saved.text
      .replace(/^\ufeff+/, '')
      .replaceAll('\x1a', '')
      .replace(/\r(?!\n)/g, lineEnd),
    saved,
  );
}
