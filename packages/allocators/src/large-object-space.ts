import { InvalidArgumentError, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  type IntList,
  MARKED,
  MAX_SMALL_WORDS,
  type Memory,
  OLD,
  PAGE_SHIFT,
  parseObjects,
  type SharedPolicy,
  type Space,
  show,
  sizeOf,
  type Tracer,
} from '@tricolor/heap/collector';
import type { BlockPool, PageSource } from './block-pool';
import { BumpAllocator } from './bump-allocator';
import { RunList } from './run-list';
import { pagesFor } from './sizes';

/** The sweep of an object or a page takes about as long as that of this many words of small objects. */
const SWEPT_WORDS = 64;

/**
 * The space for objects that never move (handbook 10.1). A large object gets a run of its own, and small fixed
 * objects share pages. It marks in the header, so it needs no side table, and sweeps at once or a run at a time.
 */
export class LargeObjectSpace implements Space {
  readonly pool: BlockPool;
  readonly owner: number;
  readonly sharedPolicy: SharedPolicy;
  private readonly memory: Memory;
  private readonly allocator: BumpAllocator;
  /** What a survivor gets in its header. */
  private readonly survivorBits: number;
  private readonly unswept: RunList;
  /** The words of the objects in those runs, and how many of them are taken to be dead already. */
  private readonly unsweptWords: Cell;
  private readonly deadWords: Cell;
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
    this.unswept = new RunList(this.pool);
    this.unsweptWords = this.memory.cell();
    this.deadWords = this.memory.cell();
  }

  allocate(sizeWords: number): Address {
    return sizeWords > MAX_SMALL_WORDS
      ? this.allocator.allocateAlone(sizeWords)
      : this.allocator.allocate(sizeWords);
  }

  usedWords(): number {
    return (
      this.allocator.usedWords +
      this.unsweptWords.value -
      Math.min(this.deadWords.value, this.unsweptWords.value)
    );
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
    const { pool } = this;
    for (const { first } of [this.allocator.runs, this.unswept])
      for (let run = first; run !== 0; run = pool.nextOf(run))
        parseObjects(this.memory.words, run, pool.endOf(run), visit);
  }

  /** The run that `sweepRun` takes next, or 0 if none waits. */
  get nextUnswept(): Address {
    return this.unswept.first;
  }

  /** As `release`, but leaves the work to `sweepRun`. New objects go to other runs. `usedWords` leaves out `deadWords` at once. */
  beginSweep(deadWords = 0): void {
    this.unsweptWords.value = this.allocator.usedWords;
    this.deadWords.value = Math.max(0, deadWords);
    this.unswept.takeAll(this.allocator.runs);
    this.allocator.reset();
  }

  /** Frees the objects of one run that lack `MARKED`, or fail `isAlive`. Returns its work, in words, or 0 if none waits. */
  sweepRun(isAlive?: (obj: Ref) => boolean): number {
    const { words } = this.memory;
    const run = this.unswept.shift();
    if (run === 0) return 0;
    const end = this.pool.endOf(run);
    let work = (end - run) >> PAGE_SHIFT;
    parseObjects(words, run, end, (obj) => {
      if (isAlive?.(obj)) words[obj] |= MARKED;
      this.unsweptWords.value -= sizeOf(words, obj);
      if ((words[obj] & MARKED) === 0)
        this.deadWords.value = Math.max(0, this.deadWords.value - sizeOf(words, obj));
      work++;
    });
    this.allocator.adoptMarked(run);
    this.memory.work += work;
    return work * SWEPT_WORDS;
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
