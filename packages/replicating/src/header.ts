/*
 * What the collector keeps in an object.
 *
 *   header:     ... | age: 3 bits | PURE | MARKED | ...
 *   last word:  of an original, the address of its replica, or 0
 *               of a replica, its number in the traversal and its next slot; 0 once it is finished
 *               of a fixed object, the next one that was reached
 *
 * The age counts the collections since the last write, and its highest value means frozen. `MARKED` is for an
 * object that survives where it is, and so is its own replica.
 */
import { type Address, sizeOf, typeIdOf } from '@tricolor/heap/collector';

/* Spelled out, because V8 does not fold the constants of another package. */
export const AGE = 0x38000;
export const ONE_CYCLE = 0x8000;
export const FROZEN = 0x38000;
export const MAX_GUESS_CYCLES = 6;
/** The bit that generational collectors know as `OLD`. */
export const PURE = 0x4000;

/** Every heap declares weak references and ephemerons first. */
const WEAK_TYPES = 2;

/** The collector clears such an object, and does not follow it, so it is never immutable. */
export function isWeak(header: number): boolean {
  return typeIdOf(header) < WEAK_TYPES;
}

export function lastWordOf(words: Int32Array, obj: Address): Address {
  return obj + sizeOf(words, obj) - 1;
}
