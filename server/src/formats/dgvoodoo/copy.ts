import type { Encoding, Source } from '../../model/files';
import type { Release } from '../../model/format';
import { lineAt } from '../../model/lines';
import { cut, type Span } from '../../model/text';
import { encodingFix } from '../../workspace/file-fixes';
import { isFatal, type Fault } from './fault';
import { readText, type Reading } from './reading';
import { SCHEMA } from './schema';
import { digitsOf, formatOf, hex, NEWEST_VERSION, OLDEST_VERSION, releaseOf } from './versions';

/** One dgVoodoo.conf, text or binary, as one release reads it. */
export interface Copy {
  /** Undefined for a binary file, whose values we do not decode. */
  readonly reading: Reading | undefined;
  readonly faults: readonly Fault[];
  /** The first fault in the file that gets it rejected. */
  readonly rejection: Fault | undefined;
}

/** The first bytes of a binary file. */
export const MAGIC = 'DEGE';
const HEADER_BYTES = 8;
const LONGEST_MARK = 120;
const WAY_OUT = 'For a text file, open this folder in dgVoodooCpl.exe 2.55 or later and press Apply.';

const UNREADABLE: Partial<Record<Encoding, string>> = {
  'utf8-bom': 'starts with a byte-order mark, which dgVoodoo reads as part of the first line',
  utf16le: 'is saved as UTF-16, and dgVoodoo reads single bytes',
  utf16be: 'is saved as UTF-16, and dgVoodoo reads single bytes',
};

/** Where to show what concerns the whole file. */
export function headOf({ text, start }: Source): Span {
  const { end } = lineAt(cut(text, LONGEST_MARK), start);
  return { start, end };
}

function binaryBytes({ text, saved, encoding }: Source): Buffer | undefined {
  if (!text.startsWith(MAGIC) || UNREADABLE[encoding]) return undefined;
  // An editor's buffer has lost the bytes that were not text.
  const bytes = saved?.text.startsWith(MAGIC) ? Buffer.from(saved.bytes) : Buffer.from(text, 'latin1');
  return bytes.length < HEADER_BYTES || bytes.includes(0) ? bytes : undefined;
}

function binaryFault(bytes: Buffer, { name, source }: Release): Fault {
  const fault = { span: { start: 0, end: MAGIC.length }, code: 'binary-file' };
  const rejected = (cause: string): Fault => ({ ...fault, cost: 'file', cause: `${cause} ${WAY_OUT}` });
  if (bytes.length < HEADER_BYTES) return rejected('This binary configuration is cut short.');
  const format = bytes.readUInt32LE(MAGIC.length);
  const sizes = SCHEMA.binarySizes[hex(format)];
  const digits = digitsOf(name) ?? NEWEST_VERSION;
  const what = `This is a binary configuration in format ${hex(format)}`;
  if (sizes && format > digits) return rejected(`${what}, too new for dgVoodoo ${name} (${source}).`);
  if (sizes && !sizes.includes(bytes.length))
    return rejected(`${what}, but ${bytes.length} bytes is the wrong length.`);
  // Formats outside our table may suit a release that is outside it too.
  const plausible = format <= digits && (digits < OLDEST_VERSION || format > NEWEST_VERSION);
  if (!sizes && !plausible) return rejected(`${what}, which dgVoodoo ${name} does not read.`);
  const cause = `${what} (dgVoodoo ${releaseOf(format)}). dgVoodoo reads it, but editing it as text would ruin it. ${WAY_OUT}`;
  return { ...fault, cost: 'nothing', severity: 'information', cause };
}

function wholeFileFaults(source: Source, release: Release): Fault[] {
  const faults: Fault[] = [];
  const unreadable = UNREADABLE[source.encoding];
  if (unreadable) {
    const cause = `The file ${unreadable}.`;
    faults.push({
      span: headOf(source),
      code: 'unreadable-encoding',
      cost: 'file',
      cause,
      fixes: () => [encodingFix('dgVoodoo', source)],
    });
  }
  if (formatOf(release.name) === undefined) {
    const cause = `dgVoodoo ${release.name} (${release.source}) reads only binary files; text came with ${releaseOf(OLDEST_VERSION)}.`;
    faults.push({ span: headOf(source), code: 'version-too-new', cost: 'file', cause });
  }
  return faults;
}

export function readCopy(source: Source, release: Release): Copy {
  const bytes = binaryBytes(source);
  // The rest of a file is worth checking even for a release that reads no text.
  const reader = formatOf(release.name) === undefined ? releaseOf(NEWEST_VERSION) : release.name;
  const reading = bytes ? undefined : readText(source.text, source.start, reader, release.source);
  const faults = bytes ? [binaryFault(bytes, release)] : wholeFileFaults(source, release).concat(reading?.faults ?? []);
  const rejection = faults.reduce<Fault | undefined>(
    (first, fault) => (isFatal(fault) && (!first || fault.span.start < first.span.start) ? fault : first),
    undefined,
  );
  return { reading, faults, rejection };
}
