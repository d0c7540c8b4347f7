import { BlockPool, LargeObjectSpace, RegionSpace } from '@tricolor/allocators';
import { fieldLogging, type RememberedSet, verifyRemembered } from '@tricolor/barriers';
import { Cycle, type Pacing, RegionMarking, type Stage, type Workload } from '@tricolor/cycle';
import { CorruptHeapError, isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Barriers,
  type CollectionKind,
  type CollectionRequest,
  endSlot,
  firstSlot,
  type Host,
  type IntList,
  MAX_SMALL_WORDS,
  OLD,
  PAGE_WORDS,
  type Placement,
  type Space,
  SpacePlan,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { Candidates, SLOT_WORDS } from './candidates';
import { CollectionSet } from './collection-set';
import { PauseModel } from './pause-model';

const RESERVE = 0.05;
const MAX_REGION_PAGES = 256;
/** Marking starts when this share of the room that the last cycle left is still available. */
const HEADROOM = 1 / 2;
/** The share of the available room within which the scan is planned to end. */
const SCAN_RUNWAY = 1 / 4;
/** The scan covers about two words in the time that marking takes for one. */
const SCAN_SPEED = 2;
/** Mixed collections follow a marking only if they would free one of these shares of the heap and of its free room. */
const LEAST_GAIN = { ofHeap: 0.05, ofRoom: 0.25 };
/** With less than this share of the heap available, pauses no longer keep to the goal. */
const SHORT = 1 / 64;
/** Eden's share of a mixed pause's time. The old regions get the rest. */
const EDEN_IN_MIXED = 0.4;
/** While the old generation is being worked on, at least this many pauses come before the room ends. */
const PAUSES_IN_ROOM = 6;
/** The share of the free pages that an evacuation is planned to fill. */
const FILLED = 0.8;

/**
 * Garbage-First. Young collections go on through all stages of the cycle, which run between them.
 *
 *   young only --headroom is reached--> mark --> scrub --some regions are sparse--> scan --> mixed --> young only
 *
 * Once the cycle has ended, the candidates that it has chosen wait for mixed collections.
 */
export class G1Plan extends SpacePlan {
  readonly barriers: Barriers;
  private readonly pool: BlockPool;
  private readonly old: RegionSpace;
  private readonly set: CollectionSet;
  private readonly newHumongous: LargeObjectSpace;
  private readonly candidates: Candidates;
  /** The old slots that have been given a young object or a candidate's since the last pause. */
  private readonly dirty: RememberedSet;
  private readonly snapshot: RegionMarking;
  private readonly cycle: Cycle;
  private readonly model: PauseModel;
  /** Chooses the candidates. It returns the words that the scan has to read. */
  private choose = (): number => this.chooseSparse();
  private pagesAfterCycle: number | null = null;
  private pagesAfterFull = Number.POSITIVE_INFINITY;
  /** Whether the next full collection also moves the highest regions down, to join the free pages up. */
  private gathers = false;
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
    this.candidates = new Candidates(pages, old, humongous);
    this.dirty = fieldLogging().create({ memory: host.memory, pages, settle: () => {} });
    this.snapshot = new RegionMarking(host, crew, pages, old, humongous);
    this.cycle = new Cycle(this, { host, crew, pacing, stages: this.stages() });
    this.model = new PauseModel(pauseGoalMs);
    this.addParts(this.dirty, this.candidates, this.snapshot, this.snapshot.marking, this.cycle, this.model);
    this.barriers = {
      ...this.snapshot.marking.barriers,
      write: { trap: OLD, write: (obj, slot, value): void => this.write(obj, slot, value) },
    };
    this.sizeEden();
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.snapshot.marking.markedWords);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const before = this.pool.freePages;
    const obj = this.place(header, sizeWords, placement);
    // Young objects use up the room only as far as they survive.
    this.cycle.noteAllocation((before - this.pool.freePages) * PAGE_WORDS * Math.min(1, this.model.edenRate));
    return obj;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { pool } = this;
    this.evacuate(true);
    if (request === 'partial' && this.isShort) this.finishCycle();
    // If the last full collection left no more room than this, another would not help.
    const full = request !== 'partial' || (this.isShort && pool.availablePages < this.pagesAfterFull / 2);
    if (full) this.collectAll(request === 'exhaustive');
    else if (this.isYoungOnly && pool.availablePages < HEADROOM * (this.pagesAfterCycle ?? pool.totalPages))
      this.cycle.start();
    this.sizeEden();
    return full ? 'full' : 'partial';
  }

  override planRetry(sizeWords: number, retries: number): boolean {
    this.gathers = retries === 0 && this.pool.mayGainByGathering(this.old.owner, sizeWords);
    return this.gathers;
  }

  override verify(): void {
    const { pool, candidates } = this;
    const { words } = this.host.memory;
    super.verify();
    verifyRemembered(this, this.dirty);
    if (!this.isMixed) return;
    const listed = candidates.listed();
    this.forEachObject((obj) => {
      if ((words[obj] & OLD) === 0) return;
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
        const isIncoming =
          isRef(words[slot]) &&
          pool.ownerOf(words[slot]) === candidates.owner &&
          pool.runOf(words[slot]) !== pool.runOf(obj);
        if (isIncoming && !listed.has(slot) && !this.dirty.covers(obj, slot))
          throw new CorruptHeapError(
            `The object at ${obj} refers into a region whose remembered set lacks it.`,
          );
      }
    });
  }

  override counters(): Record<string, number> {
    const edenBytes = WORD_BYTES * PAGE_WORDS * this.set.eden.pageLimit;
    return { ...super.counters(), mixedCollections: this.mixedCollections, edenBytes };
  }

  protected override beforeWalk(): void {
    this.snapshot.scrub();
  }

  private get isYoungOnly(): boolean {
    return this.cycle.stage === undefined && this.candidates.isEmpty;
  }

  private get isMixed(): boolean {
    return this.cycle.stage === undefined && !this.candidates.isEmpty;
  }

  private get isShort(): boolean {
    return this.pool.availablePages < Math.max(4, SHORT * this.pool.totalPages);
  }

  private write(obj: Ref, slot: Address, value: Ref): void {
    this.snapshot.marking.write(obj, slot, value);
    if (!isRef(value)) return;
    const owner = this.pool.ownerOf(value);
    if (owner !== this.old.owner && owner !== this.fixed.owner) this.dirty.record(obj, slot);
  }

  private place(header: number, sizeWords: number, placement: Placement): Ref {
    const isLarge = sizeWords > MAX_SMALL_WORDS;
    if (placement === 'normal') {
      const young: Space = isLarge ? this.newHumongous : this.set;
      const isFull = isLarge && young.usedWords() > this.set.eden.pageLimit * PAGE_WORDS;
      const obj = isFull ? NULL : this.allocateIn(young, header, sizeWords);
      // With no room for eden and its reserve, the last pages go to old regions.
      if (obj !== NULL || isLarge || this.set.usedWords() > 0) return obj;
    }
    if (placement !== 'fixed' && !isLarge) return this.allocateIn(this.old, header | OLD, sizeWords);
    const obj = this.allocateIn(this.fixed, header | OLD, sizeWords);
    if (obj !== NULL) this.snapshot.noteFixed(obj, sizeWords);
    return obj;
  }

  /** A young collection, or while candidates wait a mixed one. Tells if it took an old region. */
  private evacuate(withinGoal: boolean): boolean {
    const { candidates, set, model, tracer, dirty, pool } = this;
    const startMs = performance.now();
    const edenWords = set.usedWords() + this.newHumongous.usedWords();
    const sets: IntList[] = [];
    let oldWork = 0;
    const { isMixed } = this;
    if (isMixed) {
      const budgetWords = withinGoal
        ? model.budgetWords - model.edenRate * edenWords
        : Number.POSITIVE_INFINITY;
      oldWork = candidates.take(
        budgetWords,
        FILLED * pool.freePages * PAGE_WORDS - set.usedWords(),
        (region, slots) => {
          set.add(region);
          sets.push(slots);
        },
      );
      this.mixedCollections += Math.sign(sets.length);
    }
    let dirtySlots = 0;
    const observer = candidates.isEmpty ? undefined : candidates;
    this.collectSpaces([set, this.newHumongous], { youngOnly: sets.length === 0, observer }, () => {
      if (observer !== undefined) tracer.condemn(candidates.owner, candidates);
      dirty.drain((obj, start, end) => {
        dirtySlots++;
        if (pool.ownerOf(obj) !== set.fromOwner) tracer.scanSlots(obj, start, end);
      });
      for (const slots of sets)
        candidates.forEachSlot(slots, (slot) => tracer.scanSlots(NULL, slot, slot + 1));
    });
    const work =
      set.survivingWords + SLOT_WORDS * (dirtySlots + sets.reduce((sum, slots) => sum + slots.length / 2, 0));
    if (withinGoal)
      model.notePause(performance.now() - startMs, work, edenWords, Math.max(0, work - oldWork));
    if (isMixed && (candidates.isEmpty || sets.length === 0)) this.endMixed();
    return sets.length > 0;
  }

  private sizeEden(): void {
    const { model, pool } = this;
    const words = (model.budgetWords * (this.isMixed ? EDEN_IN_MIXED : 1)) / model.edenRate;
    const most = this.isYoungOnly ? pool.totalPages : pool.availablePages / PAUSES_IN_ROOM;
    this.set.eden.pageLimit = Math.max(2, Math.min(words / PAGE_WORDS, most) | 0);
  }

  /** Helpers can take no part in the scrub or the scan, and eden stays small until they end, so both are urgent. */
  private stages(): Stage[] {
    const { candidates, pool } = this;
    const [mark, scrub] = this.snapshot.stages();
    const isUrgent = (): boolean => true;
    return [
      mark,
      { ...scrub, isUrgent, end: (): void => this.cycle.noteCollection() },
      {
        name: 'scan',
        speed: SCAN_SPEED,
        begin: (): Workload | null => {
          const words = this.choose();
          if (!candidates.isEmpty)
            return { words, runwayWords: SCAN_RUNWAY * pool.availablePages * PAGE_WORDS };
          this.endMixed();
          return null;
        },
        advance: (words): number => candidates.scan(words),
        isDone: (): boolean => candidates.isReady,
        isUrgent,
      },
    ];
  }

  private chooseSparse(): number {
    const { totalPages, freePages } = this.pool;
    const leastPages = Math.min(LEAST_GAIN.ofHeap * totalPages, LEAST_GAIN.ofRoom * freePages);
    return this.candidates.choose(leastPages * PAGE_WORDS);
  }

  private endMixed(): void {
    this.candidates.drop();
    this.pagesAfterCycle = this.pool.availablePages;
  }

  /** In this pause, in which eden is empty: ends the running cycle and its mixed collections. With `from`, starts one first. */
  private finishCycle(choose = this.choose, from?: 'mark' | 'scan'): void {
    const usual = this.choose;
    this.choose = choose;
    if (from === undefined) this.cycle.finish();
    else this.cycle.run(from);
    this.choose = usual;
    while (this.isMixed && this.evacuate(false));
  }

  /** A whole cycle in one pause. One that is running has kept what died since it began, so it gets no candidates. */
  private collectAll(exhaustive: boolean): void {
    const { candidates, cycle, old, pool } = this;
    if (cycle.stage === 'scan') cycle.abandon();
    this.endMixed();
    this.finishCycle(() => 0);
    this.finishCycle(exhaustive ? (): number => candidates.choose(0) : this.choose, 'mark');
    if (this.gathers) {
      this.gathers = false;
      old.flush();
      this.finishCycle(() => candidates.enlist(pool.strayRunsOf(old.owner)), 'scan');
    }
    this.pagesAfterFull = pool.availablePages;
  }
}
