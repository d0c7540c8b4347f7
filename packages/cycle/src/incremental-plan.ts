import { BlockPool, compactHeap, LargeObjectSpace } from '@tricolor/allocators';
import type { MarkingBarrier, ReadBarrier } from '@tricolor/barriers';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type AllocationBuffer,
  type Barriers,
  BasicPlan,
  bufferTable,
  type Cell,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  IntList,
  MARKED,
  MAX_BUFFERED_WORDS,
  MAX_SMALL_WORDS,
  PAGE_WORDS,
  type Placement,
  type Plan,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { Copying } from './copying';
import { Cycle } from './cycle';
import { Headroom } from './headroom';
import { createSpace, type IncrementalSpace, type IncrementalSpaceDeclaration } from './incremental-space';
import { LockedMarking } from './locked-marking';
import { Marking } from './marking';
import type { Pacing } from './pacing';
import { type Stage, SWEEP_SPEED, type Workload } from './stage';

interface Settings {
  space: IncrementalSpaceDeclaration;
  barrier: MarkingBarrier | ReadBarrier;
  pacing: Pacing;
  headroom: number;
}

/** The shares of the free room within which the trace, and then the sweep, are planned to end. */
const TRACE_RUNWAY = 0.9;
const SWEEP_RUNWAY = 1 / 8;
/** Slices by the clock cannot be hurried, and allocation sweeps what it needs, so there the sweep gets longer. */
const TIMED_SWEEP_RUNWAY = 1 / 2;

/** A failed allocation sweeps at most this much. The pause that ends a trace sweeps this much of the large objects. */
const MOST_SWEPT_WORDS = 2 ** 21;
const FIRST_SWEPT_WORDS = 2 ** 18;

/**
 * The plan of `incrementalCollector` (handbook chapter 16, 17.1, 17.2).
 *
 *   idle --headroom is reached--> mark, or copy --> sweep --> idle
 */
export class IncrementalPlan extends BasicPlan {
  readonly barriers: Barriers;
  readonly resolve: Plan['resolve'];
  readonly compactHeap: Plan['compactHeap'];
  readonly marking: Marking;
  /** Only for a space that moves objects. */
  readonly copying: Copying | undefined;
  private readonly cycle: Cycle;
  private readonly headroom: Headroom;
  private readonly space: IncrementalSpace;
  private readonly large: LargeObjectSpace;
  private readonly buffers: AllocationBuffer[];
  private readonly largeWordsAtStart: Cell;
  private readonly markedLargeWords: Cell;

