import { type BlockPool, BumpAllocator, RunList } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  type Crew,
  forward,
  isForwarded,
  MARKED,
  type Memory,
  PAGE_SHIFT,
  type Space,
  sizeOf,
  type Tracer,
} from '@tricolor/heap/collector';
import { Evacuator, RETAINED } from './evacuator';

/** Cheney's breadth-first order, or Moon's approximately depth-first one (handbook 4.1, 4.2). */
export type CopyOrder = 'cheney' | 'depth-first';

/** The options of a `CopySpace`. */
export interface CopySpaceOptions {
  order?: CopyOrder;
  /** The share of its pages that may be evacuated at once, and so is held back. Default: 1. */
  copyReserve?: number;
  /** Gives the space a `sharedPolicy`. */
  crew?: Crew;
}

/**
 * A space whose live objects are copied out at each collection (handbook chapter 4).
 *
 *   tospace:  | black ... | scan: grey ... | cursor: free
 *
 * The semispaces are lists of runs, not halves of the heap, and the pool holds back the copy reserve. An object
 * that is pinned, or finds no room, is marked in place instead, and its pages join tospace.
 */
export class CopySpace implements Space {
  readonly owner: number;
  readonly sharedPolicy: Evacuator | undefined;
  protected readonly memory: Memory;
  protected readonly allocator: BumpAllocator;
  protected tracer!: Tracer;
  protected copiedWords = 0;
  private readonly fromOwner: number;
  private readonly fromRuns: RunList;
  private readonly depthFirst: boolean;
  private scanRun: Address = 0;
  private scan: Address = 0;
  /** Moon's secondary scan, which stays on the newest page. */
  private partialScan: Address = 0;
  private newestPage = 0;
  private copiedBytes = 0;
  private retainedObjects = 0;

  constructor(
    protected readonly pool: BlockPool,
    { order = 'cheney', copyReserve = 1, crew }: CopySpaceOptions = {},
  ) {
    this.memory = pool.memory;
    this.allocator = new BumpAllocator(pool, { copyReserve });
    this.owner = this.allocator.owner;
    this.fromOwner = pool.register();
    pool.setName(this.owner, 'tospace');
    pool.setName(this.fromOwner, 'fromspace');
    this.fromRuns = new RunList(pool);
    this.depthFirst = order === 'depth-first';
    this.sharedPolicy = crew && new Evacuator(pool, this.fromOwner, crew);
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
    this.allocator.reset((run) => {
      this.pool.setOwner(run, this.fromOwner);
      this.fromRuns.push(run);
    });
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    this.flip();
    this.scanRun = 0;
    this.partialScan = 0;
    this.newestPage = 0;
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

  /** Cheney's scan: the grey objects of tospace are their own queue. */
  drain(): boolean {
    const { pool } = this;
    const { buffer, runs } = this.allocator;
    if (this.scanRun === 0) this.scan = this.scanRun = runs.first;
    let worked = false;
    while (this.scanRun !== 0) {
      // The cursor bounds the scan only in the newest run. Each older one ends in a filler.
      const isNewest = pool.endOf(this.scanRun) === buffer.limit;
      const end = isNewest ? buffer.cursor : pool.endOf(this.scanRun);
      if (this.scan < end) {
        this.scanTowards(end);
        worked = true;
      } else if (isNewest) break;
      else this.scan = this.scanRun = pool.nextOf(this.scanRun);
    }
    return worked;
  }

  locate(obj: Ref): Ref {
    const header = this.memory.words[obj];
    return isForwarded(header) ? (header as Ref) : (header & MARKED) === 0 ? NULL : obj;
  }

  release(): void {
    this.fromRuns.drain((run) => {
      if (this.pool.tagOf(run) === RETAINED) this.allocator.adoptMarked(run);
      else this.pool.release(run);
    });
    this.sharedPolicy?.finish();
    this.sharedPolicy?.filled.drain((run) => {
      const top = this.pool.tagOf(run);
      this.copiedWords += top - run;
      if (top === run) this.pool.release(run);
      else this.allocator.adoptPacked(run, top, true);
    });
    this.copiedBytes += this.copiedWords * 4;
    this.copiedWords = 0;
  }

  verify(): void {
    this.allocator.verify();
  }

  counters(): Record<string, number> {
    return { copiedBytes: this.copiedBytes, retainedObjects: this.retainedObjects };
  }

  /** Moves an object that was reached for the first time, and returns its new address. The copy gets `header`. */
  protected evacuate(words: Int32Array, obj: Ref, header: number): Ref {
    const size = sizeOf(words, obj);
    const copy = this.allocator.bump(size);
    if (copy === 0) return this.retain(obj);
    forward(words, obj, copy, size, header);
    this.copiedWords += size;
    if (this.depthFirst) this.notePage(copy);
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

  /** Advances the primary scan: by a batch, or by one object where the secondary scan has to go between them. */
  private scanTowards(end: Address): void {
    const start = this.scan;
    if (this.depthFirst) this.scanNewestPage();
    this.scan = this.depthFirst ? start + sizeOf(this.memory.words, start) : end;
    this.tracer.scanObjects(start, this.scan);
  }

  /** The secondary scan jumps to the first object of each new page. */
  private notePage(copy: Address): void {
    if (copy >> PAGE_SHIFT === this.newestPage) return;
    this.newestPage = copy >> PAGE_SHIFT;
    this.partialScan = copy;
  }

  /** Scans the newest page ahead of the queue, so children land near their parents. The primary scan repeats it. */
  private scanNewestPage(): void {
    const { words } = this.memory;
    while (this.partialScan !== this.allocator.buffer.cursor) {
      const obj = this.partialScan;
      this.partialScan += sizeOf(words, obj);
      this.tracer.scanObjects(obj, this.partialScan);
    }
  }
}
