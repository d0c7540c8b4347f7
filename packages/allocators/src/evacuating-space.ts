import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  forward,
  isForwarded,
  MARKED,
  type Memory,
  type Space,
  type Tracer,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { BlockPool } from './block-pool';
import { BumpAllocator } from './bump-allocator';
import { RunList } from './run-list';

/** The tag of a fromspace run in which some object stays. */
export const RETAINED = 1;

/**
 * A space that is filled by bumping, and emptied by each collection: a nursery, or a semispace (handbook chapter 4).
 * A subclass says where survivors go. One that is pinned, or finds no room, is retained: it is marked in place.
 *
 *   fromspace:  | forwarded | dead | MARKED, so its run is RETAINED | dead |
 */
export abstract class EvacuatingSpace implements Space {
  readonly owner: number;
  /** The owner of its pages during a collection. */
  readonly fromOwner: number;
  protected readonly memory: Memory;
  protected readonly allocator: BumpAllocator;
  protected tracer!: Tracer;
  /** What the running collection has copied. */
  protected copiedWords = 0;
  private readonly fromRuns: RunList;
  private copiedBytes = 0;
  private retainedObjects = 0;

  /** `copyReserve` is the share of its pages that may be evacuated at once, and so is held back. */
  constructor(
    protected readonly pool: BlockPool,
    copyReserve = 1,
  ) {
    this.memory = pool.memory;
    this.allocator = new BumpAllocator(pool, { copyReserve });
    this.owner = this.allocator.owner;
    this.fromOwner = pool.register();
    pool.setName(this.fromOwner, 'fromspace');
    this.fromRuns = new RunList(pool);
  }

  allocate(sizeWords: number): Address {
    return this.allocator.bump(sizeWords);
  }

  bufferFor(): AllocationBuffer {
    return this.allocator.buffer;
  }

  usedWords(): number {
    return this.allocator.usedWords;
  }

  flush(): void {
    this.allocator.flush();
  }

  /** Makes all of its pages fromspace. */
  flip(): void {
    this.allocator.reset((run) => this.addToFromspace(run));
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    this.flip();
    tracer.condemn(this.fromOwner, this);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    const header = words[obj];
    if (isForwarded(header)) return header as Ref;
    return (header & MARKED) === 0 ? this.evacuate(words, obj, header) : obj;
  }

  pin(obj: Ref): void {
    if ((this.memory.words[obj] & MARKED) === 0) this.retain(obj);
  }

  locate(obj: Ref): Ref {
    const header = this.memory.words[obj];
    return isForwarded(header) ? (header as Ref) : (header & MARKED) === 0 ? NULL : obj;
  }

  release(): void {
    const { pool } = this;
    this.fromRuns.drain((run) =>
      pool.tagOf(run) === RETAINED ? this.adoptRetained(run) : pool.release(run),
    );
    this.copiedBytes += this.copiedWords * WORD_BYTES;
    this.copiedWords = 0;
  }

  verify(): void {
    this.allocator.verify();
  }

  counters(): Record<string, number> {
    return { copiedBytes: this.copiedBytes, retainedObjects: this.retainedObjects };
  }

  /** Moves an object that was reached for the first time, and returns its new address. The copy gets `header`. */
  protected abstract evacuate(words: Int32Array, obj: Ref, header: number): Ref;

  /** For `evacuate`: copies an object to `copy`, in another space, and makes it grey. If `copy` is 0, it is retained. */
  protected evacuateTo(copy: Address, words: Int32Array, obj: Ref, sizeWords: number, header: number): Ref {
    if (copy === 0) return this.retain(obj);
    forward(words, obj, copy, sizeWords, header);
    this.copiedWords += sizeWords;
    this.tracer.grey.push(copy as Ref);
    return copy as Ref;
  }

  /** Keeps an object where it is. */
  protected retain(obj: Ref): Ref {
    this.memory.words[obj] |= MARKED;
    this.pool.setTag(this.pool.runOf(obj), RETAINED);
    this.retainedObjects++;
    this.tracer.grey.push(obj);
    return obj;
  }

  /** Finds a home for a run whose retained objects have `MARKED`. By default it stays in this space. */
  protected adoptRetained(run: Address): void {
    this.allocator.adoptMarked(run);
  }

  /** Has the next collection evacuate a run, which may come from another space. */
  protected addToFromspace(run: Address): void {
    this.pool.setOwner(run, this.fromOwner);
    this.pool.setTag(run, 0);
    this.fromRuns.push(run);
  }
}
