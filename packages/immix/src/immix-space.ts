import type { BlockPool } from '@tricolor/allocators';
import { CorruptHeapError, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  Bitmap,
  type Cell,
  forward,
  isForwarded,
  type Memory,
  OLD,
  PAGE_WORDS,
  parseObjects,
  type Space,
  sizeOf,
  type TracePolicy,
  type Tracer,
  WORD_BYTES,
  writeFiller,
} from '@tricolor/heap/collector';
import { BlockTable } from './block-table';
import { TOUCHED } from './block-tag';
import { type Defragment, Defragmenter, NO_EVACUATION } from './defragmenter';
import { FastMarker, type MarkedSpace } from './fast-marker';
import { GapAllocator } from './gap-allocator';
import { LineAllocator } from './line-allocator';
import { linePacking } from './line-packing';
import { LINE_WORDS, LineTable } from './line-table';
import { lowestOf, sweepLines } from './sweep-lines';

export interface ImmixSettings {
  defragment: Defragment;
  evacuationReserve: number;
}

/** To count a block's lines, or to look at its marks, is a step of work for each this many words. */
const WORDS_PER_STEP = 128;
const MOST_WORDS = 2 ** 30 - 1;

/**
 * The mark-region space (handbook 10.6).
 *
 *   block:  | marked | marked | hole ......... | marked | hole |     lines of 128 bytes
 *
 * Tracing marks objects and their lines, and the sweep reads the line marks alone. Dead objects stay in marked
 * lines, so a block can be parsed only after `settle` has covered them with fillers.
 */
export class ImmixSpace implements Space {
  readonly owner: number;
  /** The owner of the blocks that this collection evacuates. */
  readonly candidateOwner: number;
  /** Has a minor collection evacuate the blocks that hold only new objects, until it has copied this many words. */
  youngCopyWords = 0;
  /** Cleared for a major collection that a compaction follows, or comes after. */
  mayEvacuate = true;
  /** Told of each block whose marks a minor collection has changed. */
  onSwept: ((block: Address, end: Address) => void) | undefined;
  /** Told of each edge that a collection follows to an object that is marked already. */
  onMarked: MarkedSpace['onMarked'];
  readonly blocks: BlockTable;
  protected readonly memory: Memory;
  /** A bit for each 8 bytes. */
  readonly marks: Bitmap;
  private readonly lines: LineTable;
  private readonly allocator: LineAllocator;
  private readonly fast: FastMarker;
  private readonly defragmenter: Defragmenter;
  private readonly evacuation: TracePolicy;
  private readonly room: Cell;
  /** 1 from a sweep until `settle`. */
  private readonly unsettled: Cell;
  /** The old blocks that the next minor collection evacuates. */
  private readonly condemned: Address[] = [];
  private tracer!: Tracer;
  /** The free part of the block that objects are evacuated into. */
  private copyCursor: Address = 0;
  private copyLimit: Address = 0;
  private gaps: GapAllocator | null = null;
  private copiedWords = 0;
  private mostCopiedWords = MOST_WORDS;
  private readonly totals = { markedBytes: 0, copiedBytes: 0, evacuatedBlocks: 0 };

  /** With `sticky`, survivors get `OLD`, and keep their marks through collections of the young. */
  constructor(
    private readonly pool: BlockPool,
    { defragment, evacuationReserve }: ImmixSettings,
    private readonly sticky = false,
  ) {
    const { memory } = pool;
    this.memory = memory;
    this.owner = pool.register(evacuationReserve);
    this.candidateOwner = pool.register();
    pool.setName(this.owner, 'immix');
    this.marks = Bitmap.reserve(memory, (memory.maxPages * PAGE_WORDS) / 2);
    this.lines = new LineTable(memory);
    this.fast = new FastMarker(memory, pool.ownerTable, this, this.lines, sticky ? OLD : 0);
    this.blocks = new BlockTable(pool, this.owner);
    this.allocator = new LineAllocator(pool, this.blocks, this.lines);
    this.defragmenter = new Defragmenter(pool, this.owner, defragment, evacuationReserve);
    this.room = memory.cell();
    this.unsettled = memory.cell();
    pool.packings.set(
      this.owner,
      linePacking(pool, this, this.lines, this.allocator, () => this.reopen()),
    );
    this.evacuation = {
      trace: (obj, words): Ref => this.trace(this.evacuate(obj, words), words),
      pin: (obj): void => void this.trace(obj, memory.words),
      locate: (obj): Ref => (isForwarded(memory.words[obj]) ? (memory.words[obj] as Ref) : this.locate(obj)),
    };
  }

  /** The words in holes and free pages after the latest sweep. */
  get wordsLeftBySweep(): number {
    return this.room.value;
  }

