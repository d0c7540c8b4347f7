import { type BlockPool, RunList } from '@tricolor/allocators';
import {
  type Address,
  type AllocationBuffer,
  type BasicSpace,
  type Cell,
  type Host,
  IntList,
  PAGE_WORDS,
} from '@tricolor/heap/collector';
import type { HelperCrew, Schedule } from '@tricolor/threads/collector';
import { MarkTable } from '@tricolor/tracing';
import { BlackFits } from './black-fits';
import { WhiteMarking } from './white-marking';

export const IDLE = 0;
export const MARKING = 1;
export const SWEEPING = 2;

/** An allocation sweeps so many blocks of its class before it takes a new one. */
const PATIENCE_BLOCKS = 4;
/** Sweeping a word takes about so small a share of the time to mark one. */
export const SWEEP_DISCOUNT = 8;

/**
 * Mark-sweep cells that any thread may mark or sweep while others allocate (handbook 16.4). The lists are under the
 * helpers' lock. A sweeper takes a block off its list, reads and resets its marks without the lock, and hands in the
 * free ranges. A cycle begins only when the last one's sweep has ended, so every object is white.
 *
 * Happens-before: each sweeper hands its block in under the lock, and the last of them stores the phase atomically.
 * `settle` loads it atomically, so its caller sees the whole sweep.
 */
export class SweptSpace implements BasicSpace {
  readonly owner: number;
  readonly phase: Cell;
  readonly marking: WhiteMarking;
  private readonly marks: MarkTable;
  private readonly cells: BlackFits;
  private readonly unswept: RunList[];
  /** The blocks that are on those lists or being swept, and the marker's estimate of their live words. */
  private readonly blocksLeft: Cell;
  private readonly unsweptWords: Cell;
  private readonly helperBlocks: Cell;
  private readonly gaps = new IntList();

  constructor(
    private readonly host: Host,
    private readonly pool: BlockPool,
    private readonly helpers: HelperCrew,
    private readonly schedule: Schedule,
  ) {
    const { memory } = host;
    this.phase = memory.cell();
    this.marks = new MarkTable(memory);
    this.cells = new BlackFits(pool, this.marks, schedule, () => this.phase.value === MARKING);
    this.owner = this.cells.owner;
    pool.setName(this.owner, 'mark-sweep');
    this.marking = new WhiteMarking(this.owner, this.marks);
    this.unswept = Array.from({ length: this.cells.classCount }, () => new RunList(pool));
    this.blocksLeft = memory.cell();
    this.unsweptWords = memory.cell();
    this.helperBlocks = memory.cell();
  }

  get takenWords(): number {
    return this.cells.takenWords + this.unsweptWords.value;
  }

  allocate(sizeWords: number): Address {
    const list = this.unswept[this.cells.classOf(sizeWords)];
    let address = this.take(sizeWords, false);
    for (let swept = 0; address === 0 && swept < PATIENCE_BLOCKS && this.sweepFrom(list) > 0; swept++)
      address = this.take(sizeWords, false);
    return address || this.sweepUntil(() => this.take(sizeWords, true), list);
  }

  /** Tries an allocation, and sweeps for as long as it fails, which counts as a pause. */
  sweepUntil(attempt: () => Address, preferred?: RunList): Address {
    const first = attempt();
    if (first !== 0 || this.phase.value !== SWEEPING) return first;
    return this.host.stall(() => {
      while ((preferred !== undefined && this.sweepFrom(preferred) > 0) || this.sweepAny() > 0) {
        const address = attempt();
        if (address !== 0) return address;
      }
      this.settle();
      return attempt();
    });
  }

  bufferFor(sizeWords: number): AllocationBuffer {
    return this.cells.bufferFor(sizeWords);
  }

  /** While blocks wait to be swept, their part is the marker's count, which a race may have made a little too high. */
  usedWords(): number {
    return this.cells.usedWords + this.unsweptWords.value;
  }

  flush(): void {
    this.helpers.lock();
    this.cells.flush();
    this.helpers.unlock();
  }

  /** Ends marking, in a pause, and returns the words in the blocks that now wait. */
  beginSweep(markedWords: number): number {
    const { pool } = this;
    let blocks = 0;
    this.helpers.lock();
    this.cells.flush();
    this.cells.forgetFree(0);
    pool.forEachRunOf(this.owner, (block) => {
      this.unswept[pool.tagOf(block)].push(block);
      blocks++;
    });
    this.blocksLeft.value = blocks;
    this.unsweptWords.value = blocks === 0 ? 0 : markedWords;
    this.phase.value = blocks === 0 ? IDLE : SWEEPING;
    this.helpers.unlock();
    return pool.pagesOf(this.owner) * PAGE_WORDS;
  }

  /** Sweeps a block of any class, and returns its size, or 0 if none waits. */
  sweepAny(): number {
    for (const list of this.unswept) {
      const words = list.first === 0 ? 0 : this.sweepFrom(list);
      if (words > 0) return words;
    }
    return 0;
  }

  settle(): void {
    const isSwept = (): boolean => Atomics.load(this.host.memory.words, this.phase.address) !== SWEEPING;
    if (isSwept()) return;
    while (this.sweepAny() > 0);
    this.helpers.waitUntil(isSwept);
  }

  verify(): void {
    this.cells.verify();
  }

  counters(): Record<string, number> {
    return { helperSweptBlocks: this.helperBlocks.value };
  }

  private take(sizeWords: number, mayGrow: boolean): Address {
    this.helpers.lock();
    const address = mayGrow ? this.cells.allocate(sizeWords) : this.cells.allocateFromFree(sizeWords);
    this.helpers.unlock();
    return address;
  }

  private sweepFrom(list: RunList): number {
    const { helpers, pool, cells, gaps } = this;
    if (list.first === 0) return 0;
    helpers.lock();
    const block = list.shift();
    helpers.unlock();
    if (block === 0) return 0;
    const end = pool.endOf(block);
    const liveWords = this.findGaps(block, end);

    helpers.lock();
    if (liveWords === 0) pool.release(block);
    else for (let i = 0; i < gaps.length; i += 2) cells.addFree(gaps.at(i), gaps.at(i + 1));
    cells.discount(-liveWords);
    if (helpers.isHelper) this.helperBlocks.value++;
    this.schedule.noteWork((end - block) / SWEEP_DISCOUNT);
    const isLast = --this.blocksLeft.value === 0;
    this.unsweptWords.value = isLast ? 0 : Math.max(0, this.unsweptWords.value - liveWords);
    if (isLast) Atomics.store(this.host.memory.words, this.phase.address, IDLE);
    helpers.beat();
    helpers.unlock();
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
    if (liveWords === 0) marks.clear(block, end);
    else {
      marks.whiten(block, end);
      for (let i = 0; i < gaps.length; i += 2) marks.vacate(gaps.at(i), gaps.at(i + 1));
    }
    return liveWords;
  }
}
