import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { MutationLog, verifyRemembered } from '@tricolor/barriers';
import { Cycle, type Pacing, type Stage } from '@tricolor/cycle';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Barriers,
  type Cell,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  MAX_SMALL_WORDS,
  OLD,
  type Placement,
  SpacePlan,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { CountedImmixSpace } from './counted-immix-space';
import { type ImmixSettings, ImmixSpace } from './immix-space';
import { LxrCounts } from './lxr-counts';
import { SnapshotTrace } from './snapshot-trace';
import { type TriggerSettings, Triggers } from './triggers';

interface Settings extends ImmixSettings, TriggerSettings {
  pacing: Pacing;
  /** Adds reference counts, which makes it LXR. */
  counts: boolean;
}

/** A logged slot costs a minor collection about as much as this many surviving words. */
const SLOT_WORDS = 2;
/** The share of the room within which each stage is planned to end. */
const RUNWAYS = { mark: 0.6, sweep: 1 / 4 };

/**
 * Sticky Immix in short pauses: the plan of `default`, and with reference counts that of `lxr`.
 *
 * The program runs in epochs. Each ends with a minor collection, a pause that marks only the new objects, which are
 * old from then on. Old garbage is found by a cycle that spans many epochs, and works between their pauses.
 *
 *            the room is low                 nothing is grey,               every block
 *            after an epoch                  or the room is gone            is swept
 *     idle ---------+-------------> mark -----------------------> sweep ----------------> idle
 *      ^            | ...and the live data is small, or the heap is fragmented
 *      |            v
 *      +------ the next epoch ends with a major collection in one pause, as `collect()` does in any state
 *
 * One write barrier serves both. At an epoch's first store into a slot of an old object, it logs the slot and the
 * value that it had. The slots lead a minor collection to the new objects. The values keep the snapshot whole, so
 * marking can end only in a minor collection, which shades them. `Triggers` has the measures of all this.
 */
export class IncrementalImmixPlan extends SpacePlan {
  readonly barriers: Barriers;
  private readonly space: ImmixSpace;
  private readonly youngLarge: LargeObjectSpace;
  private readonly log: MutationLog;
  private readonly triggers: Triggers;
  private readonly snapshot: SnapshotTrace;
  private readonly cycle: Cycle;
  private readonly counts: LxrCounts | undefined;
  /** 1 when the next epoch is to end with a major collection. */
  private readonly majorIsDue: Cell;
  /** 1 from the end of a cycle until the end of the epoch, which can measure what the cycle has freed. */
  private readonly cycleHasEnded: Cell;
  private readonly totals = { epochs: 0, traces: 0 };