  /** The words allocated since the latest collection, without and with what is left in the buffers. */
  get newWords(): number {
    return this.allocator.usedWords;
  }

  get takenWords(): number {
    return this.allocator.takenWords;
  }

  get overflowWords(): number {
    return this.allocator.overflowWords;
  }

  allocate(sizeWords: number): Address {
    return this.allocator.allocate(sizeWords);
  }

  bufferFor(): AllocationBuffer {
    return this.allocator.buffer;
  }

  usedWords(): number {
    return this.blocks.liveWords + this.allocator.usedWords;
  }

  flush(): void {
    this.allocator.flush();
  }

  /** Has the next minor collection evacuate a block of old objects. Its roots must include all references into the block. */
  condemn(block: Address): void {
    this.condemned.push(block);
  }

  /** Visits the objects of a block that have survived a collection. */
  forEachMarked(block: Address, visit: (obj: Ref) => void): void {
    const { words } = this.memory;
    for (let at = block >> 6, end = this.pool.endOf(block) >> 6; at < end; at++)
      for (let bits = words[this.marks.base + at]; bits !== 0; bits &= bits - 1) visit(lowestOf(at, bits));
  }

  prepare(tracer: Tracer): void {
    const { pool, lines, allocator, blocks } = this;
    this.tracer = tracer;
    const starved = allocator.hasUnusedHoles && pool.freePages * 16 < pool.totalPages;
    allocator.reset();
    tracer.condemn(this.owner, this);
    this.mostCopiedWords = tracer.youngOnly ? this.youngCopyWords : MOST_WORDS;
    if (tracer.youngOnly) {
      blocks.forEachTouched((block, end) => {
        lines.clearTaken(block, end);
        if (pool.tagOf(block) === TOUCHED && this.youngCopyWords > 0)
          pool.setOwner(block, this.candidateOwner);
      });
      for (const block of this.condemned.splice(0)) {
        blocks.touch(block);
        pool.setOwner(block, this.candidateOwner);
        this.marks.fill(false, block >> 1, pool.endOf(block) >> 1);
        lines.clear(block, pool.endOf(block));
      }
      tracer.condemn(this.candidateOwner, this.evacuation);
      return;
    }
    const { isCandidate, fillsGaps } = this.mayEvacuate
      ? this.defragmenter.select(tracer.exhaustive, starved)
      : NO_EVACUATION;
    const staying: Address[] = [];
    if (fillsGaps) this.settle();
    pool.forEachRunOf(this.owner, (block, end) => {
      if (isCandidate(block, end)) pool.setOwner(block, this.candidateOwner);
      else if (fillsGaps) staying.push(block);
      // The marks of a block that has seen no collection are clear already.
      if (pool.tagOf(block) !== TOUCHED) this.marks.fill(false, block >> 1, end >> 1);
      lines.clear(block, end);
    });
    if (fillsGaps) this.gaps = new GapAllocator(pool, staying);
    tracer.condemn(this.candidateOwner, this.evacuation);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    if (!this.marks.add(obj >> 1)) this.onMarked?.trace(obj);
    else if (!(this.tracer.isPlain && this.fast.offer(obj, this.tracer.youngOnly))) this.keep(obj, words);
    return obj;
  }

  drain(): boolean {
    return this.fast.drain(this.tracer);
  }

