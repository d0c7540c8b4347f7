/*
 * The values that a `ref` slot holds by itself. An immediate has 31 bits, read as a signed integer:
 *
 *   -2^30     constants, and the marks below
 *   -3 * 2^28 strings of up to four characters from U+0001 to U+007F, seven bits each
 *   -2^29     integers, as themselves, up to 2^30 - 1
 *
 * The comparisons here are on whole words, in which an immediate n is 2n + 1.
 */
import type { Ref } from '@tricolor/heap';

const FIRST_MARK = -(2 ** 31) + 1;
const FIRST_STRING = -3 * 2 ** 29 + 1;
const FIRST_INTEGER = -(2 ** 30) + 1;
const MIN_INTEGER = -(2 ** 29);
const MAX_INTEGER = 2 ** 30 - 1;

export const UNDEFINED = FIRST_MARK as Ref;
export const FALSE = (FIRST_MARK + 2) as Ref;
export const TRUE = (FIRST_MARK + 4) as Ref;
/** Stands for a number that is kept beside the slot. It appears only on the stacks of builders and walkers. */
export const UNBOXED = (FIRST_MARK + 6) as Ref;
/** From here on, marks are free for a layout's own use. */
const FIRST_PRIVATE = FIRST_MARK + 8;

/** Whether a number can be an immediate. -0 cannot. */
export function fitsImmediate(value: number): boolean {
  return (
    (value | 0) === value && value >= MIN_INTEGER && value <= MAX_INTEGER && (value !== 0 || 1 / value > 0)
  );
}

/** The immediate for any integer of 31 bits. Unlike `tagInt`, it checks nothing. */
export function immediate(value: number): Ref {
  return ((value << 1) | 1) as Ref;
}

export function isInteger(raw: number): boolean {
  return (raw & 1) === 1 && raw >= FIRST_INTEGER;
}

export function isTinyString(raw: number): boolean {
  return (raw & 1) === 1 && raw >= FIRST_STRING && raw < FIRST_INTEGER;
}

/** The immediate for the characters in the bytes of a word, lowest first. Unused bytes are 0. */
export function tinyString(word: number): Ref {
  const bits = (word & 0x7f) | ((word >> 1) & 0x3f80) | ((word >> 2) & 0x1fc000) | ((word >> 3) & 0xfe00000);
  return (FIRST_STRING + (bits << 1)) as Ref;
}

/** The word that `tinyString` was given. */
export function charactersOf(raw: Ref): number {
  const bits = (raw - FIRST_STRING) >> 1;
  return (bits & 0x7f) | ((bits & 0x3f80) << 1) | ((bits & 0x1fc000) << 2) | ((bits & 0xfe00000) << 3);
}

/** A mark with a meaning to one layout only. `code` is below 2^27. */
export function privateMark(code: number): Ref {
  return (FIRST_PRIVATE + (code << 1)) as Ref;
}

export function isPrivateMark(raw: number): boolean {
  return raw < FIRST_STRING && raw >= FIRST_PRIVATE;
}

export function codeOf(mark: Ref): number {
  return (mark - FIRST_PRIVATE) >> 1;
}
