import { BlockPool, compactHeap, LargeObjectSpace, RegionSpace } from '@tricolor/allocators';
import { verifyRemembered } from '@tricolor/barriers';
import {
  Candidates,
  type Choice,
  Cycle,
  type Pacing,
  PauseModel,
  RegionMarking,
  type Stage,
  YoungGeneration,
} from '@tricolor/cycle';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Barriers,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  MAX_SMALL_WORDS,
  OLD,
  PAGE_WORDS,
  type Placement,
  type Space,
  SpacePlan,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { CollectionSet } from './collection-set';
import { DirtySlots } from './dirty-slots';
import { OldRegions } from './old-regions';

const RESERVE = 0.05;
const MAX_REGION_PAGES = 256;
/** Marking starts when this share of the room that the last cycle left is still available, or more if the roots and weak tables need it. */
const HEADROOM = { usual: 1 / 2, most: 0.9 };
/** A region is worth evacuating if at most this share of it is alive. */
const MOST_ALIVE = 0.85;
/** Mixed collections follow a marking only if they would free one of these shares of the heap and of its free room. */
const LEAST_GAIN = { ofHeap: 0.05, ofRoom: 0.25 };
/** When allocation has failed with less than this share of the heap available, a young collection is not enough. */
const SHORT = 1 / 64;
/** Eden's share of a mixed pause's time. The old regions get the rest. */
const EDEN_IN_MIXED = 0.4;
/** While the old generation is being worked on, or is allocated in, at least this many pauses come before the room ends. */
const PAUSES_IN_ROOM = 6;
/** The share of the free pages that an evacuation is planned to fill. */
const FILLED = 0.8;
/** Following a dirty slot costs about as much as copying this many words. */
const SLOT_WORDS = 6;

/**
 * Garbage-First. Young collections go on through all stages of the cycle. In the last, they are mixed.
 *
 *   young only --headroom is reached--> mark --> scrub --> scan --some regions are sparse--> evacuate --> young only
 */
export class G1Plan extends SpacePlan {
  readonly barriers: Barriers;
  private readonly pool: BlockPool;
  private readonly old: RegionSpace;
  private readonly set: CollectionSet;
  private readonly newHumongous: LargeObjectSpace;
  private readonly regions: OldRegions;
  private readonly candidates: Candidates;
  private readonly young: YoungGeneration;
  private readonly dirty: DirtySlots;
  private readonly snapshot: RegionMarking;
  private readonly cycle: Cycle;
  private readonly model: PauseModel;
  private choose = (): Choice | null => this.chooseSparse(false);
  /** Set in a pause that finishes a cycle, whatever the goal. */
  private isAtOnce = false;
  /** The pages that were not available after the last cycle, and those that were after the last full collection. */
  private takenAfterCycle = 0;
  private pagesAfterFull = Number.POSITIVE_INFINITY;
  /** The words that have been allocated as old since the last pause. */
  private tenuredWords = 0;
  /** The work on old regions that the cycle has yet to hear of. */
  private mixedWords = 0;
  private mixedCollections = 0;

