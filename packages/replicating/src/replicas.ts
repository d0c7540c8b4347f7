import { RETAINED } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  endSlot,
  FIXED,
  firstSlot,
  MARKED,
  type Memory,
  PAGE_SHIFT,
} from '@tricolor/heap/collector';
import type { FromSpace } from './from-space';
import { lastWordOf } from './header';
import type { Tallies } from './tallies';
import type { ToSpace } from './to-space';
import type { Verdicts } from './verdicts';

export const PIECE_SLOTS = 1024;

/**
 * Makes replicas, and finds them again. An original stays whole, because the mutators go on using it.
 *
 * A large array of numbers, or a fixed object, is only marked. A fixed one is never pure, so the traversal need not
 * pass through it: it joins a list, and its slots count as roots.
 */
export class Replicas {
  /** With the mutators stopped until the flip, an object that finds no room can be traversed where it is. */
  mayStay = false;
  observer: ((obj: Ref) => void) | null = null;
  /** The fixed objects with references, in the order that they were reached. */
  readonly firstFixed: Cell;
  private readonly lastFixed: Cell;
  private readonly memory: Memory;
  private readonly ownerTable: number;
  private readonly mainOwner: number;
  private readonly fixedOwner: number;

  constructor(
    main: FromSpace,
    fixed: FromSpace,
    private readonly space: ToSpace,
    private readonly verdicts: Verdicts,
    private readonly tallies: Tallies,
  ) {
    this.memory = space.pool.memory;
    this.ownerTable = space.pool.ownerTable;
    this.mainOwner = main.owner;
    this.fixedOwner = fixed.owner;
    this.firstFixed = this.memory.cell();
    this.lastFixed = this.memory.cell();
  }

  /**
   * Whether an object was made since the last pause. The collector may find such an object in a slot before it can
   * see anything else of it, even that its page is in use. So the test is that the page is not sealed.
   *
   * Happens-before: during a cycle, pages are sealed only in a pause and under the baton, which the collector takes
   * afterwards. It therefore sees every seal, and all that the mutators stored before it.
   */
  isOpen(obj: Address): boolean {
    const owner = this.ownerOf(obj);
    return owner !== this.mainOwner && owner !== this.fixedOwner;
  }

  /** The replica of an object, or `NULL`. */
  find(obj: Address): Ref {
    const { words } = this.memory;
    return ((words[obj] & MARKED) === 0 ? words[lastWordOf(words, obj)] : obj) as Ref;
  }

  /**
   * Copies an object that has no replica, slots as they are. Returns `NULL` if that has to wait for a pause. The slots
   * of a long array are left to `copyPiece`: the first one that is not copied holds the original's address, negated.
   */
  make(words: Int32Array, obj: Ref, sizeWords: number): Ref {
    this.observer?.(obj);
    if (this.ownerOf(obj) === this.fixedOwner) return this.mark(obj);
    const replica = this.space.allocate(words, sizeWords);
    if (replica === 0) return this.mayStay ? this.retain(obj) : NULL;
    const last = sizeWords - 1;
    words[replica] = this.verdicts.judge(words[obj]);
    if (sizeWords <= 2 * PIECE_SLOTS || firstSlot(words, obj) === endSlot(words, obj))
      copyWords(words, obj, replica, 1, last);
    else {
      copyWords(words, obj, replica, 1, firstSlot(words, obj) - obj);
      copyWords(words, obj, replica, endSlot(words, obj) - obj, last);
      words[replica + firstSlot(words, obj) - obj] = -obj;
    }
    words[replica + last] = 0;
    words[obj + last] = replica;
    return replica as Ref;
  }

  /** Copies the next slots of a long array, from the one of its replica that holds the negated address. */
  copyPiece(words: Int32Array, replica: Address, slot: Address): void {
    const obj = -words[slot];
    const end = Math.min(slot + PIECE_SLOTS, endSlot(words, replica));
    copyWords(words, obj, replica, slot - replica, end - replica);
    if (end < endSlot(words, replica)) words[end] = -obj;
  }

  /** Empties the list of fixed objects. */
  drainFixed(visit: (obj: Ref) => void): void {
    const { words } = this.memory;
    for (let obj = this.firstFixed.value; obj !== 0; ) {
      const link = lastWordOf(words, obj);
      visit(obj as Ref);
      obj = words[link];
      words[link] = 0;
    }
    this.firstFixed.value = this.lastFixed.value = 0;
  }

  private ownerOf(obj: Address): number {
    return this.memory.bytes[this.ownerTable + (obj >> PAGE_SHIFT)];
  }

  /** A mutator may be freezing the object, or resetting its age. */
  private mark(obj: Ref): Ref {
    const { words } = this.memory;
    for (let header = words[obj]; ; header = Atomics.load(words, obj)) {
      const judged = (header & FIXED) === 0 ? this.verdicts.judge(header) : header;
      if (Atomics.compareExchange(words, obj, header, judged | MARKED) === header) break;
    }
    if (firstSlot(words, obj) === endSlot(words, obj)) return obj;
    if (this.lastFixed.value === 0) this.firstFixed.value = obj;
    else words[lastWordOf(words, this.lastFixed.value)] = obj;
    this.lastFixed.value = obj;
    return obj;
  }

  private retain(obj: Ref): Ref {
    const { pool } = this.space;
    this.memory.words[obj] = this.verdicts.judge(this.memory.words[obj]) | MARKED;
    pool.setTag(pool.runOf(obj), RETAINED);
    this.tallies.add('keptInPlace');
    return obj;
  }
}

/** Word by word, since a bulk copy may tear a reference that a mutator is storing. */
function copyWords(words: Int32Array, obj: Address, replica: Address, from: number, to: number): void {
  for (let i = from; i < to; i++) words[replica + i] = words[obj + i];
}
