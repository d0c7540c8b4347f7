import type { BlockPool } from '@tricolor/allocators';
import { type Cell, PAGE_WORDS } from '@tricolor/heap/collector';
import type { ImmixSpace } from './immix-space';
import type { Triggers } from './triggers';

/** A heap is tight when it cannot grow, and this share of its pages' words is alive. */
const TIGHT = 0.52;
/** It is crowded once this many sweeps in a row have found it tight and fragmented. A whole collection counts for all. */
const SWEEPS = 2;
/**
 * After a whole collection, or when the words that are not alive are less than the first of these shares of those that
 * are, holes do not count: the heap is fragmented unless the second share of those words is in free pages.
 */
const NEARLY_FULL = 1 / 8;
const IN_FREE_PAGES = 2 / 3;
/** A minor collection is not worth a try after an epoch of less than this share of the room, or if more than this share survives. */
const SHORT_EPOCH = 1 / 8;
const MOST_SURVIVAL = 1 / 2;
/** It is tried all the same after one in this many compactions, so that the survival is measured anew. */
const TRIAL_PERIOD = 8;

/**
 * Says when short pauses no longer pay. In a crowded heap, evacuation has too little room to work in, and each cycle
 * traces everything to gain a few holes. So the plan starts no cycle, lets the program have the evacuation reserve,
 * and compacts the whole heap when the room runs out. All mutators share what is in its cells.
 */
export class Crowding {
  /** The plan sets it to whether its latest allocation found no room. If so, it is the heap that asks for a collection. */
  hasFailed = false;
  private readonly sweeps: Cell;
  private readonly compactions: Cell;

  /** If it minds pauses, only a whole collection that could not be avoided makes the heap crowded. */
  constructor(
    private readonly pool: BlockPool,
    private readonly space: ImmixSpace,
    private readonly triggers: Triggers,
    private readonly minds: 'pauses' | 'throughput',
  ) {
    this.sweeps = pool.memory.cell();
    this.compactions = pool.memory.cell();
  }

  get isCrowded(): boolean {
    return this.sweeps.value >= SWEEPS && this.cannotGrow;
  }

  /** Whether the whole collection that is asked for should end in a compaction. */
  get wantsCompaction(): boolean {
    return this.hasFailed && this.isCrowded;
  }

  /** Whether a failed allocation should go straight to the whole heap. */
  get isMinorFutile(): boolean {
    const { triggers } = this;
    if (!this.wantsCompaction) return false;
    if (this.space.takenWords < SHORT_EPOCH * (this.pool.totalPages * PAGE_WORDS - triggers.liveWords))
      return true;
    return triggers.plannedSurvival > MOST_SURVIVAL && this.compactions.value % TRIAL_PERIOD !== 0;
  }

  /** After a major collection has been swept, and `Triggers` has heard of it. */
  noteSweep(isWhole: boolean): void {
    const { pool, triggers } = this;
    // A collection that the program has asked for can end the crowding, but is no sign of it.
    if (this.isTight && (isWhole ? !this.hasFailed : this.minds === 'pauses')) return;
    const deadWords = pool.totalPages * PAGE_WORDS - triggers.liveWords;
    const lacksPages = pool.freePages * PAGE_WORDS < IN_FREE_PAGES * deadWords;
    const needsPages = isWhole || deadWords < NEARLY_FULL * triggers.liveWords;
    const isFragmented = needsPages ? lacksPages : triggers.isFragmented;
    this.sweeps.value =
      this.isTight && isFragmented ? Math.min(SWEEPS, this.sweeps.value + (isWhole ? SWEEPS : 1)) : 0;
  }

  /** A tight heap that has needed a compaction is crowded, whatever its sweeps have shown. */
  noteCompaction(): void {
    this.compactions.value++;
    if (this.hasFailed && this.isTight) this.sweeps.value = SWEEPS;
  }

  private get isTight(): boolean {
    return this.cannotGrow && this.triggers.liveWords > TIGHT * this.pool.totalPages * PAGE_WORDS;
  }

  private get cannotGrow(): boolean {
    return this.pool.memory.sizeBytes === this.pool.memory.maxBytes;
  }
}
