import type { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { Marking, type Stage, SWEEP_SPEED, type Workload } from '@tricolor/cycle';
import { type Cell, type Host, PAGE_WORDS } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import type { ImmixSpace } from './immix-space';
import { WhiteSet } from './white-set';

/** A snapshot-at-the-beginning marking of the old objects of a sticky Immix space, and its sweep. Minor collections go on meanwhile. */
export class SnapshotTrace {
  readonly marking: Marking;
  readonly whites: WhiteSet;
  private readonly sweepCursor: Cell;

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
    this.sweepCursor = host.memory.cell();
  }

  /** It may begin and end only when no object is young. At its end the dead large objects are freed, and `onEnd` runs. */
  markStage(workload: () => Workload, onEnd: () => void): Stage {
    const { whites, large } = this;
    const prepare = (): Workload => {
      whites.reset(this.space.marks.base);
      large.forEachObject((obj) => whites.add(obj));
      return workload();
    };
    const stage = this.marking.stage(prepare, () => {
      large.releaseUnless((obj) => !whites.claim(this.host.memory.words, obj));
      onEnd();
    });
    // A helper may be in mid-trace, so that has to be finished. With nothing white, it ends at once.
    const abandon = (): void => {
      whites.reset();
      stage.abandon?.();
    };
    return { ...stage, abandon };
  }

  /** Frees the objects that are still white, block by block. */
  sweepStage(runwayWords: () => number): Stage {
    return {
      name: 'sweep',
      speed: SWEEP_SPEED,
      begin: (): Workload => {
        this.sweepCursor.value = this.host.memory.firstPage * PAGE_WORDS;
        return { words: this.pool.pagesOf(this.space.owner) * PAGE_WORDS, runwayWords: runwayWords() };
      },
      advance: (words): number => this.sweep(words),
      isDone: (): boolean => this.isSwept,
    };
  }

  private get isSwept(): boolean {
    return this.sweepCursor.value >= this.host.memory.endPage * PAGE_WORDS;
  }

  private sweep(budgetWords: number): number {
    const { host, pool, sweepCursor } = this;
    let words = 0;
    host.lock();
    while (words <= budgetWords && !this.isSwept) {
      const run = pool.runOf(sweepCursor.value);
      sweepCursor.value = run === 0 ? sweepCursor.value + PAGE_WORDS : pool.endOf(run);
      if (run === 0 || pool.ownerOf(run) !== this.space.owner) continue;
      this.space.freeAll(run, this.whites.base);
      words += pool.endOf(run) - run;
    }
    host.unlock();
    return words;
  }
}