  constructor(host: Host, crew: HelperCrew, settings: Settings) {
    const { memory } = host;
    const pages = new BlockPool(memory);
    const counted = settings.counts ? new CountedImmixSpace(pages, settings) : undefined;
    const main = counted ?? new ImmixSpace(pages, settings, true);
    const fixed = new LargeObjectSpace(pages);
    const youngLarge = new LargeObjectSpace(pages, fixed);
    super(host, { pages, main, fixed, others: [youngLarge], helpers: crew, serial: true });
    this.space = main;
    this.youngLarge = youngLarge;
    this.triggers = new Triggers(pages, main, settings);
    this.snapshot = new SnapshotTrace(host, crew, pages, main, fixed);
    const { marking } = this.snapshot;
    // In a shared heap only marking reads the logged values. Counting does too, but has one mutator.
    this.log = new MutationLog(memory, () => marking.isMarking);
    this.counts = counted && new LxrCounts(this, counted, this.log, marking);
    this.majorIsDue = memory.cell();
    this.cycleHasEnded = memory.cell();
    this.barriers = { ...marking.barriers, write: this.log };
    this.addChannels(this.log, marking);
    const { pacing } = settings;
    this.cycle = new Cycle(this, { host, crew, pacing, stages: this.stages(), backlog: this.counts });
    this.addParts(this.log, marking, this.cycle, this.counts, { totals: this.totals });
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.triggers.liveWords);
  }

  /** To end an epoch, it asks the heap for a collection. */
  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const { space, youngLarge } = this;
    const before = space.takenWords;
    if (before + youngLarge.usedWords() + SLOT_WORDS * this.log.length > this.epochWords) return NULL;
    const isLarge = sizeWords > MAX_SMALL_WORDS;
    const obj =
      placement === 'fixed'
        ? this.allocateIn(this.fixed, header | OLD, sizeWords)
        : this.allocateIn(isLarge ? youngLarge : space, header, sizeWords);
    const takenWords = isLarge ? sizeWords : Math.max(0, space.takenWords - before);
    this.cycle.noteAllocation(takenWords * this.triggers.plannedSurvival);
    return obj;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { cycle, triggers } = this;
    if (request !== 'partial' || this.majorIsDue.value === 1) return this.collectAll(request);
    this.collectYoung();
    if (cycle.stage === 'mark' && triggers.isOutOfRoom) cycle.finish('mark');
    else if (cycle.stage === 'mark') cycle.tryToEnd();
    // What slices free can be used only after the next pause, so in a tight heap it is freed now.
    if (triggers.roomWords < this.epochWords && this.finishFreeing()) this.space.sweep();
    if (this.cycleHasEnded.value === 1) return this.endMajor(this.snapshot.marking.markedWords);
    if (cycle.stage === undefined && triggers.isMajorDue(this.usedWords())) {
      if (triggers.prefersOnePause(this.usedWords())) this.majorIsDue.value = 1;
      else cycle.start();
    }
    return 'partial';
  }

  /** The full collection that follows needs no log. */
  recover(): void {
    this.log.forgetLost();
  }

  override verify(): void {
    super.verify();
    const logged = new Set<number>();
    this.log.forEachRange((start, end) => {
      for (let slot = start; slot < end; slot++) logged.add(slot);
    });
    verifyRemembered(this, { covers: (_obj, slot) => logged.has(slot) });
    this.counts?.verify();
  }

  protected override beforeWalk(): void {
    this.finishFreeing();
  }

  private get epochWords(): number {
    return this.triggers.epochWords(this.cycle.stage !== undefined);
  }

  private stages(): Stage[] {
    const { snapshot, triggers } = this;
    const mark = snapshot.markStage(
      () => ({ words: this.usedWords(), runwayWords: RUNWAYS.mark * triggers.roomWords }),
      () => {
        this.totals.traces++;
        this.counts?.forgetDead(snapshot.whites);
      },
    );
    const sweep = snapshot.sweepStage(() => RUNWAYS.sweep * triggers.roomWords);
    const end = (): void => {
      this.cycleHasEnded.value = 1;
    };
    return [
      { ...mark, collect: (): CollectionKind => this.collect('partial') },
      { ...sweep, end },
    ];
  }

  private collectYoung(): void {
    const { log, tracer, space } = this;
    const { marking } = this.snapshot;
    const [newWords, oldWords] = [space.newWords, space.usedWords() - space.newWords];
    space.evacuatesYoung = this.triggers.areSurvivorsSparse;
    this.collectSpaces([space, this.youngLarge], { youngOnly: true }, () =>
      log.forEachRange((start, end) => {
        tracer.scanSlots(NULL, start, end);
        space.drain();
      }),
    );
    if (marking.isMarking) {
      log.forEachOldTarget((obj) => marking.shade(obj));
      // An ambiguous root may have come to point at an object that was dead in the snapshot.
      for (const obj of this.host.roots.pinned()) marking.shade(obj);
    }
    this.counts?.endEpoch(this.pinnedAtStart, 'partial');
    log.clear();
    this.totals.epochs++;
    this.triggers.noteEpoch(newWords, space.usedWords() - oldWords);
  }

  private collectAll(request: CollectionRequest): CollectionKind {
    // An ambiguous root must find no dead object, and none may be left to sweep afterwards.
    this.finishFreeing();
    this.cycle.abandon();
    super.collect(request);
    this.counts?.endEpoch(this.pinnedAtStart, 'full');
    this.log.clear();
    return this.endMajor(this.usedWords());
  }

  private endMajor(liveWords: number): CollectionKind {
    this.triggers.noteMajor(liveWords);
    this.majorIsDue.value = this.cycleHasEnded.value = 0;
    return 'full';
  }

  /** Frees all that is known to be dead, and tells if there was any. */
  private finishFreeing(): boolean {
    const { counts, cycle } = this;
    const [hasDecrements, isSweeping] = [counts?.hasWork === true, cycle.stage === 'sweep'];
    if (hasDecrements) counts?.advance(Number.POSITIVE_INFINITY);
    if (isSweeping) cycle.finish();
    return hasDecrements || isSweeping;
  }
}
