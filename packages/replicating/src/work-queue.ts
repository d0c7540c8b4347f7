import { RunList } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import type { Address, Cell } from '@tricolor/heap/collector';
import type { ToSpace } from './to-space';

/** A run starts as a filler, so a parse steps over its entries. */
const FILLER_WORDS = 2;
const ENTRY_WORDS = 2;

/**
 * The roots and log entries that a pause leaves for the collector, in pages borrowed from to-space.
 *
 *   | FILLER | size | object, start | object, start | ...
 */
export class WorkQueue {
  private readonly runs: RunList;
  /** The next entry to read, and to write. Both are 0 in an empty queue. */
  private readonly head: Cell;
  private readonly tail: Cell;

  constructor(private readonly space: ToSpace) {
    this.runs = new RunList(space.pool);
    this.head = space.pool.memory.cell();
    this.tail = space.pool.memory.cell();
  }

  /** The address of the oldest entry, or 0. */
  get first(): Address {
    return this.head.value;
  }

  /** Tells if there was room. */
  push(obj: Ref, start: Address): boolean {
    const { pool } = this.space;
    let at = this.tail.value;
    if (at === 0 || at === pool.endOf(pool.runOf(at - 1))) {
      const run = this.space.takeRun(1, 1);
      if (run === 0) return false;
      this.runs.push(run);
      at = run + FILLER_WORDS;
      this.head.value ||= at;
    }
    pool.memory.words[at] = obj;
    pool.memory.words[at + 1] = start;
    this.tail.value = at + ENTRY_WORDS;
    return true;
  }

  dropFirst(): void {
    const { head, tail, runs, space } = this;
    head.value += ENTRY_WORDS;
    if (head.value !== tail.value && head.value !== space.pool.endOf(runs.first)) return;
    space.giveBack(runs.shift());
    if (runs.first === 0) head.value = tail.value = 0;
    else head.value = runs.first + FILLER_WORDS;
  }
}
