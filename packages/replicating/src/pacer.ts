import type { BlockPool } from '@tricolor/allocators';
import { type Cell, PAGE_WORDS } from '@tricolor/heap/collector';

/** The steps that replicating takes for each live word, with some to spare. */
const STEPS_PER_WORD = 3;
/** With a helper, the mutators owe nothing until they have used this share of a cycle's room. */
const GRACE = 0.5;

/** Says when a cycle is due, and how much work allocation owes it. Its unit is the page, which is cheap to count. */
export class Pacer {
  /** What the latest flip left: the room, and the pages that survived. */
  private readonly roomAfterFlip: Cell;
  private readonly livePages: Cell;
  private readonly roomAtStart: Cell;
  /** The room when this thread last paid. */
  private paidAt = 0;

  constructor(
    private readonly pool: BlockPool,
    private readonly headroom: number,
  ) {
    this.roomAfterFlip = pool.memory.cell();
    this.livePages = pool.memory.cell();
    this.roomAtStart = pool.memory.cell();
  }

  /** The pages that can still be filled. Each needs another in reserve. */
  private get room(): number {
    return this.pool.availablePages >> 1;
  }

  isDue(eagerness: number): boolean {
    const { room, headroom } = this;
    const whole = this.roomAfterFlip.value || this.pool.totalPages >> 1;
    // In a heap that is nearly full, back-to-back cycles would gain nothing.
    return headroom === 1 || (room < whole - 1 && room < Math.min(headroom * eagerness, 0.9) * whole);
  }

  noteStart(): void {
    this.roomAtStart.value = this.paidAt = this.room;
  }

  noteFlip(livePages: number): void {
    this.roomAfterFlip.value = Math.max(1, this.room);
    this.livePages.value = livePages;
  }

  /** The steps that are owed for what was allocated since `pay`. `usedPages` bounds what is alive. */
  owedSteps(usedPages: number, hasHelper: boolean): number {
    const { room } = this;
    const runway = Math.max(1, this.roomAtStart.value * (hasHelper ? 1 - GRACE : 1));
    if (room > runway || room > this.paidAt) this.paidAt = room;
    // Once half of the runway has gone, the last cycle was no guide.
    const expectedPages = room < runway / 2 ? usedPages : this.livePages.value || usedPages;
    return Math.ceil((this.paidAt - room) * PAGE_WORDS * STEPS_PER_WORD * (1 + (2 * expectedPages) / runway));
  }

  pay(): void {
    this.paidAt = this.room;
  }
}
