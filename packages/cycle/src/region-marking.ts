import {
  type BlockPool,
  type LargeObjectSpace,
  type RegionSpace,
  RunList,
  vacate,
} from '@tricolor/allocators';
import { type Address, type Host, MarkTable, PAGE_SHIFT, PAGE_WORDS } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { LockedMarking } from './locked-marking';
import { Marking } from './marking';
import { type Stage, SWEEP_SPEED, type Workload } from './stage';

/** What the snapshot says of a page that was in use. */
const REGION = 1;
const LARGE = 2;
/** The shares of the available room within which the two stages are planned to end. The rest is for those that follow. */
const MARK_RUNWAY = 1 / 2;
const SCRUB_RUNWAY = 1 / 8;

/**
 * Snapshot-at-the-beginning marking of regions and large objects (handbook 16.5). A table notes the pages that are in
 * use at the start. All else is new, and counts as alive, so objects may be allocated and moved there meanwhile.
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
  private readonly unscrubbed: RunList;
  private unscrubbedWords = 0;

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
    this.unscrubbed = new RunList(pool);
    const policy = this.marks.policyFor(REGION);
    const policies = [policy, new LockedMarking(LARGE, policy, crew)];
    this.marking = new Marking({ host, crew, ownerTable: this.snapshot, policies });
  }

  /** The stages `mark`, at whose end the dead large objects are freed, and `scrub`. */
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
      begin: (): Workload => ({ words: this.unscrubbedWords, runwayWords: SCRUB_RUNWAY * roomWords() }),
      advance: (words): number => this.scrub(words),
      isDone: (): boolean => this.unscrubbedWords === 0,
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

  /** Scrubs about this many words of regions, or all that wait, as a walk of the heap needs. Returns how many it did. */
  scrub(budgetWords = Number.POSITIVE_INFINITY): number {
    let words = 0;
    while (words <= budgetWords && this.unscrubbed.first !== 0) {
      const region = this.unscrubbed.shift();
      words += this.pool.endOf(region) - region;
      this.scrubRegion(region);
    }
    this.unscrubbedWords -= words;
    return words;
  }

  private takeSnapshot(): void {
    const { bytes, endPage } = this.host.memory;
    this.regions.flush();
    bytes.fill(0, this.snapshot, this.snapshot + endPage);
    this.pool.forEachRun((run, end, owner) => {
      const kind = owner === this.large.owner ? LARGE : REGION;
      bytes.fill(kind, this.snapshot + (run >> PAGE_SHIFT), this.snapshot + (end >> PAGE_SHIFT));
    });
  }

  private release(): void {
    this.totals.markings++;
    this.pool.forEachRunOf(this.regions.owner, (region, end) => {
      if (!this.isInSnapshot(region)) return;
      this.unscrubbed.push(region);
      this.unscrubbedWords += end - region;
    });
    this.large.releaseUnless((obj) => {
      const isAlive = this.marks.has(obj) || !this.isInSnapshot(obj);
      this.marks.unmark(obj);
      return isAlive;
    });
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
