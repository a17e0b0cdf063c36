import { Format, NtExecutable, NtExecutableResource } from 'pe-library';
import { Resource } from 'resedit';

export interface PeContents {
  /** The version resource, such as `{ ProductName: 'DDrawCompat', ProductVersion: 'v0.6.0' }`. */
  strings?: Record<string, string>;
  imports?: string[];
  delayImports?: string[];
  /** Delay imports by absolute address, as Visual C++ 6 wrote them. */
  absoluteDelayImports?: boolean;
  is64Bit?: boolean;
}

const { Import, DelayImport } = Format.ImageDirectoryEntry;

/** A DLL of a few kilobytes with no code in it. */
export function buildPe(contents: PeContents = {}): Uint8Array {
  const { strings, imports = [], delayImports = [], absoluteDelayImports = false, is64Bit = false } = contents;
  const pe = NtExecutable.createEmpty(!is64Bit, true);
  addImports(pe, Import, imports, 20, (row, name) => row.writeUInt32LE(name, 12));
  addImports(pe, DelayImport, delayImports, 32, (row, name) => {
    row.writeUInt32LE(absoluteDelayImports ? 0 : 1, 0);
    row.writeUInt32LE(absoluteDelayImports ? pe.getImageBase() + name : name, 4);
  });
  if (strings) {
    const resources = NtExecutableResource.from(pe);
    Resource.VersionInfo.create(0x409, {}, [{ lang: 0x409, codepage: 1200, values: strings }]).outputToResourceEntries(
      resources.entries,
    );
    resources.outputResource(pe);
  }
  return new Uint8Array(pe.generate());
}

function addImports(
  pe: NtExecutable,
  entry: number,
  names: string[],
  rowSize: number,
  writeRow: (row: Buffer, nameAddress: number) => void,
): void {
  if (names.length === 0) return;
  let next = (names.length + 1) * rowSize;
  const size = next + names.join('\0').length + 1;
  const data = new ArrayBuffer(size);
  pe.setSectionByEntry(entry, {
    data,
    info: {
      name: entry === Import ? '.idata' : '.didat',
      virtualSize: size,
      virtualAddress: 0,
      sizeOfRawData: size,
      pointerToRawData: 0,
      pointerToRelocations: 0,
      pointerToLineNumbers: 0,
      numberOfRelocations: 0,
      numberOfLineNumbers: 0,
      characteristics: 0x40000040,
    },
  });
  // The rows hold addresses, which are known only once the section has its place.
  const section = pe.getSectionByEntry(entry)!;
  const bytes = Buffer.from(section.data!);
  names.forEach((name, index) => {
    writeRow(bytes.subarray(index * rowSize), section.info.virtualAddress + next);
    next += bytes.write(`${name}\0`, next, 'latin1');
  });
}