  /** Leaves an object that has just been marked to the shared tracer, so that `trace` sees each of its edges. */
  protected keep(obj: Ref, words: Int32Array): Ref {
    this.lines.mark(obj, sizeOf(words, obj));
    if (this.sticky) words[obj] |= OLD;
    this.tracer.grey.push(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.marks.has(obj >> 1) ? obj : NULL;
  }

  /** Sorts the blocks into free, recyclable and full. A minor collection has changed only the touched ones. */
  release(): void {
    const { pool, blocks, owner, candidateOwner, totals } = this;
    const { youngOnly } = this.tracer;
    const before = youngOnly ? blocks.liveWords : 0;
    blocks.drainTouched((block) => youngOnly && this.sweep(block));
    if (!youngOnly)
      pool.forEachRun((block, _end, its) => (its === owner || its === candidateOwner) && this.sweep(block));
    this.reopen();
    // Poison has to reach dead objects before the program can.
    if (this.memory.poisons) this.settle();
    totals.markedBytes += Math.max(0, blocks.liveWords - before) * WORD_BYTES;
    totals.copiedBytes += this.copiedWords * WORD_BYTES;
    this.copiedWords = this.copyCursor = this.copyLimit = 0;
    this.gaps = null;
  }

  afterRelease(): void {
    this.measureRoom();
  }

  /** Frees an object that has a sticky mark. */
  free(words: Int32Array, obj: Address): void {
    const block = this.pool.runOf(obj);
    const size = sizeOf(words, obj);
    this.marks.clear(obj >> 1);
    this.memory.poison(obj, obj + size);
    this.noteFreed(block, this.pool.tagOf(block) - this.lines.unmark(obj, size));
  }

  /** Frees the objects of a block that have their bits set in a bitmap like the marks. */
  freeAll(block: Address, bitmap: Address): void {
    const { pool, lines, memory } = this;
    const end = pool.endOf(block);
    memory.work += (2 * (end - block)) / WORDS_PER_STEP;
    if (!sweepLines(memory, lines, this.marks.base, bitmap, block, end)) return;
    this.noteFreed(block, lines.count(block, end) | (pool.tagOf(block) & TOUCHED));
    if (memory.poisons) this.settle(block);
  }

  settle(run?: Address): void {
    const { pool, owner } = this;
    const settleBlock = (block: Address, end: Address): void => {
      for (let start = block; start < end; ) start = this.settleLines(start, end);
    };
    if (this.unsettled.value === 0) return;
    if (run === undefined) {
      this.unsettled.value = 0;
      pool.forEachRunOf(owner, settleBlock);
    } else if (pool.ownerOf(run) === owner) settleBlock(run, pool.endOf(run));
  }

  verify(): void {
    const { words } = this.memory;
    this.pool.forEachRunOf(this.owner, (block, end) =>
      parseObjects(words, block, end, (obj) => {
        if (this.lines.isFree(obj) || this.lines.isFree(obj + sizeOf(words, obj) - 1))
          throw new CorruptHeapError(`The object at ${obj} lies in a free line.`);
      }),
    );
  }

  counters(): Record<string, number> {
    const { overflowObjects, recycledHoles } = this.allocator;
    return { ...this.totals, overflowObjects, recycledHoles };
  }

  /** Lets allocation start again, after all blocks have their tags. */
  private reopen(): void {
    this.allocator.rewind();
    this.measureRoom();
    this.unsettled.value = 1;
  }

  private sweep(block: Address): void {
    const { pool } = this;
    const end = pool.endOf(block);
    const tag = this.lines.count(block, end);
    this.memory.work += (end - block) / WORDS_PER_STEP;
    if (tag !== 0 || pool.tagOf(block) !== TOUCHED) this.onSwept?.(block, end);
    if (pool.ownerOf(block) === this.candidateOwner) {
      if (tag === 0) this.totals.evacuatedBlocks++;
      else pool.setOwner(block, this.owner);
    }
    this.blocks.retag(block, tag);
  }

  private measureRoom(): void {
    this.room.value = this.blocks.holeWords + this.pool.freePages * PAGE_WORDS;
    this.defragmenter.noteSweep(this.blocks.wastedWords, this.room.value);
  }

  /** The room can be used at once, or if the block has new objects, after the next collection. */
  private noteFreed(block: Address, tag: number): void {
    this.blocks.retag(block, tag);
    if (this.blocks.isRecyclable(block)) this.allocator.offer(block);
    this.unsettled.value = 1;
  }

  /** An object in a candidate block moves if it is not pinned and there is room and time, and else stays. The caller marks it. */
  evacuate(obj: Ref, words: Int32Array): Ref {
    const header = words[obj];
    if (isForwarded(header)) return header as Ref;
    if (this.marks.has(obj >> 1)) return obj;
    if (this.copiedWords >= this.mostCopiedWords && (header & OLD) === 0) return obj;
    const size = sizeOf(words, obj);
    let copy = (this.gaps === null ? 0 : this.gaps.take(words, size)) as Ref;
    if (copy === NULL) {
      if (this.copyCursor + size > this.copyLimit) {
        const block = this.blocks.acquire(size);
        if (block === 0) return obj;
        this.copyCursor = block;
        this.copyLimit = this.pool.endOf(block);
      }
      copy = this.copyCursor as Ref;
      this.copyCursor += size;
    }
    this.copiedWords += size;
    forward(words, obj, copy, size, header);
    return copy;
  }

  /**
   * Makes one row of like lines parsable, and returns its end. A hole gets a filler of its own, so the block
   * stays parsable when the allocator takes it.
   */
  private settleLines(start: Address, blockEnd: Address): Address {
    const { lines, marks, memory } = this;
    const [free, taken] = [lines.isFree(start), lines.isTaken(start)];
    let end = start;
    while (end < blockEnd && lines.isFree(end) === free && lines.isTaken(end) === taken) end += LINE_WORDS;
    for (let gap = taken ? end : start; gap < end; ) {
      const live = marks.find(true, gap >> 1, end >> 1) << 1;
      memory.poison(gap, live);
      writeFiller(memory.words, gap, live);
      gap = live === end ? end : live + sizeOf(memory.words, live);
    }
    return end;
  }
}
