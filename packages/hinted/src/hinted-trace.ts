import type { BlockPool } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  endSlot,
  firstSlot,
  MARKED,
  MarkStack,
  PAGE_SHIFT,
  parseObjects,
  type TracePolicy,
  type Tracer,
} from '@tricolor/heap/collector';
import { HAS_MARKED, HAS_PENDING, type HintTable, isWhite, PENDING } from './hint-table';

/** Phase 3: the shared tracer, with a policy for which every unhinted object is black already. */
export class HintedTrace implements TracePolicy {
  /** The hinted objects that it has scanned or will scan. */
  tracedObjects = 0;
  /** With a depth bound, the trace is breadth-first, and this and the tracer's stack hold alternate levels. */
  readonly otherLevel: MarkStack | null;
  private grey: MarkStack;

  constructor(
    private readonly hints: HintTable,
    private readonly pool: BlockPool,
    private readonly tracer: Tracer,
    private readonly maxDepth: number,
    markStackCapacity: number | undefined,
  ) {
    this.grey = tracer.grey;
    this.otherLevel = Number.isFinite(maxDepth) ? new MarkStack(pool.memory, markStackCapacity) : null;
  }

  trace(obj: Ref, words: Int32Array): Ref {
    const header = words[obj];
    if (!isWhite(header)) return obj;
    words[obj] = header | MARKED;
    this.pool.memory.bytes[this.hints.pageFlags + (obj >> PAGE_SHIFT)] |= HAS_MARKED;
    this.push(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return isWhite(this.pool.memory.words[obj]) ? NULL : obj;
  }

  /** Marks all that the pending objects reach. Returns false if it gave up at the depth bound (Reames, 5.1). */
  run(): boolean {
    const { hints, tracer, otherLevel } = this;
    const { words } = this.pool.memory;
    this.pool.forEachRun((run, end) => {
      if ((hints.flagsOf(run, end) & HAS_PENDING) === 0) return;
      parseObjects(words, run, end, (obj) => {
        if ((words[obj] & PENDING) !== 0) this.push(obj);
      });
      // Draining after each block keeps the starting objects from filling the stack.
      if (otherLevel === null) tracer.drain();
    });
    return otherLevel === null || this.traceLevels(otherLevel);
  }

  private push(obj: Ref): void {
    this.tracedObjects++;
    this.grey.push(obj);
  }

  private traceLevels(otherLevel: MarkStack): boolean {
    const { tracer } = this;
    const { words } = this.pool.memory;
    let withinBound = true;
    for (let depth = 1, obj = this.grey.pop(); obj !== NULL; depth++, obj = this.grey.pop()) {
      const level = this.grey;
      this.grey = level === otherLevel ? tracer.grey : otherLevel;
      // The first level past the bound is popped without a scan, which leaves both stacks empty.
      withinBound = depth <= this.maxDepth;
      for (; obj !== NULL; obj = level.pop())
        if (withinBound) tracer.scanSlots(obj, firstSlot(words, obj), endSlot(words, obj));
    }
    this.grey = tracer.grey;
    return withinBound;
  }
}
