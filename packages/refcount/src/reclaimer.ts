import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  Bitmap,
  endSlot,
  firstSlot,
  IntList,
  type Memory,
  PAGE_WORDS,
  WATCHED,
} from '@tricolor/heap/collector';
import type { CountTable } from './count-table';
import type { CountedSpace } from './counted-space';
import { QUEUED } from './header-bits';

/** A budget that no release can use up. */
export const UNLIMITED = 2 ** 30 - 1;

/**
 * Acts on decrements. An object whose count reaches 0 is not freed at once, since a root or a bare reference may
 * still lead to it. It waits in the zero count table (handbook 5.3), which is also the work list of release.
 */
export class Reclaimer {
  readonly zeros = new IntList<Ref>();
  /** Objects with a count of 0 that weak references, finalizers or hashes know of. */
  readonly watched = new IntList<Ref>();
  /** A bit for each 8 bytes: objects that lost a reference but not the last, and so may be in a garbage cycle. */
  readonly candidates: Bitmap | null;
  /** A dead object that is half released. Its slots below `nextSlot` are `NULL`. */
  releasing: Ref = NULL;
  readonly totals = { freedObjects: 0 };
  private nextSlot: Address = 0;

  constructor(
    private readonly memory: Memory,
    private readonly counts: CountTable,
    private readonly space: CountedSpace,
    findsCycles: boolean,
  ) {
    this.candidates = findsCycles ? Bitmap.reserve(memory, (memory.maxPages * PAGE_WORDS) / 2) : null;
  }

  get hasWork(): boolean {
    return this.zeros.length > 0 || this.releasing !== NULL;
  }

  get externalBytes(): number {
    return this.zeros.byteLength + this.watched.byteLength;
  }

  decrement(obj: Ref): void {
    if (this.counts.decrement(obj)) this.enqueue(obj);
    else this.candidates?.set(obj >> 1);
  }

  /** Has the object looked at again: by release if its count is then 0, and else by trial deletion. */
  enqueue(obj: Ref): void {
    const { words } = this.memory;
    if ((words[obj] & QUEUED) !== 0) return;
    words[obj] |= QUEUED;
    this.zeros.push(obj);
  }

  /** Frees what has no count, for a step an object and a step a slot. Every root must be counted. Returns the steps taken. */
  release(budget: number): number {
    const { words } = this.memory;
    const { zeros, counts } = this;
    let steps = 0;
    let obj = this.releasing;
    let slot = this.nextSlot;
    this.releasing = NULL;
    for (; steps < budget; obj = NULL) {
      if (obj === NULL) {
        if (zeros.length === 0) break;
        obj = zeros.pop();
        steps++;
        if (!counts.isZero(obj) || (words[obj] & WATCHED) !== 0) {
          this.spare(words, obj);
          continue;
        }
        slot = firstSlot(words, obj);
      }
      const end = endSlot(words, obj);
      const stop = Math.min(end, slot + budget - steps);
      steps += stop - slot;
      for (let at = slot; at < stop; at++) if (isRef(words[at])) this.decrement(words[at] as Ref);
      if (stop < end) return this.suspend(obj, slot, stop, steps);
      this.free(words, obj);
    }
    return steps;
  }

  free(words: Int32Array, obj: Ref): void {
    this.candidates?.clear(obj >> 1);
    this.space.free(words, obj);
    this.totals.freedObjects++;
  }

  /** Forgets all suspects, ahead of a backup trace that settles them. */
  forget(): void {
    const { words, endPage } = this.memory;
    for (const list of [this.zeros, this.watched]) while (list.length > 0) words[list.pop()] &= ~QUEUED;
    this.candidates?.fill(false, 0, (endPage * PAGE_WORDS) / 2);
    this.releasing = NULL;
  }

  private spare(words: Int32Array, obj: Ref): void {
    if (this.counts.isZero(obj)) {
      this.watched.push(obj);
      return;
    }
    // It may have been stored only in itself, or in other garbage.
    words[obj] &= ~QUEUED;
    this.candidates?.set(obj >> 1);
  }

  private suspend(obj: Ref, start: Address, stop: Address, steps: number): number {
    this.memory.words.fill(NULL, start, stop);
    this.releasing = obj;
    this.nextSlot = stop;
    return steps;
  }
}
