import { type BlockPool, BumpAllocator } from '@tricolor/allocators';
import type { RegionSpace } from '@tricolor/concurrent';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  forward,
  isForwarded,
  MARKED,
  OLD,
  type Space,
  sizeOf,
  type Tracer,
} from '@tricolor/heap/collector';
import { trimRegion } from './trim-region';

/** The tag of a run in which some object stays. */
const RETAINED = 1;

/**
 * Eden, and in a pause the old regions that are evacuated with it. Survivors of both are copied to old regions. One
 * that is pinned, or finds no room, stays where it is, and the pages around it become an old region.
 */
export class CollectionSet implements Space {
  readonly owner: number;
  readonly eden: BumpAllocator;
  /** What the latest pause moved or left in place. */
  survivingWords = 0;
  readonly totals = { evacuatedRegions: 0, retainedObjects: 0 };
  private readonly runs: Address[] = [];
  private readonly buffer: AllocationBuffer;
  private tracer!: Tracer;

  constructor(
    private readonly pool: BlockPool,
    private readonly old: RegionSpace,
  ) {
    this.eden = new BumpAllocator(pool, { copyReserve: 1 });
    this.owner = this.eden.owner;
    pool.setName(this.owner, 'eden');
    this.buffer = old.bufferFor();
  }

  allocate(sizeWords: number): Address {
    return this.eden.bump(sizeWords);
  }

  bufferFor(): AllocationBuffer {
    return this.eden.buffer;
  }

  usedWords(): number {
    return this.eden.usedWords;
  }

  /** Adds an old region, ahead of `prepare`. */
  add(region: Address): void {
    this.old.count(-this.pool.tagOf(region));
    this.pool.setOwner(region, this.owner);
    this.pool.setTag(region, 0);
    this.runs.push(region);
    this.totals.evacuatedRegions++;
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    this.survivingWords = 0;
    this.eden.reset((run) => this.runs.push(run));
    tracer.condemn(this.owner, this);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    const header = words[obj];
    if (isForwarded(header)) return header as Ref;
    if ((header & MARKED) !== 0) return obj;
    const size = sizeOf(words, obj);
    const { buffer } = this;
    let copy = buffer.cursor;
    if (copy + size <= buffer.limit) buffer.cursor = copy + size;
    else copy = this.old.allocate(size);
    if (copy === 0) return this.retain(obj);
    forward(words, obj, copy, size, header | OLD);
    this.survivingWords += size;
    this.tracer.grey.push(copy as Ref);
    return copy as Ref;
  }

  pin(obj: Ref): void {
    if ((this.pool.memory.words[obj] & MARKED) === 0) this.retain(obj);
  }

  locate(obj: Ref): Ref {
    const header = this.pool.memory.words[obj];
    return isForwarded(header) ? (header as Ref) : (header & MARKED) === 0 ? NULL : obj;
  }

  release(): void {
    for (const run of this.runs.splice(0)) {
      if (this.pool.tagOf(run) === RETAINED) {
        this.old.count(this.old.adoptMarked(run));
        trimRegion(this.pool, run);
      } else this.pool.release(run);
    }
  }

  verify(): void {
    this.eden.verify();
  }

  counters(): Record<string, number> {
    return { ...this.totals };
  }

  private retain(obj: Ref): Ref {
    const { words } = this.pool.memory;
    words[obj] |= MARKED | OLD;
    this.pool.setTag(this.pool.runOf(obj), RETAINED);
    this.survivingWords += sizeOf(words, obj);
    this.totals.retainedObjects++;
    this.tracer.grey.push(obj);
    return obj;
  }
}
