import type { BlockPool } from '@tricolor/allocators';
import { type Address, type Cell, PAGE_WORDS } from '@tricolor/heap/collector';
import { liveWordsOf, markedLinesOf, TOUCHED } from './block-tag';
import { LINE_WORDS } from './line-table';

export const DEFRAGMENT_CHOICES = ['when-fragmented', 'always', 'never'] as const;
export type Defragment = (typeof DEFRAGMENT_CHOICES)[number];

/** Blocks are ranked by how full they were at the last collection, in this many steps. */
const STEPS = 32;
/** Unless all else has failed, a block that is fuller than this is not worth its copying. */
const FULLEST_STEP = 24;
/** The share of the gaps between objects that evacuation counts on filling. */
const GAP_YIELD = 0.5;

/** What a major collection evacuates, and where to. */
export interface Evacuation {
  /** Ask it once for each block. */
  isCandidate(block: Address, end: Address): boolean;
  /** Objects go between those of the other blocks, and only then to free blocks. */
  fillsGaps: boolean;
}

export const NO_EVACUATION: Evacuation = { isCandidate: (): boolean => false, fillsGaps: false };

/** Decides if a collection evacuates, and which blocks (handbook 10.6). */
export class Defragmenter {
  /** 1 if the last sweep found more dead words in marked lines than half of the free words. */
  private readonly wasteful: Cell;

  constructor(
    private readonly pool: BlockPool,
    private readonly owner: number,
    private readonly policy: Defragment,
    private readonly evacuationReserve: number,
  ) {
    this.wasteful = pool.memory.cell();
  }

  noteSweep(wastedWords: number, freeWords: number): void {
    this.wasteful.value = 2 * wastedWords > freeWords ? 1 : 0;
  }

  /** Plans a major collection. `starved` says that allocation failed although holes were left. */
  select(exhaustive: boolean, starved: boolean): Evacuation {
    const { pool, owner, policy } = this;
    const wanted = policy === 'always' || exhaustive || starved || this.wasteful.value === 1;
    if (policy === 'never' || !wanted) return NO_EVACUATION;
    // An evacuation that runs out of room spends the reserve and may free no block, so that it never comes back.
    const fillsGaps = exhaustive || 2 * pool.freePages < this.evacuationReserve * pool.pagesOf(owner);
    const fullest = exhaustive || policy === 'always' ? STEPS : FULLEST_STEP;
    return { isCandidate: this.sparsest(fullest, fillsGaps ? GAP_YIELD : 0), fillsGaps };
  }

  /** The test for the sparsest blocks whose live data should fit in the free pages, and in a share of the other blocks' gaps. */
  private sparsest(fullestStep: number, gapShare: number): Evacuation['isCandidate'] {
    const { pool } = this;
    const liveIn = (block: Address): number => liveWordsOf(pool.tagOf(block));
    const stepOf = (block: Address, end: Address): number =>
      Math.ceil((liveIn(block) * STEPS) / (end - block));
    const roomIn = (block: Address, end: Address): number => {
      const tag = pool.tagOf(block);
      const holesAreTaken = (tag & TOUCHED) !== 0;
      return gapShare * ((holesAreTaken ? markedLinesOf(tag) * LINE_WORDS : end - block) - liveIn(block));
    };
    const costByStep = new Array<number>(STEPS + 1).fill(0);
    let room = pool.freePages * PAGE_WORDS;
    pool.forEachRunOf(this.owner, (block, end) => {
      room += roomIn(block, end);
      costByStep[stepOf(block, end)] += liveIn(block) + roomIn(block, end);
    });
    let threshold = 1;
    for (; threshold < fullestStep && costByStep[threshold] <= room; threshold++)
      room -= costByStep[threshold];
    return (block, end): boolean => {
      const step = stepOf(block, end);
      if (step !== threshold) return step > 0 && step < threshold;
      room -= liveIn(block) + roomIn(block, end);
      return room >= 0;
    };
  }
}
