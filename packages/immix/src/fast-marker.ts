import type { Ref } from '@tricolor/heap';
import {
  type Bitmap,
  endSlot,
  firstSlot,
  IntList,
  type Memory,
  PAGE_SHIFT,
  sizeOf,
  type Tracer,
} from '@tricolor/heap/collector';
import type { LineTable } from './line-table';

/** An object in a small space has at most 2,046 slots, so one more object's children always fit above this. */
const FULL = 4096;
const CAPACITY = FULL + 2048;

/** What the loop needs of its space. */
export interface MarkedSpace {
  readonly owner: number;
  readonly candidateOwner: number;
  readonly marks: Bitmap;
  /** Told of each edge to an object that is marked already. */
  readonly onMarked: { trace(obj: Ref): Ref } | undefined;
  /** Where an object of a candidate block survives. */
  evacuate(obj: Ref, words: Int32Array): Ref;
}

/**
 * The tracing loop again, for edges within the space. With its stack and tables in local variables, and no call through
 * a policy, it takes about 0.6 of the shared tracer's time on `gcold` and `cycles`. Other edges go to that tracer.
 */
export class FastMarker {
  /** Its last item takes what `fetchHeaders` reads, which V8 would otherwise not read at all. */
  private readonly stack = new Int32Array(CAPACITY + 1);
  private top = 0;
  /** The objects that a minor collection has offered to a full stack. Its roots are bounded, and so is this. */
  private readonly queued = new IntList<Ref>();

  /** A survivor gets `survivorBits` in its header. */
  constructor(
    private readonly memory: Memory,
    private readonly ownerTable: number,
    private readonly space: MarkedSpace,
    private readonly lines: LineTable,
    private readonly survivorBits: number,
  ) {}

  /** Takes an object that has just been marked, unless the stack is full and it may not queue. Its lines are marked when it is scanned. */
  offer(obj: Ref, mayQueue: boolean): boolean {
    if (this.top < FULL) this.stack[this.top++] = obj;
    else if (mayQueue) this.queued.push(obj);
    else return false;
    return true;
  }

  /** Tells if there was anything to scan. */
  drain(tracer: Tracer): boolean {
    const { queued } = this;
    if (this.top === 0) return false;
    while (this.top > 0) {
      this.fetchHeaders();
      const work = this.scan(tracer);
      this.memory.work += work;
      for (this.top = 0; queued.length > 0 && this.top < FULL / 2; ) this.stack[this.top++] = queued.pop();
    }
    return true;
  }

  /**
   * The objects that were offered lie anywhere, so each header misses the cache. This loop is short enough for the
   * processor to wait for several at once (handbook 2.6).
   */
  private fetchHeaders(): void {
    const { words } = this.memory;
    const { stack, top } = this;
    for (let i = 0; i < top; i++) stack[CAPACITY] |= words[stack[i]];
  }

  /** Empties the stack, and returns its work. Anything after the loop would throw V8 out of the code that it compiles in the first call. */
  private scan(tracer: Tracer): number {
    const { words, bytes } = this.memory;
    const { stack, ownerTable, space, lines, survivorBits } = this;
    const { owner, candidateOwner, onMarked } = space;
    const marks = space.marks.base;
    let { top } = this;
    let work = 0;
    while (top > 0) {
      const obj = stack[--top] as Ref;
      lines.mark(obj, sizeOf(words, obj));
      words[obj] |= survivorBits;
      if (top >= FULL) {
        tracer.grey.push(obj);
        continue;
      }
      const end = endSlot(words, obj);
      work += end - obj;
      for (let slot = firstSlot(words, obj); slot < end; slot++) {
        let target = words[slot];
        if (target === 0 || (target & 1) !== 0) continue;
        const its = bytes[ownerTable + (target >> PAGE_SHIFT)];
        if (its === candidateOwner) words[slot] = target = space.evacuate(target as Ref, words);
        else if (its !== owner) {
          this.top = top;
          tracer.scanSlots(obj, slot, slot + 1);
          top = this.top;
          continue;
        }
        const bits = words[marks + (target >> 6)];
        if ((bits & (1 << (target >> 1))) !== 0) {
          onMarked?.trace(target as Ref);
          continue;
        }
        words[marks + (target >> 6)] = bits | (1 << (target >> 1));
        stack[top++] = target;
      }
    }
    return work;
  }
}
