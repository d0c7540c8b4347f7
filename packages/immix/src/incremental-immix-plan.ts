import { BlockPool, compactHeap, LargeObjectSpace } from '@tricolor/allocators';
import { verifyRemembered } from '@tricolor/barriers';
import { Candidates, type Choice, Cycle, type Pacing, type Stage, YoungGeneration } from '@tricolor/cycle';
import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Barriers,
  type Cell,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  MAX_SMALL_WORDS,
  OLD,
  PAGE_WORDS,
  type Placement,
  SpacePlan,
  type Tracer,
  type TrackedRoots,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { CountedImmixSpace } from './counted-immix-space';
import { Crowding } from './crowding';
import { EpochLog } from './epoch-log';
import { type ImmixSettings, ImmixSpace } from './immix-space';
import { LxrCounts } from './lxr-counts';
import { oldBlocksOf } from './old-blocks';
import { SnapshotTrace } from './snapshot-trace';
import { type TriggerSettings, Triggers } from './triggers';

interface Settings extends ImmixSettings, TriggerSettings {
  pacing: Pacing;
  /** Adds reference counts, which makes it LXR. */
  counts: boolean;
}

/** A block that was allocated in costs a minor collection about as much as this many surviving words. */
const BLOCK_WORDS = 128;
/** The share of a large array of numbers that does not count towards the length of an epoch. */
const UNSCANNED = 7 / 8;
/** The share of the room within which each stage is planned to end. */
const RUNWAYS = { mark: 0.6, sweep: 1 / 4 };
/** Old objects are not worth a pause for less work than this. Their copies are planned to fill this share of the free pages. */
const LEAST_EVACUATION_WORDS = 2 ** 14;
const FILLED = 0.8;

/**
 * Sticky Immix in short pauses: the plan of `default`, and with reference counts that of `lxr`.
 *
 * The program runs in epochs. Each ends with a minor collection, a pause that marks only the new objects, which are
 * old from then on. Old garbage is found by a cycle that spans many epochs, and works between their pauses.
 *
 *   idle --the room is low--> mark --> sweep --the heap is fragmented--> scan --> evacuate --> idle
 *
 * One write barrier serves both. At an epoch's first store into a slot of an old object, it logs the slot and the
 * value that it had. The slots lead a minor collection to the new objects. The values keep the snapshot whole, so
 * marking can end only in a minor collection, which shades them. `Triggers` has the measures of all this.
 */
export class IncrementalImmixPlan extends SpacePlan {
  readonly barriers: Barriers;
  private readonly pool: BlockPool;
  private readonly space: ImmixSpace;
  private readonly youngLarge: LargeObjectSpace;
  private readonly young: YoungGeneration;
  private readonly log: EpochLog;
  private readonly triggers: Triggers;
  private readonly crowding: Crowding;
  private readonly snapshot: SnapshotTrace;
  private readonly candidates: Candidates;
  private readonly cycle: Cycle;
  private readonly counts: LxrCounts | undefined;
  private readonly roots: TrackedRoots | undefined;
  /** The words that this epoch has allocated as old. */
  private readonly tenuredWords: Cell;
  /** Those of its young large arrays of numbers, which cost a pause next to nothing, and so count for less. */
  private readonly unscannedWords: Cell;
  /** The work that the next minor collection may spend on old blocks, and afterwards what it did. */
  private evacuationWords = 0;
  private readonly totals = { epochs: 0, traces: 0, defragmentedBlocks: 0 };

