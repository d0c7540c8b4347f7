import { InvalidArgumentError, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type IntList,
  MARKED,
  MAX_SMALL_WORDS,
  type Memory,
  OLD,
  parseObjects,
  type SharedPolicy,
  type Space,
  show,
  type Tracer,
} from '@tricolor/heap/collector';
import type { BlockPool, PageSource } from './block-pool';
import { BumpAllocator } from './bump-allocator';
import { pagesFor } from './sizes';

/**
 * The space for objects that never move (handbook 10.1). A large object gets a run of its own, and small fixed
 * objects share pages. It marks in the header, so it needs no side table, and sweeps at once.
 */
export class LargeObjectSpace implements Space {
  readonly pool: BlockPool;
  readonly owner: number;
  readonly sharedPolicy: SharedPolicy;
  private readonly memory: Memory;
  private readonly allocator: BumpAllocator;
  /** What a survivor gets in its header. */
  private readonly survivorBits: number;
  private tracer!: Tracer;

  /**
   * With `older`, it is a generational collector's space for new large objects, which need no barrier while they
   * are filled. A survivor gets `OLD` and joins `older` where it is. A collection of both releases `older` first.
   */
  constructor(
    source: PageSource,
    private readonly older?: LargeObjectSpace,
  ) {
    this.survivorBits = older === undefined ? MARKED : MARKED | OLD;
    this.allocator = new BumpAllocator(source, { sparing: true });
    this.pool = this.allocator.pool;
    this.owner = this.allocator.owner;
    this.pool.setName(this.owner, older === undefined ? 'large objects' : 'young large objects');
    this.memory = this.pool.memory;
    this.sharedPolicy = new AtomicHeaderMarks(this);
  }

  allocate(sizeWords: number): Address {
    return sizeWords > MAX_SMALL_WORDS
      ? this.allocator.allocateAlone(sizeWords)
      : this.allocator.allocate(sizeWords);
  }

  usedWords(): number {
    return this.allocator.usedWords;
  }

  flush(): void {
    this.allocator.flush();
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    tracer.condemn(this.owner, this);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    if ((words[obj] & MARKED) === 0) {
      words[obj] |= this.survivorBits;
      this.tracer.grey.push(obj);
    }
    return obj;
  }

  locate(obj: Ref): Ref {
    return (this.memory.words[obj] & MARKED) === 0 ? NULL : obj;
  }

  release(): void {
    const { allocator } = this.older ?? this;
    this.allocator.reset((run) => allocator.adoptMarked(run));
  }

  forEachObject(visit: (obj: Ref) => void): void {
    this.pool.forEachRunOf(this.owner, (run, end) => parseObjects(this.memory.words, run, end, visit));
  }

  /** As `release`, for a collector that keeps its marks elsewhere. It asks once about each object. */
  releaseUnless(isAlive: (obj: Ref) => boolean): void {
    this.forEachObject((obj) => {
      if (isAlive(obj)) this.memory.words[obj] |= MARKED;
    });
    this.release();
  }

  /**
   * Frees an object of more than 8 KiB, for use without a collector. It takes time in proportion to the number
   * of large objects. Do not mix it with collections, which let small objects share a large one's last page.
   */
  free(address: Address, sizeWords: number): void {
    const { pool } = this;
    const ours = address !== 0 && pool.runOf(address) === address && pool.ownerOf(address) === this.owner;
    if (
      !ours ||
      sizeWords <= MAX_SMALL_WORDS ||
      pagesFor(sizeWords) !== pagesFor(pool.endOf(address) - address)
    ) {
      throw new InvalidArgumentError(
        `Cannot free ${show(address)}: no large object of ${sizeWords} words starts there.`,
      );
    }
    this.allocator.freeAlone(address, sizeWords);
  }

  verify(): void {
    this.allocator.verify();
  }
}

class AtomicHeaderMarks implements SharedPolicy {
  readonly owner: number;

  constructor(private readonly space: LargeObjectSpace) {
    this.owner = space.owner;
  }

  trace(obj: Ref, words: Int32Array, grey: IntList): Ref {
    if ((words[obj] & MARKED) === 0 && (Atomics.or(words, obj, MARKED) & MARKED) === 0) grey.push(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.space.locate(obj);
  }
}
