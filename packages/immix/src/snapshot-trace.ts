import type { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { type Cell, type Host, MARKED, PAGE_SHIFT, PAGE_WORDS, parseObjects } from '@tricolor/heap/collector';
import { BackgroundMarking, type HelperCrew, Schedule, SharedTrace } from '@tricolor/threads/collector';
import type { ImmixSpace } from './immix-space';
import { WhiteSet } from './white-set';

const IDLE = 0;
const TRACING = 1;
const SWEEPING = 2;
/** Sweeping a word takes about so small a share of the time to mark one. */
const SWEEP_DISCOUNT = 8;

/** A snapshot-at-the-beginning trace of the old objects of a sticky Immix space, and its lazy sweep. Minor collections go on meanwhile. */
export class SnapshotTrace {
  readonly marking: BackgroundMarking;
  readonly whites: WhiteSet;
  readonly schedule: Schedule;
  private readonly stage: Cell;
  private readonly sweepCursor: Cell;
  private readonly marked: Cell;

  constructor(
    private readonly host: Host,
    private readonly pool: BlockPool,
    private readonly space: ImmixSpace,
    private readonly large: LargeObjectSpace,
    crew: HelperCrew,
    hasHelpers: boolean,
  ) {
    const { memory } = host;
    this.whites = new WhiteSet(memory, hasHelpers || host.shared);
    this.schedule = new Schedule(memory, hasHelpers ? 0.25 : 0);
    const policies = [space.owner, large.owner].map((owner) => this.whites.policyFor(owner));
    this.marking = new BackgroundMarking(
      host,
      crew,
      new SharedTrace(memory, pool.ownerTable, policies, crew),
      this.schedule,
      this.whites,
    );
    this.stage = memory.cell();
    this.sweepCursor = memory.cell();
    this.marked = memory.cell();
  }

  get isIdle(): boolean {
    return this.stage.value === IDLE;
  }

  get isTracing(): boolean {
    return this.stage.value === TRACING;
  }

  /** What the latest trace found alive. */
  get markedWords(): number {
    return this.marked.value;
  }

  /** In a pause, when no object is young. */
  begin(usedWords: number, runwayWords: number): void {
    const { words, endPage } = this.host.memory;
    const { base } = this.space.marks;
    words.copyWithin(this.whites.base, base, base + ((endPage * PAGE_WORDS) >> 6));
    this.forEachLarge((obj) => this.whites.add(obj));
    this.schedule.begin(
      this.markedWords === 0 ? usedWords : Math.min(usedWords, 1.25 * this.markedWords),
      usedWords,
      runwayWords,
    );
    this.stage.value = TRACING;
    this.marking.shadeRoots();
  }

  /** In a pause, when no object is young or grey. It frees the dead large objects. */
  end(runwayWords: number): void {
    const { host, whites, pool } = this;
    host.phase('references', () => host.references.process(this.marking.trace));
    this.marking.report();
    this.marked.value = this.schedule.doneWords;
    this.forEachLarge((obj) => {
      if (!whites.has(obj)) host.memory.words[obj] |= MARKED;
      whites.remove(obj);
    });
    this.large.release();
    const work = (pool.pagesOf(this.space.owner) * PAGE_WORDS) / SWEEP_DISCOUNT;
    this.schedule.begin(work, work, runwayWords);
    this.sweepCursor.value = host.memory.firstPage << PAGE_SHIFT;
    this.stage.value = SWEEPING;
  }

  /** Frees the garbage of some blocks, if a sweep is running. Tells if that has ended it. Call it under the lock. */
  sweep(budgetWords: number): boolean {
    const { pool, sweepCursor } = this;
    if (this.stage.value !== SWEEPING) return false;
    const limit = this.host.memory.endPage << PAGE_SHIFT;
    let work = 0;
    while (work <= budgetWords && sweepCursor.value < limit) {
      const run = pool.runOf(sweepCursor.value);
      sweepCursor.value = run === 0 ? sweepCursor.value + PAGE_WORDS : pool.endOf(run);
      if (run === 0 || pool.ownerOf(run) !== this.space.owner) continue;
      this.space.freeAll(run, this.whites.base);
      work += (pool.endOf(run) - run) / SWEEP_DISCOUNT;
    }
    this.schedule.noteWork(work);
    if (sweepCursor.value >= limit) this.stage.value = IDLE;
    return this.isIdle;
  }

  /** In a pause, ahead of a collection that makes this one needless. A helper may be in mid-trace, so that is finished. */
  abandon(): void {
    const { memory } = this.host;
    if (this.isIdle) return;
    memory.words.fill(0, this.whites.base, this.whites.base + ((memory.endPage * PAGE_WORDS) >> 6));
    // With nothing white, it ends at once.
    if (this.isTracing) this.marking.finish();
    this.stage.value = IDLE;
  }

  private forEachLarge(visit: (obj: number) => void): void {
    this.pool.forEachRunOf(this.large.owner, (run, end) =>
      parseObjects(this.host.memory.words, run, end, visit),
    );
  }
}
