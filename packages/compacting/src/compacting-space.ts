import type { BlockPool, CellAllocator } from '@tricolor/allocators';
import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  endSlot,
  firstSlot,
  type Memory,
  type Space,
  type SpacePlan,
  sizeOf,
  type Tracer,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import { ExtentMarks } from './extent-marks';

/** The marking that all compactors share (handbook chapter 3). A subclass chooses the allocator, and compacts. */
export abstract class CompactingSpace implements Space {
  readonly owner: number;
  protected readonly memory: Memory;
  protected readonly marks: ExtentMarks;
  protected liveWords = 0;
  protected movedWords = 0;
  private tracer!: Tracer;
  private readonly totals = { markedBytes: 0, movedBytes: 0, heapPasses: 0 };

  constructor(
    protected readonly pool: BlockPool,
    private readonly source: Pick<CellAllocator, 'owner' | 'allocate' | 'usedWords' | 'flush' | 'verify'>,
  ) {
    this.owner = source.owner;
    this.memory = pool.memory;
    pool.setName(this.owner, 'mark-compact');
    this.marks = new ExtentMarks(pool.memory);
  }

  abstract bufferFor(sizeWords: number): AllocationBuffer;

  allocate(sizeWords: number): Address {
    return this.source.allocate(sizeWords);
  }

  usedWords(): number {
    return this.source.usedWords;
  }

  flush(): void {
    this.source.flush?.();
  }

  verify(): void {
    this.source.verify();
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    this.liveWords = 0;
    tracer.condemn(this.owner, this);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    if (this.marks.has(obj)) return obj;
    const size = sizeOf(words, obj);
    this.marks.mark(obj, size);
    this.liveWords += size;
    this.tracer.grey.push(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.marks.has(obj) ? obj : NULL;
  }

  release(): void {
    this.totals.markedBytes += this.liveWords * WORD_BYTES;
  }

  compact(plan: SpacePlan): void {
    this.movedWords = 0;
    this.compactMarked(plan);
    this.totals.movedBytes += this.movedWords * WORD_BYTES;
  }

  counters(): Record<string, number> {
    return { ...this.totals };
  }

  /** Moves the marked objects, updates every reference to them, frees the rest and leaves the marks clear. */
  protected abstract compactMarked(plan: SpacePlan): void;

  /** Runs one pass over the live objects. */
  protected pass(plan: SpacePlan, name: string, work: () => void): void {
    this.totals.heapPasses++;
    plan.host.phase(name, work);
  }

  protected holds(value: number): value is Ref {
    return isRef(value) && this.pool.ownerOf(value) === this.owner;
  }

  /** Where an object of this space goes, for the compactors that can tell from its address. */
  protected newAddress(obj: Ref): Ref {
    return obj;
  }

  protected updateSlots(words: Int32Array, obj: Address): void {
    for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
      const target = words[slot];
      if (this.holds(target)) words[slot] = this.newAddress(target);
    }
  }

  /** Updates the references from outside this space. `when` says if the objects have moved yet. */
  protected updateIncoming(plan: SpacePlan, when: 'before' | 'after'): void {
    const update = (ref: Ref): Ref => (this.holds(ref) ? this.newAddress(ref) : ref);
    plan.host.roots.update(update);
    plan.host.references.relocate(update, when);
    plan.forEachObject((obj) => this.updateSlots(this.memory.words, obj), this);
  }
}
