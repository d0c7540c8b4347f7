type Checksum = (bytes: Uint8Array, before: number) => number;

interface Host {
  process?: { getBuiltinModule?(name: string): { crc32?: Checksum } | undefined };
}

const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The CRC-32 of zip and PNG, going on from that of the bytes before. Where the host has its own, that is many times faster. */
export function crc32(bytes: Uint8Array, before: number): number {
  const native = (globalThis as Host).process?.getBuiltinModule?.('node:zlib')?.crc32;
  if (native !== undefined && bytes.length > 0) return native(bytes, before);
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ REMAINDERS[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}
