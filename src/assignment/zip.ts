/** A zip's directory is read here because fflate shows neither the checksums nor how the names are encoded. */
import { gzipSync, inflateSync } from "fflate";
import { InputError } from "../case/localized";

export interface ZipEntry {
  name: string;
  /** The most that `unpack` gives, whatever the data holds. */
  size: number;
  unpack(): Uint8Array;
}

/** Signatures, tags and offsets are those of PKWARE's APPNOTE.TXT. */
const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 } as const;
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 } as const;
const IN_ZIP64 = 0xffffffff;
const STORED = 0;

/** Bytes 0x80 to 0xFF of code page 850, in which Windows names a zip's files in Brazil and western Europe. */
const CP850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0";

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** An offset outside the file throws too. */
function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      en: "The zip is cut off, damaged or locked with a password.",
      pt: "O zip está cortado, danificado ou protegido por senha.",
    });
  }
}

/** A gzip ends with the CRC-32 and the size. */
function checksumOf(bytes: Uint8Array): number {
  const packed = gzipSync(bytes, { level: 0 });
  return viewOf(packed).getUint32(packed.length - 8, true);
}

/** Many programs write UTF-8 without setting the flag for it, so the bytes decide. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => CP850[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}

function extraField(extra: Uint8Array, tag: number): Uint8Array | undefined {
  const view = viewOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === tag)
      return extra.subarray(at + 4, at + 4 + view.getUint16(at + 2, true));
  }
  return undefined;
}

function directoryOf(view: DataView): { start: number; count: number } {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURE.end) end--;
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURE.zip64Locator)
    return { start: view.getUint32(end + 16, true), count: view.getUint16(end + 10, true) };
  const end64 = uint64(view, end - 12);
  return { start: uint64(view, end64 + 48), count: uint64(view, end64 + 32) };
}

function readEntry(zip: Uint8Array, at: number): { entry: ZipEntry; next: number } {
  const view = viewOf(zip);
  if (view.getUint32(at, true) !== SIGNATURE.entry) throw new Error("No entry");
  const nameEnd = at + 46 + view.getUint16(at + 28, true);
  const extraEnd = nameEnd + view.getUint16(at + 30, true);
  const extra = zip.subarray(nameEnd, extraEnd);
  const wide = viewOf(extraField(extra, EXTRA.zip64) ?? new Uint8Array());
  let taken = 0;
  const [size, packedSize, header] = [24, 20, 42]
    .map((offset) => view.getUint32(at + offset, true))
    .map((value) => (value === IN_ZIP64 ? uint64(wide, 8 * taken++) : value));
  const name = extraField(extra, EXTRA.unicodePath)?.subarray(5) ?? zip.subarray(at + 46, nameEnd);

  function unpack(): Uint8Array {
    const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    const packed = zip.subarray(start, start + packedSize);
    const isStored = view.getUint16(at + 10, true) === STORED;
    const bytes = isStored ? packed : inflateSync(packed, { out: new Uint8Array(size) });
    // Without the checksum, a changed byte could pass for another plan.
    if (checksumOf(bytes) !== view.getUint32(at + 16, true)) throw new Error("Wrong checksum");
    return bytes;
  }
  const entry = {
    // A Mac keeps a letter and its accent apart.
    name: decodeName(name).normalize().replaceAll("\\", "/"),
    size: Math.max(size, packedSize),
    unpack: (): Uint8Array => orDamaged(unpack),
  };
  return { entry, next: extraEnd + view.getUint16(at + 32, true) };
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8 && bytes[3] < 9;
}

/**
 * The entries that `keep` accepts; it may also refuse the zip. Each is unpacked alone, so a damaged one
 * costs no others and two may share a name.
 */
export function zipEntries(zip: Uint8Array, keep: (name: string) => boolean): ZipEntry[] {
  return orDamaged(() => {
    const { start, count } = directoryOf(viewOf(zip));
    const entries: ZipEntry[] = [];
    for (let [at, index] = [start, 0]; index < count; index++) {
      const { entry, next } = readEntry(zip, at);
      if (keep(entry.name)) entries.push(entry);
      at = next;
    }
    return entries;
  });
}
