import { type BlockPool, RunList } from '@tricolor/allocators';
import type { IncrementalSpace } from '@tricolor/cycle';
import {
  type Address,
  type AllocationBuffer,
  type Cell,
  IntList,
  MarkTable,
  PAGE_WORDS,
  type SharedPolicy,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { BlackFits } from './black-fits';

/** An allocation sweeps up to this many blocks of its size class before it takes a new one. */
const BLOCKS_BEFORE_GROWING = 4;

/**
 * Mark-sweep cells that any thread may mark or sweep while others allocate (handbook 16.4). The lists are under the
 * crew's lock. A sweeper takes a block off its list, reads and resets its marks without the lock, and hands in the
 * free ranges.
 *
 * A marker may find a new object in a slot before it can see that object's mark or header. So it follows only what is
 * positively white, and a free cell never is: whether it sees the cell as still free or as black, it leaves it alone.
 *
 * Happens-before: cells are whitened only between markings, and each free one is vacated before a marking starts. A
 * marker gets its first work from the pause that starts it, through the crew's lock, and so sees both. Each sweeper
 * hands its block in under the lock and counts it off atomically, so whoever finds nothing to sweep sees the whole sweep.
 */
export class SweptSpace implements IncrementalSpace {
  readonly owner: number;
  readonly sharedPolicy: SharedPolicy;
  readonly sweepsConcurrently = true;
  private readonly marks: MarkTable;
  private readonly cells: BlackFits;
  private readonly unswept: RunList[];
  private readonly isMarking: Cell;
  private readonly takenAtStart: Cell;
  /** The words of the blocks that are on those lists or being swept, and the marker's count of the live ones among them. */
  private readonly blockWords: Cell;
  private readonly unsweptLiveWords: Cell;
  private readonly helperBlocks: Cell;
  private readonly gaps = new IntList();

  constructor(
    private readonly pool: BlockPool,
    private readonly crew: HelperCrew,
  ) {
    const { memory } = pool;
    this.isMarking = memory.cell();
    this.marks = new MarkTable(memory);
    this.cells = new BlackFits(pool, this.marks, this.isMarking);
    this.owner = this.cells.owner;
    pool.setName(this.owner, 'mark-sweep');
    this.sharedPolicy = this.marks.policyFor(this.owner, 'whitened');
    this.unswept = Array.from({ length: this.cells.classCount }, () => new RunList(pool));
    this.takenAtStart = memory.cell();
    this.blockWords = memory.cell();
    this.unsweptLiveWords = memory.cell();
    this.helperBlocks = memory.cell();
  }

  get takenWords(): number {
    return this.cells.takenWords + this.unsweptLiveWords.value;
  }

  get wordsToSweep(): number {
    return Atomics.load(this.pool.memory.words, this.blockWords.address);
  }

  allocate(sizeWords: number): Address {
    const list = this.unswept[this.cells.classOf(sizeWords)];
    let address = this.take(sizeWords, false);
    for (let swept = 0; address === 0 && swept < BLOCKS_BEFORE_GROWING && this.sweepFrom(list) > 0; swept++)
      address = this.take(sizeWords, false);
    return address || this.take(sizeWords, true);
  }

  bufferFor(sizeWords: number): AllocationBuffer {
    return this.cells.bufferFor(sizeWords);
  }

  /** While blocks wait to be swept, their part is the marker's count, which a race may have made a little too high. */
  usedWords(): number {
    return this.cells.usedWords + this.unsweptLiveWords.value;
  }

  flush(): void {
    this.crew.lock();
    this.cells.flush();
    this.crew.unlock();
  }

  /** The last sweep has made the survivors white. What is left of a buffer is white too, so it is given up. */
  prepare(): void {
    this.flush();
    this.takenAtStart.value = this.cells.takenWords;
    this.isMarking.value = 1;
  }

  release(tracedWords: number): void {
    const { pool, cells } = this;
    this.crew.lock();
    cells.flush();
    this.isMarking.value = 0;
    this.unsweptLiveWords.value = tracedWords + cells.takenWords - this.takenAtStart.value;
    cells.forgetFree(0);
    for (const [sizeClass, list] of this.unswept.entries()) list.takeAll(cells.blocks[sizeClass]);
    this.blockWords.value = pool.pagesOf(this.owner) * PAGE_WORDS;
    this.crew.unlock();
  }

  sweep(): number {
    for (const list of this.unswept) {
      const words = this.sweepFrom(list);
      if (words > 0) return words;
    }
    return 0;
  }

  verify(): void {
    this.cells.verify();
  }

  counters(): Record<string, number> {
    return { helperSweptBlocks: this.helperBlocks.value };
  }

  private take(sizeWords: number, mayGrow: boolean): Address {
    this.crew.lock();
    const address = mayGrow ? this.cells.allocate(sizeWords) : this.cells.allocateFromFree(sizeWords);
    this.crew.unlock();
    return address;
  }

  private sweepFrom(list: RunList): number {
    const { crew, pool, cells, gaps } = this;
    if (list.first === 0) return 0;
    crew.lock();
    const block = list.shift();
    crew.unlock();
    if (block === 0) return 0;
    const end = pool.endOf(block);
    const liveWords = this.findGaps(block, end);

    crew.lock();
    if (liveWords === 0) pool.release(block);
    else {
      cells.tookBlock(block);
      for (let i = 0; i < gaps.length; i += 2) cells.addFree(gaps.at(i), gaps.at(i + 1));
    }
    cells.discount(-liveWords);
    if (crew.isHelper) this.helperBlocks.value++;
    const isLast = this.blockWords.value === end - block;
    this.unsweptLiveWords.value = isLast ? 0 : Math.max(0, this.unsweptLiveWords.value - liveWords);
    Atomics.sub(pool.memory.words, this.blockWords.address, end - block);
    crew.beat();
    crew.unlock();
    return end - block;
  }

  /** Lists the ranges between a block's marked objects, makes those objects white, and returns its live words. */
  private findGaps(block: Address, end: Address): number {
    const { marks, gaps } = this;
    const cellWords = this.cells.cellWordsOf(block);
    let liveWords = 0;
    gaps.length = 0;
    for (let gap = block; gap < end; ) {
      const live = marks.next(gap, end);
      if (live > gap) {
        gaps.push(gap);
        gaps.push(live);
      }
      if (live < end) liveWords += marks.sizeOf(live);
      gap = live + cellWords;
    }
    marks.clear(block, end);
    for (let i = 0, live = block; i <= gaps.length; live = gaps.at(i + 1), i += 2)
      marks.whiten(live, i < gaps.length ? gaps.at(i) : end);
    return liveWords;
  }
}
