/*
 * A group is the work of one collector. It lies in the heap's memory, so any thread can carry it on, and its lists
 * are threaded through the objects, so they cannot overflow and two groups merge in constant time.
 *
 *   | suspects | recovery | watched | listed | scan | object | slot | next scan | members |
 *
 * Each list is a stack: | first object | address of the last one's link | length |
 */
import type { Ref } from '@tricolor/heap';
import type { Address } from '@tricolor/heap/collector';

/** Objects that have lost their last strong count, or are new. */
export const SUSPECTS = 0;
/** Phantomized objects that have had a strong count since. */
export const RECOVERY = 3;
/** Suspects that the weak tables know of. They keep their loan until the next verdict. */
export const WATCHED_SUSPECTS = 6;
/** Every object that was phantomized, for cleanup. */
export const CLEANUP = 9;
/** What is being done to the links of `SCAN_OBJECT`, from `SCAN_SLOT` on. */
export const SCAN = 12;
export const SCAN_OBJECT = 13;
export const SCAN_SLOT = 14;
/** A chain of merged groups whose scans are unfinished. */
export const NEXT_SCAN = 15;
/** A bit for the number of this group, and of each that has merged into it. 0 if no other thread collects. */
export const MEMBERS = 16;
/** Two cache lines, so that neighbours share none that they write often. */
export const GROUP_WORDS = 32;

export const NO_SCAN = 0;
export const PHANTOMIZING = 1;
export const REBUILDING = 2;
export const CLEARING = 3;

export const LAST_LINK = 1;
export const LENGTH = 2;

/** `link` is the address of the word in the object's tail that this list uses. */
export function push(words: Int32Array, list: Address, obj: Ref, link: Address): void {
  if (words[list + LENGTH]++ === 0) words[list + LAST_LINK] = link;
  words[link] = words[list];
  words[list] = obj;
}

/** Removes the first object, given the address of its link. */
export function unlinkFirst(words: Int32Array, list: Address, link: Address): void {
  words[list] = words[link];
  words[list + LENGTH]--;
}

/** Moves all of one list to the front of another. */
export function pour(words: Int32Array, from: Address, to: Address): void {
  if (words[from] === 0) return;
  if (words[to] === 0) words[to + LAST_LINK] = words[from + LAST_LINK];
  words[words[from + LAST_LINK]] = words[to];
  words[to] = words[from];
  words[to + LENGTH] += words[from + LENGTH];
  words[from] = words[from + LENGTH] = 0;
}

export function merge(words: Int32Array, donor: Address, receiver: Address): void {
  for (let list = SUSPECTS; list <= CLEANUP; list += 3) pour(words, donor + list, receiver + list);
  words[receiver + MEMBERS] |= words[donor + MEMBERS];
  let last = donor;
  while (words[last + NEXT_SCAN] !== 0) last = words[last + NEXT_SCAN];
  words[last + NEXT_SCAN] = words[receiver + NEXT_SCAN];
  words[receiver + NEXT_SCAN] = donor;
}

/** Whether a group has nothing to do until the program acts or a verdict is due. */
export function isAtRest(words: Int32Array, group: Address): boolean {
  const scans = words[group + SCAN] | words[group + NEXT_SCAN];
  return (scans | words[group + SUSPECTS] | words[group + RECOVERY] | words[group + CLEANUP]) === 0;
}
