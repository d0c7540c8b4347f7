import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  endSlot,
  FIXED,
  firstSlot,
  MARKED,
  type Memory,
  sizeOf,
} from '@tricolor/heap/collector';
import { ComponentWalk } from './component-walk';
import { PURE } from './header';
import { PIECE_SLOTS, type Replicas } from './replicas';
import { leaveAt, numberOf, setNumber, slotLeft } from './reversal';

/* The whole state of a traversal. It is in the heap's memory, so one thread can go on where another stopped. */
const CELL = 0;
/** Its lowest bit, which a reversed slot keeps too, is `LOWERED`. */
const PARENT = 1;
const SLOT = 2;
const LOW = 3;
const TOP = 4;
const DOOMED = 5;
const REGISTERS = 6;

/** The current replica reaches an earlier one that is unfinished, and so is not the root of its component. */
const LOWERED = 1;

/**
 * Replicates depth-first by pointer reversal, and finds the pure objects on the way (thesis 6.1.1 to 6.1.3).
 *
 * The analysis is Tarjan's, with no stack. An immutable replica gets the next number, and keeps the lowest that it
 * reaches until its component is finished, so having a number is being on the stack. Dirt flows back over every
 * edge, and the root of a component ends up with that of all members.
 *
 * A mutable replica is dirty whatever it reaches, so it gets no number. All that have one when it is entered reach
 * it, and are doomed: an edge to one of them is dirt, and joins no component across the mutable one.
 */
export class Traversal {
  /** Set when there was no room for a replica. */
  isBlocked = false;
  private readonly base: Address;
  private readonly component: ComponentWalk;

  constructor(
    private readonly memory: Memory,
    private readonly replicas: Replicas,
  ) {
    this.base = memory.reserveWords(REGISTERS);
    this.component = new ComponentWalk(memory);
  }

  get isActive(): boolean {
    return this.memory.words[this.base + CELL] !== 0;
  }

  /** Replicates an object that has no replica, and leaves what it reaches to `run`. */
  start(obj: Ref): Ref {
    const { base } = this;
    const { words } = this.memory;
    const replica = this.replicas.make(words, obj, sizeOf(words, obj));
    if (replica === NULL) this.isBlocked = true;
    else if ((words[replica] & FIXED) === 0 && firstSlot(words, replica) < endSlot(words, replica)) {
      words[base + CELL] = replica;
      words[base + SLOT] = firstSlot(words, replica);
      words[base + LOW] = words[base + TOP] = (words[replica] & PURE) === 0 ? 0 : 1;
      words[base + PARENT] = words[base + DOOMED] = 0;
    }
    return replica;
  }

  cancel(): void {
    this.memory.words[this.base + CELL] = 0;
    this.component.cancel();
  }

  /** Returns what is left of a budget, in which a slot, a step back and a copied word each count 1. */
  run(budget: number): number {
    return this.component.isActive ? this.component.run(budget) : this.walk(budget);
  }

  private walk(budget: number): number {
    const { base, replicas } = this;
    const { words } = this.memory;
    let cell = words[base + CELL];
    let parent = words[base + PARENT];
    let slot = words[base + SLOT];
    let end = endSlot(words, cell);
    let low = words[base + LOW];
    let top = words[base + TOP];
    let doomed = words[base + DOOMED];
    let left = budget;
    for (; left > 0; left--) {
      let child: Address;
      let reached = 0;
      if (slot < end) {
        const target = words[slot] as Ref;
        if (target === 0 || (target & 1) !== 0) {
          slot++;
          continue;
        }
        if (target < 0) {
          replicas.copyPiece(words, cell, slot);
          left -= PIECE_SLOTS;
          continue;
        }
        if (replicas.isOpen(target)) {
          // That reference was stored since the last pause, so the next one brings a log entry for this slot.
          words[slot++] = 0;
          words[cell] &= ~PURE;
          continue;
        }
        const size = sizeOf(words, target);
        child = (words[target] & MARKED) === 0 ? words[target + size - 1] : target;
        if (child === 0) {
          child = replicas.make(words, target, size);
          if (child === 0) {
            this.isBlocked = true;
            break;
          }
          left -= size > 2 * PIECE_SLOTS ? 1 : size;
          const first = firstSlot(words, child);
          const last = endSlot(words, child);
          if (first < last && (words[child] & FIXED) === 0) {
            leaveAt(words, cell, slot, low);
            words[slot] = parent;
            parent = cell;
            cell = child;
            slot = first;
            end = last;
            if ((words[cell] & PURE) !== 0) low = ++top;
            else {
              low = 0;
              doomed = top;
            }
            continue;
          }
        } else if (low !== 0) {
          reached = numberOf(words, child);
          if (reached !== 0 && reached <= doomed) {
            words[cell] &= ~PURE;
            reached = 0;
          }
        }
      } else {
        if ((parent & LOWERED) !== 0) reached = low;
        else if (low !== 0) {
          if (top > low) {
            // Afterwards this step is taken again, and finds a component of one.
            this.component.start(cell, low);
            top = low;
            break;
          }
          top--;
          if (doomed > top) doomed = top;
        }
        child = cell;
        setNumber(words, child, reached);
        cell = parent & ~LOWERED;
        if (cell === 0) break;
        slot = slotLeft(words, cell);
        end = endSlot(words, cell);
        low = numberOf(words, cell);
        parent = words[slot];
      }
      words[slot++] = child;
      if (low === 0) continue;
      if ((words[child] & PURE) === 0) words[cell] &= ~PURE;
      if (reached !== 0 && reached < low) {
        low = reached;
        parent |= LOWERED;
      }
    }
    words[base + CELL] = cell;
    words[base + PARENT] = parent;
    words[base + SLOT] = slot;
    words[base + LOW] = low;
    words[base + TOP] = top;
    words[base + DOOMED] = doomed;
    return left;
  }
}