  constructor(host: Host, crew: HelperCrew, pauseGoalMs: number, pacing: Pacing) {
    const pages = new BlockPool(host.memory);
    const old = new RegionSpace(pages, RESERVE, MAX_REGION_PAGES);
    const set = new CollectionSet(pages, old);
    const humongous = new LargeObjectSpace(pages);
    const newHumongous = new LargeObjectSpace(pages, humongous);
    super(host, {
      pages,
      main: set,
      fixed: humongous,
      others: [newHumongous],
      untraced: [old],
      helpers: crew,
      serial: true,
    });
    this.pool = pages;
    this.old = old;
    this.set = set;
    this.newHumongous = newHumongous;
    this.snapshot = new RegionMarking(host, crew, pages, old, humongous);
    const { marking } = this.snapshot;
    this.regions = new OldRegions(pages, old, humongous);
    this.candidates = new Candidates(host, pages, this.regions);
    this.young = new YoungGeneration(host, this.candidates);
    this.dirty = new DirtySlots(pages, marking, this.young, old.owner, humongous.owner);
    const minor = { isDue: (): boolean => this.isPauseDue, collect: (): void => this.collectYoung() };
    this.cycle = new Cycle(this, { host, crew, pacing, stages: this.stages(), minor });
    this.model = new PauseModel(pauseGoalMs);
    this.addParts(this.dirty, this.young, this.candidates, this.snapshot, marking, this.cycle, this.model);
    this.barriers = { ...marking.barriers, write: this.dirty };
    this.sizeEden();
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.snapshot.marking.markedWords);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const before = this.pool.freePages;
    const isYoung = placement === 'normal' && !this.young.refuses(header, sizeWords, this.model.budgetWords);
    const obj = isYoung
      ? this.allocateYoung(header, sizeWords)
      : this.allocateOld(header, sizeWords, placement);
    // Young objects use up the room only as far as they survive.
    const survival = isYoung ? Math.min(1, this.model.youngRate) : 1;
    this.cycle.noteAllocation((before - this.pool.freePages) * PAGE_WORDS * survival);
    return obj;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { pool, cycle } = this;
    let isFull = request !== 'partial';
    this.evacuate();
    const hasFinished = !isFull && this.isShort && cycle.stage !== undefined;
    if (hasFinished) this.finishCycle();
    // If the last full collection left no more room than this, another would not help.
    isFull ||= this.isShort && pool.availablePages < this.pagesAfterFull / 2;
    if (isFull) this.collectAll(request === 'exhaustive');
    this.planNext(!isFull);
    return isFull || hasFinished ? 'full' : 'partial';
  }

  compactHeap(): void {
    compactHeap(this, this.pool);
    this.takenAfterCycle = this.pool.totalPages - this.pool.availablePages;
  }

  override findObject(address: number): Ref {
    const obj = super.findObject(address);
    return obj !== NULL && this.snapshot.isDead(obj) ? NULL : obj;
  }

  override verify(): void {
    const { dirty, young } = this;
    const { words } = this.host.memory;
    super.verify();
    verifyRemembered(this, {
      covers: (_obj, slot) => dirty.has(slot) || young.isRetained(words[slot] as Ref),
    });
    this.candidates.verify(this, (slot) => dirty.has(slot));
  }

  override counters(): Record<string, number> {
    const edenBytes = WORD_BYTES * PAGE_WORDS * this.set.eden.pageLimit;
    return { ...super.counters(), mixedCollections: this.mixedCollections, edenBytes };
  }

  protected override beforeWalk(address?: number): void {
    if (address === undefined) this.snapshot.scrub();
  }

  private get isShort(): boolean {
    return this.pool.availablePages < Math.max(4, SHORT * this.pool.totalPages);
  }

  /** A full eden shows as a failed allocation. This is for all else that a pause has to deal with. */
  private get isPauseDue(): boolean {
    const { dirty, tenuredWords } = this;
    if (dirty.isHalfFull || SLOT_WORDS * dirty.length + this.young.pendingWords > this.model.budgetWords / 2)
      return true;
    return (
      tenuredWords > PAGE_WORDS && tenuredWords > (this.pool.availablePages * PAGE_WORDS) / PAUSES_IN_ROOM
    );
  }

  private allocateYoung(header: number, sizeWords: number): Ref {
    const isLarge = sizeWords > MAX_SMALL_WORDS;
    const young: Space = isLarge ? this.newHumongous : this.set;
    const isFull = isLarge && young.usedWords() > this.set.eden.pageLimit * PAGE_WORDS;
    const obj = isFull ? NULL : this.allocateIn(young, header, sizeWords);
    // With no room for eden and its reserve, the last pages go to old regions.
    return obj !== NULL || isLarge || this.set.usedWords() > 0
      ? obj
      : this.allocateOld(header, sizeWords, 'old');
  }

  private allocateOld(header: number, sizeWords: number, placement: Placement): Ref {
    const stays = placement === 'fixed' || sizeWords > MAX_SMALL_WORDS;
    const obj = this.allocateIn(stays ? this.fixed : this.old, header | OLD, sizeWords);
    if (obj === NULL) return NULL;
    if (stays) this.snapshot.noteFixed(obj, sizeWords);
    this.tenuredWords += sizeWords;
    return obj;
  }

  private collectYoung(): void {
    this.evacuate();
    this.planNext(true);
  }

  /** A young collection, or while candidates wait a mixed one. */
  private evacuate(): void {
    const { candidates, set, model, tracer, dirty, pool, young, isAtOnce } = this;
    const startMs = performance.now();
    const edenWords = set.usedWords() + this.newHumongous.usedWords();
    const otherWork = SLOT_WORDS * dirty.length + young.pendingWords;
    let [oldWork, oldWords] = [0, 0];
    if (this.cycle.stage === 'evacuate') {
      const budgetWords = isAtOnce
        ? Number.POSITIVE_INFINITY
        : model.budgetWords - model.youngRate * edenWords - otherWork;
      oldWork = candidates.take(
        budgetWords,
        FILLED * pool.freePages * PAGE_WORDS - set.usedWords(),
        (region) => {
          oldWords += pool.tagOf(region);
          set.add(region);
        },
      );
      this.mixedWords += oldWork;
      this.mixedCollections += Math.sign(oldWords);
    }
    const observer = candidates.isEmpty ? undefined : candidates;
    const scanDirty = (): void => {
      if (observer !== undefined) tracer.condemn(this.regions.candidateOwner, this.regions);
      dirty.drain((obj, start, end) => {
        if (pool.ownerOf(obj) !== set.fromOwner) tracer.scanSlots(obj, start, end);
      });
    };
    const roots = young.rootsFor(tracer, young.takeRetained());
    this.collectSpaces(
      [set, this.newHumongous],
      { youngOnly: !candidates.movesWatched, observer },
      scanDirty,
      tracer,
      roots,
    );
    this.tenuredWords = 0;
    const edenWork = Math.max(0, set.survivingWords - oldWords);
    if (!isAtOnce)
      model.notePause(performance.now() - startMs, edenWork + oldWork + otherWork, edenWords, edenWork);
  }

  private planNext(mayStart: boolean): void {
    const { pool, cycle } = this;
    const wholePages = pool.totalPages - this.takenAfterCycle;
    const neededShare = this.snapshot.marking.leastRoomWords / PAGE_WORDS / wholePages;
    const isLow =
      pool.availablePages < Math.max(HEADROOM.usual, Math.min(neededShare, HEADROOM.most)) * wholePages;
    if (cycle.stage === 'evacuate') cycle.tryToEnd();
    else if (mayStart && cycle.stage === undefined && isLow) cycle.start();
    this.sizeEden();
  }

  private sizeEden(): void {
    const { model, pool } = this;
    const { stage } = this.cycle;
    const words = (model.budgetWords * (stage === 'evacuate' ? EDEN_IN_MIXED : 1)) / model.youngRate;
    const most = stage === undefined ? pool.totalPages : pool.availablePages / PAUSES_IN_ROOM;
    this.set.eden.pageLimit = Math.max(2, Math.min(words / PAGE_WORDS, most) | 0);
  }

  /** Helpers can take no part in the scrub or the scan, and eden stays small until they end, so both are urgent. */
  private stages(): Stage[] {
    const { pool } = this;
    const isUrgent = (): boolean => true;
    const [mark, scrub] = this.snapshot.stages();
    const [scan, evacuate] = this.candidates.stages({
      choose: (): Choice | null => {
        this.old.flush();
        this.mixedWords = 0;
        return this.choose();
      },
      roomWords: (): number => pool.availablePages * PAGE_WORDS,
      evacuate: (): number => this.catchUpOnMixed(),
      end: (): void => {
        this.takenAfterCycle = pool.totalPages - pool.availablePages;
      },
    });
    return [
      mark,
      { ...scrub, isUrgent, end: (): void => this.cycle.noteCollection() },
      { ...scan, isUrgent },
      evacuate,
    ];
  }

  /** The pauses that a full eden has caused count first. Only if there were none does the cycle need one of its own. */
  private catchUpOnMixed(): number {
    if (this.mixedWords === 0 && this.isAtOnce) this.evacuate();
    else if (this.mixedWords === 0) this.cycle.collectMinor();
    const { mixedWords } = this;
    this.mixedWords = 0;
    return mixedWords;
  }

  private chooseSparse(isThorough: boolean): Choice {
    const { totalPages, freePages } = this.pool;
    const leastPages = isThorough
      ? 1
      : Math.min(LEAST_GAIN.ofHeap * totalPages, LEAST_GAIN.ofRoom * freePages);
    return {
      wants: (_region, fullness): boolean => fullness <= MOST_ALIVE,
      leastGainWords: Math.max(1, leastPages) * PAGE_WORDS,
      isAtOnce: this.isAtOnce,
    };
  }

  /** In this pause, in which eden is empty: ends the running cycle. With `from`, starts one first. */
  private finishCycle(choose = this.choose, from?: 'mark'): void {
    const usual = this.choose;
    [this.choose, this.isAtOnce] = [choose, true];
    if (from === undefined) this.cycle.finish();
    else this.cycle.run(from);
    [this.choose, this.isAtOnce] = [usual, false];
  }

  /** A whole cycle in one pause. One that is running has kept what died since it began, so it gets no candidates. */
  private collectAll(exhaustive: boolean): void {
    const { cycle, pool } = this;
    if (cycle.stage === 'scan' || cycle.stage === 'evacuate') cycle.abandon();
    this.finishCycle(() => null);
    this.finishCycle(() => this.chooseSparse(exhaustive), 'mark');
    this.pagesAfterFull = pool.availablePages;
  }
}