  constructor(host: Host, crew: HelperCrew, settings: Settings) {
    const { memory } = host;
    const pages = new BlockPool(memory);
    const counted = settings.counts ? new CountedImmixSpace(pages, settings) : undefined;
    const main = counted ?? new ImmixSpace(pages, settings, true);
    const fixed = new LargeObjectSpace(pages);
    const youngLarge = new LargeObjectSpace(pages, fixed);
    super(host, { pages, main, fixed, others: [youngLarge], helpers: crew, serial: true });
    this.pool = pages;
    this.space = main;
    this.youngLarge = youngLarge;
    this.snapshot = new SnapshotTrace(host, crew, pages, main, fixed);
    const { marking } = this.snapshot;
    this.triggers = new Triggers(pages, main, settings, marking);
    const minds = settings.pauseMs !== undefined || settings.pacing.clock ? 'pauses' : 'throughput';
    this.crowding = new Crowding(pages, main, this.triggers, minds);
    this.candidates = new Candidates(host, pages, oldBlocksOf(pages, main, fixed));
    this.young = new YoungGeneration(host, this.candidates);
    this.log = new EpochLog(memory, marking, this.young, settings.survivorWords);
    const counts = counted && new LxrCounts(this, counted, this.log.slots, this.snapshot);
    this.counts = counts;
    this.log.onUnlogged = counts && ((value): void => counts.noteUncounted(value));
    this.roots = crew.isHelper ? undefined : host.roots.track({});
    this.tenuredWords = memory.cell();
    this.unscannedWords = memory.cell();
    this.barriers = { ...marking.barriers, write: this.log };
    this.addChannels(this.log.slots, marking, this.young);
    const minor = {
      isDue: (): boolean => this.isEpochOver,
      isFutile: (): boolean => this.crowding.isMinorFutile,
      collect: (): void => this.endEpoch(),
    };
    this.cycle = new Cycle(this, {
      host,
      crew,
      pacing: settings.pacing,
      stages: this.stages(),
      backlog: counts,
      minor,
    });
    this.addParts(this.log.slots, marking, this.young, this.candidates, this.cycle, counts, {
      totals: this.totals,
    });
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.triggers.liveWords);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    // A crowded heap evacuates no old block, so its reserve may be spent.
    this.pool.collecting = this.crowding.isCrowded;
    const obj = this.place(header, sizeWords, placement);
    this.pool.collecting = false;
    this.crowding.hasFailed = obj === NULL;
    return obj;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { crowding } = this;
    if (request === 'partial' && !crowding.isMinorFutile) {
      this.endEpoch();
      return 'partial';
    }
    // An ambiguous root must find no dead object, and none may be left to sweep afterwards.
    this.beforeWalk();
    this.cycle.abandon();
    this.counts?.suspend(false);
    this.young.takeRetained();
    this.space.mayEvacuate = !crowding.wantsCompaction;
    super.collect(request);
    this.triggers.noteMajor(this.usedWords());
    crowding.noteSweep(true);
    if (crowding.wantsCompaction) this.compactHeap();
    else this.startAfresh();
    return 'full';
  }

  compactHeap(): void {
    compactHeap(this, this.pool);
    this.crowding.noteCompaction();
    // The counts are kept by address, and a trace makes them anew.
    this.space.mayEvacuate = false;
    if (this.counts !== undefined) super.collect('full');
    this.startAfresh();
  }

  override findObject(address: number): Ref {
    const obj = super.findObject(address);
    return obj !== NULL && this.snapshot.isDead(obj) ? NULL : obj;
  }

  /** The full collection that follows needs no log. */
  recover(): void {
    this.log.slots.forgetLost();
  }

  override verify(): void {
    const { words } = this.host.memory;
    super.verify();
    const logged = new Set<number>();
    this.log.slots.forEachRange((start, end) => {
      for (let slot = start; slot < end; slot++) logged.add(slot);
    });
    verifyRemembered(this, {
      covers: (_obj, slot) => logged.has(slot) || this.young.isRetained(words[slot] as Ref),
    });
    this.candidates.verify(this, (slot) => logged.has(slot));
    this.counts?.verify();
  }

  /** Frees all that is known to be dead. */
  protected override beforeWalk(address?: number): void {
    if (address !== undefined) return;
    if (this.counts?.hasWork) this.counts.advance(Number.POSITIVE_INFINITY);
    if (this.cycle.stage === 'sweep') this.cycle.finish('sweep');
  }

  private get isEpochOver(): boolean {
    const takenWords =
      this.space.takenWords +
      this.youngLarge.usedWords() +
      this.tenuredWords.value -
      this.unscannedWords.value;
    return this.triggers.isEpochOver(takenWords, this.otherWords);
  }

  /** The work of the next minor collection, apart from its survivors. */
  private get otherWords(): number {
    return this.log.workWords + BLOCK_WORDS * this.space.blocks.touchedCount + this.young.pendingWords;
  }

  /** After a collection of the whole heap. */
  private startAfresh(): void {
    this.crowding.hasFailed = false;
    this.roots?.forgetChanges();
    this.snapshot.whitenAll();
    this.counts?.restart();
    this.log.slots.clear();
    this.triggers.noteMajor(this.usedWords());
    this.beginEpoch();
  }

  private place(header: number, sizeWords: number, placement: Placement): Ref {
    const { space } = this;
    const isLarge = sizeWords > MAX_SMALL_WORDS;
    if (
      placement === 'fixed' ||
      (isLarge && this.young.refuses(header, sizeWords, this.triggers.budgetWords))
    )
      return this.allocateOld(header, sizeWords);
    const before = space.takenWords;
    const obj = this.allocateIn(isLarge ? this.youngLarge : space, header, sizeWords);
    const takenWords = isLarge ? sizeWords : Math.max(0, space.takenWords - before);
    if (obj === NULL) return NULL;
    this.cycle.noteAllocation(takenWords * this.triggers.plannedSurvival);
    if (isLarge && !this.young.holdsReferences(header)) this.unscannedWords.value += UNSCANNED * sizeWords;
    return obj;
  }

  private allocateOld(header: number, sizeWords: number): Ref {
    const obj = this.allocateIn(this.fixed, header | OLD, sizeWords);
    if (obj === NULL) return NULL;
    this.snapshot.noteLarge(obj);
    this.tenuredWords.value += sizeWords;
    this.cycle.noteAllocation(sizeWords);
    return obj;
  }

  private stages(): Stage[] {
    const { snapshot, triggers, counts } = this;
    const mark = snapshot.markStage(
      () => ({
        words: this.usedWords(),
        ...triggers.paceOf(RUNWAYS.mark),
      }),
      () => {
        this.totals.traces++;
        counts?.endMarking();
      },
    );
    const sweep = snapshot.sweepStage(() => triggers.paceOf(RUNWAYS.sweep));
    const endSweep = (): void => {
      triggers.noteMajor(snapshot.liveWords);
      this.crowding.noteSweep(false);
      snapshot.forgetHeadStart();
      this.cycle.noteCollection();
    };
    const defragment = this.candidates.stages({
      choose: (): Choice | null => {
        const choice = this.host.shared || this.crowding.isCrowded ? null : triggers.chooseBlocks();
        counts?.suspend(choice !== null);
        return choice;
      },
      roomWords: (): number => triggers.defragmentingRoomWords,
      evacuate: (budgetWords): number => this.evacuate(budgetWords),
      end: (): void => {
        counts?.suspend(false);
        triggers.noteMajor(triggers.liveWords);
      },
    });
    const advance = (words: number): number => counts?.forgetDead(words) || sweep.advance(words);
    return [mark, { ...sweep, advance, end: endSweep }, ...defragment];
  }

  private evacuate(budgetWords: number): number {
    this.evacuationWords = Math.max(Math.min(budgetWords, this.triggers.budgetWords), LEAST_EVACUATION_WORDS);
    this.cycle.collectMinor();
    const doneWords = this.evacuationWords;
    this.evacuationWords = 0;
    return doneWords;
  }

  private endEpoch(): void {
    const { cycle, triggers } = this;
    const mayStart = cycle.stage === undefined && !this.crowding.isCrowded;
    // Counting follows each edge itself, and has no time to save.
    const willStart =
      mayStart &&
      this.counts === undefined &&
      triggers.expectsCycle(this.usedWords(), this.youngLarge.usedWords());
    if (willStart) this.snapshot.withHeadStart((prepare) => this.collectYoung(prepare));
    else this.collectYoung();
    if (cycle.stage === 'mark') cycle.tryToEnd();
    else if (willStart || (mayStart && triggers.isCycleDue(this.usedWords()))) cycle.start();
    this.beginEpoch();
  }

  private beginEpoch(): void {
    this.tenuredWords.value = this.unscannedWords.value = 0;
    this.log.weigh(this.usedWords());
    const cycle = this.cycle.stage !== undefined ? 'running' : this.crowding.isCrowded ? 'none' : 'to-come';
    this.triggers.planEpoch(cycle, !this.candidates.isEmpty);
  }

  /** Returns the words that have survived. */
  private collectYoung(prepare?: (tracer: Tracer) => void): number {
    const { tracer, space, pool, candidates, young, snapshot, triggers, otherWords } = this;
    const { slots } = this.log;
    const startMs = performance.now();
    const { newWords, overflowWords } = space;
    const [oldWords, oldLargeWords] = [space.blocks.liveWords, this.fixed.usedWords()];
    const youngLargeWords = this.youngLarge.usedWords();
    const largeWords = youngLargeWords + this.tenuredWords.value;
    const large: Ref[] = [];
    this.youngLarge.forEachObject((obj) => large.push(obj));
    space.youngCopyWords = triggers.youngCopyWords;
    if (this.evacuationWords > 0) {
      this.evacuationWords = candidates.take(
        this.evacuationWords,
        FILLED * pool.freePages * PAGE_WORDS,
        (block) => {
          space.condemn(block);
          this.totals.defragmentedBlocks++;
        },
      );
    }
    const retained = young.takeRetained();
    // Counts, remembered sets and a marking's head start need the edges to old objects too.
    const needsAll =
      this.counts !== undefined || !candidates.isEmpty || this.evacuationWords > 0 || prepare !== undefined;
    const isSettled = (value: number): boolean => !isRef(value) || (!needsAll && space.marks.has(value >> 1));
    const scanLog = (): void => {
      prepare?.(tracer);
      this.log.forEachRangeUnless(isSettled, (start, end) => {
        // The slots of an object that is evacuated are scanned in its copy.
        if (pool.ownerOf(start) === space.candidateOwner) return;
        tracer.scanSlots(NULL, start, end);
        space.drain();
      });
    };
    const options = { youngOnly: true, observer: candidates.isEmpty ? undefined : candidates };
    this.collectSpaces([space, this.youngLarge], options, scanLog, tracer, young.rootsFor(tracer, retained));
    for (const obj of large) if (pool.ownerOf(obj) === this.fixed.owner) snapshot.noteLarge(obj);
    if (snapshot.marking.isMarking) {
      slots.forEachOldTarget((obj) => snapshot.marking.shade(obj));
      // An ambiguous root may have come to point at an object that was dead in the snapshot.
      for (const obj of this.pinnedAtStart) snapshot.marking.shade(obj);
    }
    this.counts?.endEpoch(this.pinnedAtStart, retained);
    slots.clear();
    this.totals.epochs++;
    const survivingWords = Math.max(0, space.blocks.liveWords - oldWords);
    const pauseMs = performance.now() - startMs;
    triggers.noteEpoch({
      newWords,
      survivingWords,
      overflowWords,
      largeWords,
      otherWords: otherWords + this.evacuationWords,
      pauseMs,
    });
    const survivingLargeWords = this.fixed.usedWords() - oldLargeWords;
    triggers.noteLarge(youngLargeWords, survivingLargeWords);
    return survivingWords + survivingLargeWords;
  }
}
