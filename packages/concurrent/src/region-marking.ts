import { type BlockPool, type LargeObjectSpace, RunList, vacate } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, type Host, MARKED, PAGE_SHIFT, parseObjects } from '@tricolor/heap/collector';
import { BackgroundMarking, type HelperCrew, type Schedule, SharedTrace } from '@tricolor/threads/collector';
import { MarkTable, SharedMarking } from '@tricolor/tracing';
import { LockedMarking } from './locked-marking';
import type { RegionSpace } from './region-space';

/** What the snapshot says of a page that was in use. */
const REGION = 1;
const LARGE = 2;
/** Scrubbing a word takes about so small a share of the time to mark one. */
export const SCRUB_DISCOUNT = 8;

/**
 * Snapshot-at-the-beginning marking of regions and large objects (handbook 16.5). A table notes the pages that are in
 * use at the start. All else is new, and counts as alive, so objects may be allocated and moved there meanwhile.
 * Afterwards each region of the snapshot is scrubbed: its dead objects become fillers, or it is freed.
 *
 * Happens-before: the table is written in a pause, from which a marker gets its first work through the helpers' lock.
 * It reads nothing of an object on any other page.
 */
export class RegionMarking {
  readonly background: BackgroundMarking;
  isMarking = false;
  private readonly snapshot: number;
  private readonly marks: MarkTable;
  private readonly unscrubbed: RunList;

  constructor(
    private readonly host: Host,
    private readonly pool: BlockPool,
    private readonly regions: RegionSpace,
    private readonly large: LargeObjectSpace,
    private readonly crew: HelperCrew,
    private readonly schedule: Schedule,
  ) {
    const { memory } = host;
    this.snapshot = memory.reserveBytes(memory.maxPages);
    this.marks = new MarkTable(memory);
    this.unscrubbed = new RunList(pool);
    const policy = new SharedMarking(REGION, this.marks);
    this.background = new BackgroundMarking(
      host,
      crew,
      new SharedTrace(memory, this.snapshot, [policy, new LockedMarking(LARGE, policy, crew)], crew),
      schedule,
      policy,
    );
  }

  get isScrubbed(): boolean {
    return this.unscrubbed.first === 0;
  }

  /** In a pause, when the last marking has been scrubbed and every object is in a region or large. */
  begin(): void {
    const { bytes, endPage } = this.host.memory;
    this.regions.flush();
    bytes.fill(0, this.snapshot, this.snapshot + endPage);
    this.pool.forEachRun((run, end, owner) => {
      const kind = owner === this.large.owner ? LARGE : REGION;
      bytes.fill(kind, this.snapshot + (run >> PAGE_SHIFT), this.snapshot + (end >> PAGE_SHIFT));
    });
    this.isMarking = true;
    this.host.phase('roots', () => this.background.shadeRoots());
  }

  /** The deletion barrier, and the barrier on weak reads. */
  shade(obj: Ref): Ref {
    return this.isMarking ? this.background.trace.keep(obj) : obj;
  }

  /** A small fixed object may be born on a page of the snapshot. Call this before it can be stored anywhere. */
  noteFixed(obj: Address, sizeWords: number): void {
    if (!this.isMarking || !this.isInSnapshot(obj)) return;
    this.crew.lock();
    this.marks.mark(obj, sizeWords);
    this.crew.unlock();
  }

  /** In a pause, once marking has finished. It frees the dead large objects, and returns the words of regions to scrub. */
  end(): number {
    const { pool, marks, large } = this;
    const { words } = this.host.memory;
    this.host.phase('references', () => this.host.references.process(this.background.trace));
    this.background.report();
    this.isMarking = false;
    let regionWords = 0;
    pool.forEachRun((run, end, owner) => {
      if (owner === this.regions.owner && this.isInSnapshot(run)) {
        this.unscrubbed.push(run);
        regionWords += end - run;
      }
      if (owner !== large.owner) return;
      parseObjects(words, run, end, (obj) => {
        if (marks.has(obj) || !this.isInSnapshot(obj)) words[obj] |= MARKED;
        marks.unmark(obj);
      });
    });
    large.release();
    return regionWords;
  }

  /** Scrubs regions for about so many words of work, and at least one. Tells if all are done. */
  scrub(budgetWords: number): boolean {
    for (let words = 0; words <= budgetWords && !this.isScrubbed; ) {
      const region = this.unscrubbed.shift();
      const work = (this.pool.endOf(region) - region) / SCRUB_DISCOUNT;
      this.scrubRegion(region);
      this.schedule.noteWork(work);
      words += work;
    }
    return this.isScrubbed;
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
