import { CorruptHeapError } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  FILLER,
  type Memory,
  MIN_OBJECT_WORDS,
  writeFiller,
} from '@tricolor/heap/collector';
import type { BlockPool } from './block-pool';

const SIZE = 1;
const NEXT = 2;

/** Makes a range of words free: poisoned under `stress`, and one filler to a parse. */
export function vacate(memory: Memory, start: Address, end: Address): void {
  memory.poison(start, end);
  writeFiller(memory.words, start, end);
}

/**
 * A queue of free ranges, each a filler that holds its own link.
 *
 *   | FILLER | size | next | ...
 */
export class GapList {
  private readonly memory: Memory;
  private readonly head: Cell;
  private readonly tail: Cell;

  constructor(private readonly pool: BlockPool) {
    this.memory = pool.memory;
    this.head = this.memory.cell();
    this.tail = this.memory.cell();
  }

  /** Frees a range. One too small for any object becomes a filler that is not listed. */
  add(start: Address, end: Address): void {
    vacate(this.memory, start, end);
    if (end - start < MIN_OBJECT_WORDS) return;
    const { words } = this.memory;
    words[start + NEXT] = 0;
    if (this.head.value === 0) this.head.value = start;
    else words[this.tail.value + NEXT] = start;
    this.tail.value = start;
  }

  /** Takes the oldest range, or returns 0. */
  shift(): Address {
    const gap = this.head.value;
    if (gap !== 0) this.head.value = this.memory.words[gap + NEXT];
    return gap;
  }

  endOf(gap: Address): Address {
    return gap + this.memory.words[gap + SIZE];
  }

  /** Empties the list, then visits what it held. The visitor may put ranges back. */
  drain(visit: (start: Address, end: Address) => void): void {
    let gap = this.head.value;
    this.clear();
    while (gap !== 0) {
      const next = this.memory.words[gap + NEXT];
      visit(gap, this.endOf(gap));
      gap = next;
    }
  }

  clear(): void {
    this.head.value = 0;
  }

  verify(owner: number): void {
    const { words } = this.memory;
    let budget = words.length / MIN_OBJECT_WORDS;
    for (let gap = this.head.value; gap !== 0; gap = words[gap + NEXT]) {
      if (budget-- < 0 || words[gap] !== FILLER || this.pool.ownerOf(gap) !== owner) {
        throw new CorruptHeapError(`The free range at ${gap} was overwritten. Was a stale reference used?`);
      }
    }
  }
}
