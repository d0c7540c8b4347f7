import { type BlockPool, type LargeObjectSpace, type RegionSpace, vacate } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, type Host, MarkTable, PAGE_SHIFT, PAGE_WORDS } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { LockedMarking } from './locked-marking';
import { Marking } from './marking';
import { type Stage, SWEEP_SPEED, type Workload } from './stage';

/** The shares of the available room within which the two stages are planned to end. The rest is for those that follow. */
const MARK_RUNWAY = 1 / 2;
const SCRUB_RUNWAY = 1 / 8;

/**
 * Snapshot-at-the-beginning marking of regions and large objects (handbook 16.5). A table notes the owners of the pages
 * at the start. All else is new, and counts as alive, so objects may be allocated and moved there meanwhile.
 * Afterwards each region of the snapshot is scrubbed: its dead objects become fillers, or it is freed.
 *
 * Happens-before: the table is written in a pause, from which a marker gets its first work through the helpers' lock.
 * It reads nothing of an object on any other page.
 */
export class RegionMarking {
  readonly marking: Marking;
  readonly totals = { markings: 0 };
  private readonly snapshot: number;
  private readonly marks: MarkTable;
  /** The scrub has yet to look at the pages from the first of these to the second. */
  private cursor: Address = 0;
  private limit: Address = 0;

  /** It serves one mutator. When a marking begins, every object has to be in a region or in `large`. */
  constructor(
    private readonly host: Host,
    private readonly crew: HelperCrew,
    private readonly pool: BlockPool,
    private readonly regions: RegionSpace,
    private readonly large: LargeObjectSpace,
  ) {
    const { memory } = host;
    this.snapshot = memory.reserveBytes(memory.maxPages);
    this.marks = new MarkTable(memory);
    const policy = this.marks.policyFor(regions.owner);
    const policies = [policy, new LockedMarking(large.owner, policy, crew)];
    this.marking = new Marking({ host, crew, ownerTable: this.snapshot, policies });
  }

  /** The stages `mark` and `scrub`. */
  stages(): [mark: Stage, scrub: Stage] {
    const roomWords = (): number => this.pool.availablePages * PAGE_WORDS;
    const prepare = (): Workload => {
      this.takeSnapshot();
      return {
        words: this.regions.usedWords() + this.large.usedWords(),
        runwayWords: MARK_RUNWAY * roomWords(),
      };
    };
    const scrub: Stage = {
      name: 'scrub',
      speed: SWEEP_SPEED,
      begin: (): Workload => ({ words: this.limit - this.cursor, runwayWords: SCRUB_RUNWAY * roomWords() }),
      advance: (words): number => this.scrub(words),
      isDone: (): boolean => this.isScrubbed,
    };
    return [this.marking.stage(prepare, () => this.release()), scrub];
  }

  /** A small fixed object may be born on a page of the snapshot. Call this before it can be stored anywhere. */
  noteFixed(obj: Address, sizeWords: number): void {
    if (!this.marking.isMarking || !this.isInSnapshot(obj)) return;
    this.crew.lock();
    this.marks.mark(obj, sizeWords);
    this.crew.unlock();
  }

  /** Whether an object is known to be dead, and is still there. */
  isDead(obj: Ref): boolean {
    return this.marking.isDead(obj) || (!this.isScrubbed && this.isInSnapshot(obj) && !this.marks.has(obj));
  }

  /** Scrubs about this many words, or all that wait, as a walk of the heap needs. Returns how many it did. */
  scrub(budgetWords = Number.POSITIVE_INFINITY): number {
    const { pool, large } = this;
    let words = 0;
    while (words <= budgetWords && !this.isScrubbed) {
      const run = large.nextUnswept || this.cursor;
      const isWaiting = this.isInSnapshot(run);
      const end = isWaiting || run === large.nextUnswept ? pool.endOf(run) : run + PAGE_WORDS;
      if (run === large.nextUnswept) words += large.sweepRun((obj) => this.survives(obj));
      else {
        if (isWaiting) this.scrubRegion(run);
        words += isWaiting ? end - run : SWEEP_SPEED;
        this.cursor = end;
      }
      if (isWaiting)
        this.host.memory.bytes.fill(
          0,
          this.snapshot + (run >> PAGE_SHIFT),
          this.snapshot + (end >> PAGE_SHIFT),
        );
    }
    this.host.memory.work += Math.ceil(words / SWEEP_SPEED);
    return words;
  }

  private get isScrubbed(): boolean {
    return this.cursor >= this.limit;
  }

  /** One byte for each page is copied, which is the only work of a pause that grows with the heap. */
  private takeSnapshot(): void {
    const { memory } = this.host;
    const [to, from, words] = [this.snapshot >> 2, this.pool.ownerTable >> 2, (memory.endPage + 3) >> 2];
    this.regions.flush();
    memory.words.copyWithin(to, from, from + words);
    memory.work += words >> 3;
  }

  private release(): void {
    const { firstPage, endPage } = this.host.memory;
    this.totals.markings++;
    this.cursor = firstPage * PAGE_WORDS;
    this.limit = endPage * PAGE_WORDS;
    this.large.beginSweep();
  }

  private survives(obj: Ref): boolean {
    const isAlive = this.marks.has(obj) || !this.isInSnapshot(obj);
    this.marks.unmark(obj);
    return isAlive;
  }

  private isInSnapshot(address: Address): boolean {
    return this.host.memory.bytes[this.snapshot + (address >> PAGE_SHIFT)] !== 0;
  }

  private scrubRegion(region: Address): void {
    const { pool, marks } = this;
    const { memory } = this.host;
    const end = pool.endOf(region);
    const liveWords = marks.countWords(region, end);
    const deadWords = pool.tagOf(region) - liveWords;
    this.regions.count(-deadWords);
    if (liveWords === 0) {
      pool.release(region);
      return;
    }
    for (let gap = deadWords === 0 ? end : region; gap < end; ) {
      const live = marks.next(gap, end);
      vacate(memory, gap, live);
      gap = live === end ? end : live + marks.sizeOf(live);
    }
    pool.setTag(region, liveWords);
    marks.clear(region, end);
  }
}
