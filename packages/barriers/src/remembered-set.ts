import { isRef, type Ref } from '@tricolor/heap';
import { type Address, type Memory, OLD, type PageMap, type WriteBarrier } from '@tricolor/heap/collector';

/** Gets a range of reference slots in an old object. */
export type SlotVisitor = (obj: Ref, start: Address, end: Address) => void;

/**
 * The slots of old objects that may refer to young ones, with the barrier that finds them (handbook 11.8).
 * An object is old if its header has `OLD`.
 */
export interface RememberedSet extends WriteBarrier {
  record(obj: Ref, slot: Address): void;
  /** Visits what is remembered, and forgets it. The visitor may `record` slots again, for the next time. */
  drain(visit: SlotVisitor): void;
  /** Empties what only this thread knows of, as an object and a slot at a time, for another thread to `record`. */
  flush?(send: (item: number) => void): void;
  /** Clears whatever says that a slot is in a log, after a thread has gone with its own. */
  forgetLost?(forEachObject: (visit: (obj: Ref) => void) => void): void;
  /** Forgets everything. Call it before any old object moves or is freed. */
  clear(): void;
  /** Whether `drain` would now visit this slot. */
  covers(obj: Ref, slot: Address): boolean;
  readonly externalBytes: number;
}

/** The heap that a remembered set works in. */
export interface BarrierSite {
  readonly memory: Memory;
  readonly pages: PageMap;
  /** Finishes lazy sweeping, so that the old generation can be parsed. */
  settle(): void;
}

/** A kind of remembered set. It holds no state, so one value may serve many heaps. */
export interface Barrier<Kind extends 'log' | 'cards' = 'log' | 'cards'> {
  readonly name: string;
  /** A log names each slot or object. Cards name memory, in which all objects must be old. */
  readonly kind: Kind;
  create(site: BarrierSite): RememberedSet;
}

/** Whether a slot's value is a reference to a young object. */
export function isYoung(words: Int32Array, value: Ref): boolean {
  return isRef(value) && (words[value] & OLD) === 0;
}
