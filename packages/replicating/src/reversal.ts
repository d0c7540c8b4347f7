/*
 * Pointer reversal (thesis 4.5) keeps the path in the replicas that lie on it.
 *
 *   the slot being followed:  the replica before this one on the path
 *   the last word:            | number: 27 bits | which slot that is: 5 bits |
 *
 * An object with a long header has too many slots for that, and a second spare word, which takes the slot's address.
 */
import { type Address, FIXED, sizeOf } from '@tricolor/heap/collector';

const NUMBER_SHIFT = 5;
const INDEX_MASK = 31;
/** The size in a short header. It is 0 in a long one. */
const SHORT_SIZE = 0x3e;

/** Notes where a walk leaves a replica. */
export function leaveAt(words: Int32Array, cell: Address, slot: Address, number: number): void {
  const size = words[cell] & SHORT_SIZE;
  if (size !== 0) words[cell + size - 1] = (number << NUMBER_SHIFT) | (slot - cell - 1);
  else {
    const last = cell + sizeOf(words, cell) - 1;
    words[last] = number << NUMBER_SHIFT;
    words[last - 1] = slot;
  }
}

/** The slot at which a walk left a replica. */
export function slotLeft(words: Int32Array, cell: Address): Address {
  const size = words[cell] & SHORT_SIZE;
  return size !== 0
    ? cell + 1 + (words[cell + size - 1] & INDEX_MASK)
    : words[cell + sizeOf(words, cell) - 2];
}

/** The lowest number that a replica is known to reach while its component is unfinished, and otherwise 0. */
export function numberOf(words: Int32Array, cell: Address): number {
  return (words[cell] & FIXED) === 0 ? words[cell + sizeOf(words, cell) - 1] >>> NUMBER_SHIFT : 0;
}

export function setNumber(words: Int32Array, cell: Address, number: number): void {
  words[cell + sizeOf(words, cell) - 1] = number << NUMBER_SHIFT;
}
