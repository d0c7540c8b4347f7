import { type BlockPool, BumpAllocator, RunList } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  forward,
  isForwarded,
  MARKED,
  MAX_SMALL_WORDS,
  OLD,
  type Space,
  sizeOf,
  type TracePolicy,
  type Tracer,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { CountTable } from './count-table';
import type { CountedSpace } from './counted-space';

/** The tag of a run in which some object stays. */
const RETAINED = 1;

/**
 * A nursery whose collection moves the survivors into the counted space, and counts every edge that it follows.
 * One that is large or pinned, or finds no room, joins that space where it is, with its page. So the nursery ends empty.
 */
export class CountingNursery implements Space {
  readonly owner: number;
  private readonly allocator: BumpAllocator;
  private readonly large: BumpAllocator;
  private readonly runs: RunList;
  private readonly counted: TracePolicy;
  private tracer!: Tracer;
  private copiedWords = 0;
  private readonly totals = { copiedBytes: 0, retainedObjects: 0 };

  constructor(
    private readonly pool: BlockPool,
    private readonly mature: CountedSpace,
    private readonly counts: CountTable,
    maxPages: number,
  ) {
    this.allocator = new BumpAllocator(pool, { copyReserve: 1 });
    this.allocator.pageLimit = maxPages;
    this.owner = this.allocator.owner;
    this.large = new BumpAllocator(pool, { sparing: true });
    pool.setName(this.owner, 'nursery');
    pool.setName(this.large.owner, 'young large objects');
    this.runs = new RunList(pool);
    this.counted = new CountOnly(counts);
  }

  allocate(sizeWords: number): Address {
    return sizeWords > MAX_SMALL_WORDS ? this.large.allocateAlone(sizeWords) : this.allocator.bump(sizeWords);
  }

  bufferFor(): AllocationBuffer {
    return this.allocator.buffer;
  }

  usedWords(): number {
    return this.allocator.usedWords + this.large.usedWords;
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    for (const allocator of [this.allocator, this.large]) {
      allocator.reset((run) => this.runs.push(run));
      tracer.condemn(allocator.owner, this);
    }
    tracer.condemn(this.mature.owner, this.counted);
    tracer.condemn(this.mature.looseOwner, this.counted);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    const header = words[obj];
    if (isForwarded(header) || (header & MARKED) !== 0) {
      const here = isForwarded(header) ? (header as Ref) : obj;
      this.counts.increment(here);
      return here;
    }
    const size = sizeOf(words, obj);
    const copy = size > MAX_SMALL_WORDS ? NULL : (this.mature.allocate(size, 1) as Ref);
    if (copy === NULL) return this.retain(words, obj);
    forward(words, obj, copy, size, header | OLD);
    this.copiedWords += size;
    this.tracer.grey.push(copy);
    return copy;
  }

  pin(obj: Ref): void {
    const { words } = this.pool.memory;
    if ((words[obj] & MARKED) === 0) this.retain(words, obj);
    else this.counts.increment(obj);
  }

  locate(obj: Ref): Ref {
    const header = this.pool.memory.words[obj];
    return isForwarded(header) ? (header as Ref) : (header & MARKED) === 0 ? NULL : obj;
  }

  release(): void {
    this.runs.drain((run) =>
      this.pool.tagOf(run) === RETAINED ? this.mature.adopt(run) : this.pool.release(run),
    );
    this.totals.copiedBytes += this.copiedWords * WORD_BYTES;
    this.copiedWords = 0;
  }

  verify(): void {
    this.allocator.verify();
  }

  counters(): Record<string, number> {
    return { ...this.totals };
  }

  private retain(words: Int32Array, obj: Ref): Ref {
    words[obj] |= MARKED | OLD;
    this.mature.admit(obj, sizeOf(words, obj), 1);
    this.pool.setTag(this.pool.runOf(obj), RETAINED);
    this.totals.retainedObjects++;
    this.tracer.grey.push(obj);
    return obj;
  }
}

/** The policy for an edge into the counted space, whose objects all survive a nursery collection. */
class CountOnly implements TracePolicy {
  constructor(private readonly counts: CountTable) {}

  trace(obj: Ref): Ref {
    this.counts.increment(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return obj;
  }
}
