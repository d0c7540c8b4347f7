/*
 * Object layout. An address is the index of a 32-bit word. Objects start at even addresses and take an even
 * number of words, at least four. Reference fields come first, so a scan needs the header alone.
 *
 *    31        18 17   15  14    13     12     11    10    6 5      1  0
 *   +------------+-------+-----+------+-----+-------+-------+--------+---+
 *   |    type    | spare | OLD |MARKED|FIXED|WATCHED| refs  | size/2 | 1 |   short: a small struct
 *   +------------+-------+-----+------+-----+-------+---+---+--------+---+
 *   |    type    | spare | OLD |MARKED|FIXED|WATCHED| x |form|   0   | 1 |   long: a second word follows
 *   +------------+-------+-----+------+-----+-------+---+---+--------+---+
 *
 * The second word of a long header is an array's length, a wide struct's size and reference count, or a
 * filler's size. The words that a collector asks for (`extraWords`) are the last of each object; x counts
 * them in pairs. An even header is a forwarding address, except 0, which is two words of unused memory.
 * So memory that holds only objects, fillers and zeros can be parsed from its start at any time.
 */
import type { Ref } from '../values';

/** The index of a 32-bit word in the heap. Address 0 is never allocated, so it stands for "none". */
export type Address = number;

export const WORD_BYTES = 4;
export const MIN_OBJECT_WORDS = 4;
/** The largest object that is allocated inline, from an `AllocationBuffer`. */
export const MAX_BUFFERED_WORDS = 62;
export const MAX_SHORT_REFS = 31;
export const MAX_EXTRA_WORDS = 6;

export const HEADER_TAG = 1;
export const SIZE_MASK = 0x3e;
export const REFS_SHIFT = 6;
export const EXTRA_SHIFT = 9;
export const TYPE_SHIFT = 18;
export const MAX_TYPES = 16_383;

/** Weak references, a finalizer or a hash know of this object: only `References.process` may declare it dead. */
export const WATCHED = 0x800;
/** The program was promised that this object never moves. */
export const FIXED = 0x1000;
/** For a space that marks in the header. It is clear between collections. */
export const MARKED = 0x2000;
/** For a generational collector: the object is outside the nursery. */
export const OLD = 0x4000;
/** Three bits that a collector may use as it likes. */
export const SPARE_MASK = 0x38000;
export const SPARE_SHIFT = 15;

/** `header & FORM_MASK` is one of the constants below for a long header, and none of them for a short one. */
export const FORM_MASK = 0x1ff;
export const FILLER = 0x001;
export const REF_ARRAY = 0x041;
export const I32_ARRAY = 0x081;
export const F64_ARRAY = 0x0c1;
export const U8_ARRAY = 0x101;
export const WIDE_STRUCT = 0x141;
/** Where the elements or fields start after a long header. */
export const LONG_HEADER_WORDS = 2;

/** The size of an array with this header and length. */
export function arrayWords(header: number, length: number): number {
  const form = header & FORM_MASK;
  const pairs = form === F64_ARRAY ? length : form === U8_ARRAY ? (length + 7) >>> 3 : (length + 1) >>> 1;
  const size = LONG_HEADER_WORDS + 2 * (pairs + ((header >> EXTRA_SHIFT) & 3));
  return Math.max(size, MIN_OBJECT_WORDS);
}

/** The size in words of the object, filler or pair of zeros at `address`. It must not be forwarded. */
export function sizeOf(words: Int32Array, address: Address): number {
  return words[address] & SIZE_MASK || longSizeOf(words[address], words, address);
}

/** The size in a short header, or 0 for a long one. */
export function shortSizeOf(header: number): number {
  return header & SIZE_MASK;
}

/** The number of references in a short header. */
export function shortRefsOf(header: number): number {
  return (header >> REFS_SHIFT) & MAX_SHORT_REFS;
}

/** As `sizeOf`, given the header, for an object that another thread may be forwarding. */
export function sizeFrom(header: number, words: Int32Array, address: Address): number {
  return header & SIZE_MASK || longSizeOf(header, words, address);
}

/** How far a parse moves on from `address`. A forwarded object has the size of its copy. */
export function strideOf(words: Int32Array, address: Address): number {
  const header = words[address];
  // A damaged size must not stall the parse: `verify()` has to get to report it.
  return Math.max(sizeOf(words, header > 0 && isForwarded(header) ? header : address), 2);
}

function longSizeOf(header: number, words: Int32Array, address: Address): number {
  if (header === 0) return 2;
  if (header === FILLER) return words[address + 1];
  if ((header & FORM_MASK) === WIDE_STRUCT) return words[address + 1] >> 16;
  return arrayWords(header, words[address + 1]);
}

/** The address of an object's first reference slot. */
export function firstSlot(words: Int32Array, obj: Address): Address {
  return (words[obj] & SIZE_MASK) === 0 ? obj + LONG_HEADER_WORDS : obj + 1;
}

/** The address just past an object's last reference slot. */
export function endSlot(words: Int32Array, obj: Address): Address {
  const header = words[obj];
  return (header & SIZE_MASK) === 0
    ? longEndSlot(words, obj)
    : obj + 1 + ((header >> REFS_SHIFT) & MAX_SHORT_REFS);
}

function longEndSlot(words: Int32Array, obj: Address): Address {
  const form = words[obj] & FORM_MASK;
  const count = form === REF_ARRAY ? words[obj + 1] : form === WIDE_STRUCT ? words[obj + 1] & 0xffff : 0;
  return obj + LONG_HEADER_WORDS + count;
}

/** The index of an object's type, for `Host.types`. */
export function typeIdOf(header: number): number {
  return header >>> TYPE_SHIFT;
}

/** Whether an object's header has been replaced by the address of its copy. */
export function isForwarded(header: number): boolean {
  return (header & HEADER_TAG) === 0;
}

/** Whether a word that a parse has arrived at starts an object, and not a filler or unused memory. */
export function isObjectHeader(header: number): boolean {
  return (header & HEADER_TAG) !== 0 && header !== FILLER;
}

/** Covers the words from `start` to `end` with one filler, which a parse steps over. */
export function writeFiller(words: Int32Array, start: Address, end: Address): void {
  if (start === end) return;
  words[start] = FILLER;
  words[start + 1] = end - start;
}

/** Copies an object, gives the copy `header`, and leaves a forwarding address behind. */
export function forward(
  words: Int32Array,
  from: Address,
  to: Address,
  sizeWords: number,
  header: number,
): void {
  words[to] = header;
  words[to + 1] = words[from + 1];
  words[to + 2] = words[from + 2];
  words[to + 3] = words[from + 3];
  // A loop beats the call into `copyWithin` for small objects.
  if (sizeWords > 32) words.copyWithin(to + 4, from + 4, from + sizeWords);
  else for (let i = 4; i < sizeWords; i++) words[to + i] = words[from + i];
  words[from] = to;
}

/** Visits the objects between two addresses, in order, but for forwarded ones. The visitor may move or free the object that it gets. */
export function parseObjects(
  words: Int32Array,
  start: Address,
  end: Address,
  visit: (obj: Ref) => void,
): void {
  for (let address = start; address < end; ) {
    const stride = strideOf(words, address);
    if (isObjectHeader(words[address])) visit(address as Ref);
    address += stride;
  }
}
