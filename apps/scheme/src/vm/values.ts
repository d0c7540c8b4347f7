/*
 * A Scheme value is a `Ref`. The heap ignores odd words, and these share them out:
 *
 *   nnnn…nnnn nn01   fixnum, 30 bits        cccc…cccc 0111   character
 *   kkkk…kkkk 0011   constant               ssss…ssss 1011   symbol, by its index
 *                                           pppp…pppp 1111   primitive procedure, by its index
 *
 * `NULL` is no value: it marks a variable that is not defined yet, or an optional argument that was left out.
 */
import type { Ref } from '@tricolor/heap';

export const FALSE = 0x03 as Ref;
export const TRUE = 0x13 as Ref;
export const EMPTY = 0x23 as Ref;
export const UNSPECIFIED = 0x33 as Ref;
export const EOF = 0x43 as Ref;

export enum Tag {
  Char = 7,
  Symbol = 11,
  Primitive = 15,
}

export function hasTag(value: Ref, tag: Tag): boolean {
  return (value & 15) === tag;
}

export function tagged(tag: Tag, payload: number): Ref {
  return ((payload << 4) | tag) as Ref;
}

export function payloadOf(value: Ref): number {
  return value >> 4;
}

export function isFixnum(value: Ref): boolean {
  return (value & 3) === 1;
}

export function fitsFixnum(integer: number): boolean {
  return (integer << 2) >> 2 === integer;
}

export function fixnum(integer: number): Ref {
  return ((integer << 2) | 1) as Ref;
}

export function fixnumValue(value: Ref): number {
  return value >> 2;
}

export function truth(holds: boolean): Ref {
  return holds ? TRUE : FALSE;
}
