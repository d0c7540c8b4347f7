/* What the versions of an image have in common, and the tags of their values. The manual's page on images has the whole format. */
import { TricolorError } from '@tricolor/heap';
import { viewOf } from '../values/leaves';

/** An image is truncated, damaged, of a later version, or made with other schemas. */
export class ImageError extends TricolorError {
  override name = 'ImageError';
}

/** Version 1 has those up to `object`. */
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
  type: 10,
  open: 11,
  newKey: 12,
  key: 13,
  weakEntry: 14,
  putOff: 15,
  items: 16,
} as const;

const MAGIC = 'TRICOLOR';
const VERSION = 2;
/** The magic and the version. */
export const HEADER_BYTES = 12;
/** The size of a length and of a checksum. */
export const WORD_BYTES = 4;
/** The keys of dynamic objects are numbered round a ring of this size. */
export const KEY_RING = 2 ** 16;

export function header(): Uint8Array {
  const bytes = Uint8Array.from({ length: HEADER_BYTES }, (_, index) => MAGIC.charCodeAt(index));
  viewOf(bytes).setUint32(MAGIC.length, VERSION, true);
  return bytes;
}

/** Checks the start of an image. */
export function versionOf(image: Uint8Array): number {
  if (!MAGIC.startsWith(String.fromCharCode(...image.subarray(0, MAGIC.length))))
    throw new ImageError(`This is not an image: it does not start with "${MAGIC}".`);
  if (image.length < HEADER_BYTES) throw truncated(`its ${image.length} bytes do not hold a header`);
  const version = viewOf(image).getUint32(MAGIC.length, true);
  if (version >= 1 && version <= VERSION) return version;
  throw new ImageError(`The image has version ${version}, and this library reads versions 1 and ${VERSION}.`);
}

export function truncated(reason: string): ImageError {
  return new ImageError(`The image is truncated: ${reason}.`);
}

export function damaged(reason: string): ImageError {
  return new ImageError(`The image is damaged: ${reason}.`);
}
