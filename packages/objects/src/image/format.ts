/* The frame around an image, and the tags of its values. The manual's page on objects has the whole format. */
import { TricolorError } from '@tricolor/heap';

/** An image is truncated, damaged, of a later version, or made with other schemas. */
export class ImageError extends TricolorError {
  override name = 'ImageError';
}

export const Tag = {
  null: 0,
  undefined: 1,
  false: 2,
  true: 3,
  integer: 4,
  double: 5,
  latin1: 6,
  utf16: 7,
  bigint: 8,
  object: 9,
} as const;

const MAGIC = 'TRICOLOR';
const VERSION = 1;
const VERSION_AT = 8;
const LENGTH_AT = 12;
export const HEADER_BYTES = 16;
export const CHECKSUM_BYTES = 4;
export const MAX_IMAGE_BYTES = 2 ** 31 - 1;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Fills in the header and the checksum around a body. */
export function seal(image: Uint8Array): Uint8Array {
  const view = viewOf(image);
  image.set(Array.from(MAGIC, (letter) => letter.charCodeAt(0)));
  view.setUint32(VERSION_AT, VERSION, true);
  view.setUint32(LENGTH_AT, image.length, true);
  view.setUint32(image.length - CHECKSUM_BYTES, crc32(image.subarray(0, -CHECKSUM_BYTES)), true);
  return image;
}

/** Checks the header and the checksum, and returns the body. */
export function unseal(image: Uint8Array): Uint8Array {
  if (!MAGIC.startsWith(String.fromCharCode(...image.subarray(0, MAGIC.length)))) {
    throw new ImageError(`This is not an image: it does not start with "${MAGIC}".`);
  }
  if (image.length < HEADER_BYTES + CHECKSUM_BYTES) {
    throw new ImageError(
      `The image is truncated: its ${image.length} bytes do not hold a header and a checksum.`,
    );
  }
  const view = viewOf(image);
  const version = view.getUint32(VERSION_AT, true);
  if (version !== VERSION) {
    throw new ImageError(`The image has version ${version}, and this library reads version ${VERSION}.`);
  }
  const length = view.getUint32(LENGTH_AT, true);
  if (length !== image.length) {
    const fault = length > image.length ? 'truncated' : 'too long';
    throw new ImageError(
      `The image is ${fault}: it has ${image.length} bytes, and its header says ${length}.`,
    );
  }
  if (view.getUint32(length - CHECKSUM_BYTES, true) !== crc32(image.subarray(0, -CHECKSUM_BYTES))) {
    throw damaged('its checksum does not match');
  }
  return image.subarray(HEADER_BYTES, -CHECKSUM_BYTES);
}

export function damaged(reason: string): ImageError {
  return new ImageError(`The image is damaged: ${reason}.`);
}

/** The CRC-32 of zip and PNG. */
function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256);
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    table[byte] = remainder;
  }
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}
