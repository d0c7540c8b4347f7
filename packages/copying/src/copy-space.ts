import { type BlockPool, EvacuatingSpace } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, type Crew, forward, PAGE_SHIFT, sizeOf, type Tracer } from '@tricolor/heap/collector';
import { Evacuator } from './evacuator';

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
export class CopySpace extends EvacuatingSpace {
  readonly sharedPolicy: Evacuator | undefined;
  private readonly depthFirst: boolean;
  private scanRun: Address = 0;
  private scan: Address = 0;
  /** Moon's secondary scan, which stays on the newest page. */
  private partialScan: Address = 0;
  private newestPage = 0;

  constructor(pool: BlockPool, { order = 'cheney', copyReserve = 1, crew }: CopySpaceOptions = {}) {
    super(pool, copyReserve);
    pool.setName(this.owner, 'tospace');
    this.depthFirst = order === 'depth-first';
    this.sharedPolicy = crew && new Evacuator(pool, this.fromOwner, crew);
  }

  override prepare(tracer: Tracer): void {
    this.scanRun = this.partialScan = this.newestPage = 0;
    super.prepare(tracer);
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

  override release(): void {
    const { sharedPolicy, pool } = this;
    sharedPolicy?.finish();
    sharedPolicy?.filled.drain((run) => {
      const top = pool.tagOf(run);
      this.copiedWords += top - run;
      if (top === run) pool.release(run);
      else this.allocator.adoptPacked(run, top, true);
    });
    super.release();
  }

  /** The copy is grey without a push, since it lies ahead of the scan. */
  protected evacuate(words: Int32Array, obj: Ref, header: number): Ref {
    const size = sizeOf(words, obj);
    const copy = this.allocator.bump(size);
    if (copy === 0) return this.retain(obj);
    forward(words, obj, copy, size, header);
    this.copiedWords += size;
    if (this.depthFirst) this.notePage(copy);
    return copy as Ref;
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