  constructor(
    host: Host,
    private readonly crew: HelperCrew,
    { space: declaration, barrier, pacing, headroom }: Settings,
  ) {
    const { memory } = host;
    const pages = new BlockPool(memory);
    const space = createSpace(declaration, pages, crew);
    const large = new LargeObjectSpace(pages);
    super(host, { pages, main: space, fixed: large, helpers: crew });
    memory.declare({ space: declaration.name });
    this.space = space;
    this.large = large;
    this.buffers = bufferTable((sizeWords) => space.bufferFor?.(sizeWords));
    this.largeWordsAtStart = memory.cell();
    this.markedLargeWords = memory.cell();
    const marking = new Marking({
      host,
      crew,
      ownerTable: pages.ownerTable,
      policies: [
        space.sharedPolicy,
        new LockedMarking(large.owner, large.sharedPolicy, crew, this.markedLargeWords),
      ],
      moves: declaration.moves,
      barrier: declaration.moves ? undefined : (barrier as MarkingBarrier),
    });
    const copying = declaration.moves ? new Copying(host, marking, space, barrier as ReadBarrier) : undefined;
    this.marking = marking;
    this.copying = copying;
    this.barriers = (copying ?? marking).barriers;
    this.resolve = copying && ((obj): Ref => copying.resolve(obj));
    if (declaration.moves && declaration.isPackable) this.compactHeap = (): void => compactHeap(this, pages);
    this.addChannels(marking, ...(copying ? [copying] : []));
    // Small objects that are copied can fill half of what the large ones leave.
    const capacityWords = (): number =>
      copying ? (pages.totalPages * PAGE_WORDS + large.usedWords()) / 2 : pages.totalPages * PAGE_WORDS;
    this.headroom = new Headroom(
      memory,
      headroom,
      capacityWords,
      () => this.takenWords,
      () => marking.leastRoomWords,
    );
    const trace = (copying ?? marking).stage(
      () => this.prepare(),
      () => this.release(),
    );
    this.cycle = new Cycle(this, {
      host,
      crew,
      pacing,
      stages: [trace, this.sweepStage(pacing.clock ? TIMED_SWEEP_RUNWAY : SWEEP_RUNWAY)],
      trigger: this.headroom,
    });
    this.addParts(marking, copying, this.headroom, this.cycle);
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.marking.markedWords);
  }

  /** What the program takes from the room is the object, and whatever the inline buffer has gained with it. */
  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const buffer = this.buffers[Math.min(sizeWords, MAX_BUFFERED_WORDS) >> 1];
    const unusedWords = buffer.limit - buffer.cursor;
    const obj = this.place(header, sizeWords, placement) || this.sweepFor(header, sizeWords, placement);
    this.headroom.hasFailed = obj === NULL;
    if (obj !== NULL) this.cycle.noteAllocation(sizeWords + buffer.limit - buffer.cursor - unusedWords);
    return obj;
  }

  collect(request: CollectionRequest): CollectionKind {
    return this.cycle.collect(request);
  }

  /** The lost thread's grey objects are marked, so all marked objects are scanned again. */
  recover(): void {
    const { marking } = this;
    if (!marking.isMarking) return;
    if (this.copying)
      this.host.fail('a thread was terminated during a copying cycle, and its copies are lost.');
    this.forEachObject((obj) => marking.isWhite(obj) || marking.revert(obj));
    marking.shadeRoots();
  }

  /** Under a read barrier the visitor's loads make copies, so the objects are listed first. */
  override forEachObject(visit: (obj: Ref) => void): void {
    const listed = new IntList<Ref>();
    super.forEachObject(this.copying ? (obj): void => listed.push(obj) : visit);
    for (let i = 0; i < listed.length; i++) visit(listed.at(i));
  }

  override verify(): void {
    if (this.copying === undefined || !this.marking.isMarking) super.verify();
    else {
      this.pages.verify();
      this.copying.verifyRoots();
    }
  }

  protected override beforeWalk(): void {
    if (this.cycle.stage === 'sweep') this.cycle.finish();
  }

  private get takenWords(): number {
    return (this.space.takenWords ?? this.space.usedWords()) + this.large.usedWords();
  }

  private place(header: number, sizeWords: number, placement: Placement): Ref {
    if (placement !== 'fixed' && sizeWords <= MAX_SMALL_WORDS)
      return this.allocateIn(this.space, header, sizeWords);
    this.crew.lock();
    const obj = this.allocateIn(this.large, this.marking.isMarking ? header | MARKED : header, sizeWords);
    this.crew.unlock();
    return obj;
  }

  /** Sweeps for a while, as long as an allocation fails, which counts as a pause. */
  private sweepFor(header: number, sizeWords: number, placement: Placement): Ref {
    if (this.cycle.stage !== 'sweep') return NULL;
    return this.host.stall(() => {
      for (let words = this.sweep(0), total = 0; words > 0; words = this.sweep(0)) {
        const obj = this.place(header, sizeWords, placement);
        total += words;
        if (obj !== NULL || total > MOST_SWEPT_WORDS) return obj;
      }
      this.cycle.finish();
      return this.place(header, sizeWords, placement);
    });
  }

  private prepare(): Workload {
    this.space.prepare();
    this.largeWordsAtStart.value = this.large.usedWords();
    this.markedLargeWords.value = 0;
    return { words: this.takenWords, runwayWords: TRACE_RUNWAY * this.headroom.freeWords };
  }

  private release(): void {
    const { large, markedLargeWords } = this;
    large.beginSweep(this.largeWordsAtStart.value - markedLargeWords.value);
    this.sweepLarge(FIRST_SWEPT_WORDS);
    this.space.release(this.marking.markedWords - markedLargeWords.value);
    this.cycle.noteCollection();
  }

  private sweepStage(runway: number): Stage {
    const { space, large, crew } = this;
    const isDone = (): boolean => !space.wordsToSweep && large.nextUnswept === 0;
    const help = (report: (words: number) => void): void => {
      for (let words = 1; words > 0 && !crew.isStopping; report(words)) words = space.sweep?.() ?? 0;
    };
    return {
      name: 'sweep',
      speed: SWEEP_SPEED,
      begin: (): Workload | null => {
        const words = (space.wordsToSweep ?? 0) + (large.nextUnswept && this.largeWordsAtStart.value);
        return isDone() ? null : { words, runwayWords: runway * this.headroom.freeWords };
      },
      advance: (words): number => this.sweep(words),
      isDone,
      isUrgent: (): boolean => !space.wordsToSweep,
      help: space.sweepsConcurrently ? help : undefined,
    };
  }

  private sweep(budgetWords: number): number {
    const { space, host } = this;
    let sweptWords = this.sweepLarge(budgetWords);
    if (!space.sweepsConcurrently) host.lock();
    for (let run = 1; run > 0 && sweptWords <= budgetWords; sweptWords += run) {
      run = space.sweep?.() ?? 0;
      host.memory.work += Math.ceil(run / SWEEP_SPEED);
    }
    if (!space.sweepsConcurrently) host.unlock();
    return sweptWords;
  }

  /** Helpers leave this to the mutators. */
  private sweepLarge(budgetWords: number): number {
    const { large, host, crew } = this;
    let words = 0;
    if (large.nextUnswept === 0) return 0;
    host.lock();
    crew.lock();
    while (words <= budgetWords && large.nextUnswept !== 0) words += large.sweepRun();
    crew.unlock();
    host.unlock();
    return words;
  }
}
