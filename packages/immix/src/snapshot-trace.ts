import type { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { Marking, type Stage, SWEEP_SPEED, type Workload } from '@tricolor/cycle';
import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  type Host,
  PAGE_WORDS,
  parseObjects,
  type TracePolicy,
  type Tracer,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import type { ImmixSpace } from './immix-space';
import { WhiteSet } from './white-set';

/** To step over a free page is this many words of a sweep's work. */
const FREE_PAGE_WORDS = 16;

/**
 * A snapshot-at-the-beginning marking of the old objects of a sticky Immix space, and its sweep. Minor collections go
 * on meanwhile. The sweep frees the dead large objects, and then goes through the heap in order of address. It frees
 * the white objects of each block, and makes all survivors white for the next marking.
 */
export class SnapshotTrace {
  readonly marking: Marking;
  private readonly whites: WhiteSet;
  /** The sweep has yet to come to the pages from here on. It is 0 when no sweep runs. */
  private readonly sweepCursor: Cell;
  /** The survivors of the minor collection that began the marking, which the marking itself never sees. */
  private readonly headStartWords: Cell;
  private readonly shading: Shading;

  constructor(
    private readonly host: Host,
    crew: HelperCrew,
    private readonly pool: BlockPool,
    private readonly space: ImmixSpace,
    private readonly large: LargeObjectSpace,
  ) {
    this.whites = new WhiteSet(host.memory, crew.hasHelpers || host.shared);
    const policies = [space.owner, large.owner].map((owner) => this.whites.policyFor(owner));
    this.marking = new Marking({ host, crew, ownerTable: pool.ownerTable, policies });
    this.shading = new Shading(this.whites, this.marking);
    this.sweepCursor = host.memory.cell();
    this.headStartWords = host.memory.cell();
    space.onSwept = (block, end): void => {
      if (!this.bearsBlack && !this.awaitsSweep(block)) this.whites.copy(space.marks.base, block, end);
    };
  }

  /** What the latest marking found alive. */
  get liveWords(): number {
    return this.marking.markedWords + this.headStartWords.value;
  }

  /**
   * Runs the minor collection in whose pause a marking is to begin. It shades the old objects that the survivors refer
   * to, so the survivors can stay black, and are not traced twice. `collect` passes on its tracer before it traces, and
   * returns the words that have survived.
   */
  withHeadStart(collect: (prepare: (tracer: Tracer) => void) => number): void {
    this.space.onMarked = this.shading;
    this.headStartWords.value = collect((tracer) => tracer.condemn(this.large.owner, this.shading));
    this.space.onMarked = undefined;
  }

  /** Whether an object is known to be dead, and is still there. */
  isDead(obj: Ref): boolean {
    const { pool, large } = this;
    const isUnswept =
      pool.ownerOf(obj) === large.owner ? large.nextUnswept !== 0 : this.awaitsSweep(pool.runOf(obj));
    return this.marking.isDead(obj) || (isUnswept && this.whites.has(obj));
  }

  /** Takes a large or fixed object that has just become old. */
  noteLarge(obj: Ref): void {
    if (!this.bearsBlack && this.large.nextUnswept === 0) this.whites.add(obj);
  }

  /** Takes an object that something other than the sweep is about to free. */
  noteFreed(obj: Ref): void {
    this.whites.remove(obj);
  }

  /** Once a cycle's figures have been read. */
  forgetHeadStart(): void {
    this.headStartWords.value = 0;
  }

  /** After a collection of the whole heap. */
  whitenAll(): void {
    this.forgetHeadStart();
    this.whites.copy(this.space.marks.base, 0, this.host.memory.endPage * PAGE_WORDS);
    this.large.forEachObject((obj) => this.whites.add(obj));
  }

  /** It may begin and end only when no object is young. */
  markStage(workload: () => Workload, onEnd: () => void): Stage {
    const stage = this.marking.stage(workload, () => {
      this.large.beginSweep();
      this.sweepCursor.value = this.host.memory.firstPage * PAGE_WORDS;
      onEnd();
    });
    // A helper may be in mid-trace, so that has to be finished. With nothing white, it ends at once.
    const abandon = (): void => {
      this.whites.clear();
      stage.abandon?.();
    };
    return { ...stage, abandon, endsInMinor: true };
  }

  sweepStage(pace: () => Omit<Workload, 'words'>): Stage {
    const { pool } = this;
    return {
      name: 'sweep',
      speed: SWEEP_SPEED,
      begin: (): Workload => ({
        words: (pool.totalPages - pool.freePages) * PAGE_WORDS,
        ...pace(),
      }),
      advance: (words): number => this.sweep(words),
      isDone: (): boolean => this.sweepCursor.value === 0,
    };
  }

  private get bearsBlack(): boolean {
    return this.marking.isMarking || this.space.onMarked !== undefined;
  }

  private awaitsSweep(block: Address): boolean {
    return this.sweepCursor.value !== 0 && block >= this.sweepCursor.value;
  }

  private sweep(budgetWords: number): number {
    const { host, large, whites } = this;
    const survives = (obj: Ref): boolean => !whites.claim(host.memory.words, obj);
    let words = 0;
    host.lock();
    while (words <= budgetWords && this.sweepCursor.value !== 0)
      words += large.nextUnswept === 0 ? this.sweepPages() : large.sweepRun(survives);
    host.unlock();
    return words;
  }

  /** Sweeps the run at the cursor, and returns the work. One that starts behind the cursor is new, and white already. */
  private sweepPages(): number {
    const { pool, space, whites, sweepCursor } = this;
    const { memory } = this.host;
    const run = pool.runOf(sweepCursor.value);
    const end = run === 0 ? sweepCursor.value + PAGE_WORDS : pool.endOf(run);
    const owner = run === sweepCursor.value ? pool.ownerOf(run) : 0;
    let words = FREE_PAGE_WORDS;
    if (owner === space.owner) {
      space.freeAll(run, whites.base);
      whites.copy(space.marks.base, run, end);
      words = end - run;
    } else if (owner === this.large.owner) {
      parseObjects(memory.words, run, end, (obj) => {
        whites.add(obj);
        words += FREE_PAGE_WORDS;
      });
    }
    memory.work++;
    sweepCursor.value = end < memory.endPage * PAGE_WORDS ? end : 0;
    return words;
  }
}

/** Lets a minor collection shade the old objects that it meets. */
class Shading implements TracePolicy {
  constructor(
    private readonly whites: WhiteSet,
    private readonly marking: Marking,
  ) {}

  trace(obj: Ref): Ref {
    if (this.whites.has(obj)) this.marking.shade(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return obj;
  }
}
