import { type BlockPool, BumpAllocator, EvacuatingSpace } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  isForwarded,
  MARKED,
  MAX_SMALL_WORDS,
  OLD,
  sizeOf,
  type TracePolicy,
  type Tracer,
} from '@tricolor/heap/collector';
import type { CountTable } from './count-table';
import type { CountedSpace } from './counted-space';

/**
 * The nursery of ulterior reference counting (handbook 10.9). Its collection moves the survivors into the counted
 * space, and counts every edge that it follows. One that is large or pinned, or finds no room, joins that space where
 * it is, with its page. So the nursery ends empty.
 */
export class CountingNursery extends EvacuatingSpace {
  private readonly large: BumpAllocator;
  /** The policy for an edge into the counted space, whose objects all survive a nursery collection. */
  private readonly counted: TracePolicy;

  constructor(
    pool: BlockPool,
    private readonly mature: CountedSpace,
    private readonly counts: CountTable,
    maxPages: number,
  ) {
    super(pool);
    this.allocator.pageLimit = maxPages;
    this.large = new BumpAllocator(pool, { sparing: true });
    pool.setName(this.owner, 'nursery');
    pool.setName(this.large.owner, 'young large objects');
    const trace = (obj: Ref): Ref => {
      counts.increment(obj);
      return obj;
    };
    this.counted = { trace, locate: (obj): Ref => obj };
  }

  override allocate(sizeWords: number): Address {
    return sizeWords > MAX_SMALL_WORDS ? this.large.allocateAlone(sizeWords) : this.allocator.bump(sizeWords);
  }

  override usedWords(): number {
    return super.usedWords() + this.large.usedWords;
  }

  override prepare(tracer: Tracer): void {
    super.prepare(tracer);
    this.large.reset((run) => this.addToFromspace(run));
    tracer.condemn(this.mature.owner, this.counted);
    tracer.condemn(this.mature.looseOwner, this.counted);
  }

  /** A survivor joins the counted space with a count of 1, and each further edge adds to that. */
  override trace(obj: Ref, words: Int32Array): Ref {
    const header = words[obj];
    if (!isForwarded(header) && (header & MARKED) === 0) return this.evacuate(words, obj, header);
    const here = isForwarded(header) ? (header as Ref) : obj;
    this.counts.increment(here);
    return here;
  }

  override pin(obj: Ref): void {
    if (this.locate(obj) === NULL) this.retain(obj);
    else this.counts.increment(obj);
  }

  protected evacuate(words: Int32Array, obj: Ref, header: number): Ref {
    const size = sizeOf(words, obj);
    const copy = size > MAX_SMALL_WORDS ? 0 : this.mature.allocate(size, 1);
    return this.evacuateTo(copy, words, obj, size, header | OLD);
  }

  protected override retain(obj: Ref): Ref {
    const { words } = this.memory;
    words[obj] |= OLD;
    this.mature.admit(obj, sizeOf(words, obj), 1);
    return super.retain(obj);
  }

  protected override adoptRetained(run: Address): void {
    this.mature.adopt(run);
  }
}
