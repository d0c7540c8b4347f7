import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { fieldLogging, type RememberedSet, verifyRemembered } from '@tricolor/barriers';
import { RegionMarking, RegionSpace, SCRUB_DISCOUNT } from '@tricolor/concurrent';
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
} from '@tricolor/heap/collector';
import { HelperCrew, Schedule } from '@tricolor/threads/collector';
import { Candidates, SLOT_WORDS } from './candidates';
import { CollectionSet } from './collection-set';
import { PauseModel } from './pause-model';

const RESERVE = 0.05;
const MAX_REGION_PAGES = 256;
/** The least work of a slice. */
const SLICE_WORDS = 16_384;
/** Mixed collections follow a marking only if they would free this share of the heap, or of the free room if that is less. */
const LEAST_GAIN = 0.05;
/** With less than this share of the heap available, pauses no longer keep to the goal. */
const SHORT = 1 / 64;

type Stage = 'young only' | 'marking' | 'scrubbing' | 'scanning' | 'mixed';

/**
 * Garbage-First.
 *
 *   young only --> marking --> scrubbing --> scanning --> mixed --> young only
 *
 * Young collections go on through all stages. The three in the middle run between them, on a helper or in slices.
 */
export class G1Plan extends SpacePlan {
  readonly barriers: Barriers;
  private readonly pool: BlockPool;
  private readonly old: RegionSpace;
  private readonly set: CollectionSet;
  private readonly humongous: LargeObjectSpace;
  private readonly newHumongous: LargeObjectSpace;
  private readonly candidates: Candidates;
  /** The old slots that have been given a young object or a candidate's since the last pause. */
  private readonly dirty: RememberedSet;
  private readonly schedule: Schedule;
  private readonly marking: RegionMarking;
  private readonly model: PauseModel;
  private stage: Stage = 'young only';
  private pagesAfterCycle: number | null = null;
  private pagesAfterFull = Number.POSITIVE_INFINITY;
  private markedWords = 0;
  /** Whether the next full collection also moves the highest regions down, to join the free pages up. */
  private gathers = false;
  private readonly totals = { mixedCollections: 0, markings: 0, slices: 0 };

  constructor(host: Host, pauseGoalMs: number, createCrew: ((host: Host) => HelperCrew) | undefined) {
    const pages = new BlockPool(host.memory);
    const crew = createCrew?.(host) ?? new HelperCrew(host);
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
    this.humongous = humongous;
    this.newHumongous = newHumongous;
    this.candidates = new Candidates(pages, old, humongous.owner);
    this.dirty = fieldLogging().create({ memory: host.memory, pages, settle: () => {} });
    this.schedule = new Schedule(host.memory, createCrew ? 0.25 : 0);
    this.marking = new RegionMarking(host, pages, old, humongous, crew, this.schedule);
    this.model = new PauseModel(pauseGoalMs);
    this.barriers = {
      write: { trap: OLD, write: (obj, slot, value): void => this.write(obj, slot, value) },
      readWeak: (value): Ref => this.marking.shade(value),
    };
    crew.onWake = (): void => this.marking.background.help();
    this.sizeEden();
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.markedWords);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const before = this.pool.freePages;
    const obj = this.place(header, sizeWords, placement);
    // Young objects use up the room only as far as they survive.
    this.schedule.noteAllocation(
      (before - this.pool.freePages) * PAGE_WORDS * Math.min(1, this.model.edenRate),
    );
    return obj;
  }

  pace(): void {
    if (this.stage === 'young only' || this.stage === 'mixed') return;
    const { background } = this.marking;
    const words = this.schedule.sliceDue();
    if (words > 0 || this.stage !== 'marking' || background.isNearlyDone)
      this.host.stall(() => this.advance(words || SLICE_WORDS));
    if (this.stage === 'marking') background.handOver();
  }

  safepoint(): void {
    this.pace();
  }

  step(budgetMs: number): boolean {
    const deadline = performance.now() + budgetMs;
    const hasWork = (): boolean => this.stage !== 'young only' && this.stage !== 'mixed';
    if (hasWork()) {
      this.host.stall(() => {
        do this.advance(4 * PAGE_WORDS);
        while (hasWork() && performance.now() < deadline);
      });
    }
    return hasWork();
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { pool } = this;
    this.evacuate(true);
    if (request === 'partial' && this.isShort) this.finishCycle();
    // If the last full collection left no more room than this, another would not help.
    const full = request !== 'partial' || (this.isShort && pool.availablePages < this.pagesAfterFull / 2);
    if (full) this.collectAll(request === 'exhaustive');
    else if (
      this.stage === 'young only' &&
      pool.availablePages < (this.pagesAfterCycle ?? pool.totalPages) / 2
    )
      this.beginMarking();
    this.sizeEden();
    return full ? 'full' : 'partial';
  }

  override planRetry(sizeWords: number, retries: number): boolean {
    this.gathers = retries === 0 && this.pool.mayGainByGathering(this.old.owner, sizeWords);
    return this.gathers;
  }

  override forEachObject(visit: (obj: Ref) => void): void {
    this.marking.scrub(Number.POSITIVE_INFINITY);
    super.forEachObject(visit);
  }

  override findObject(address: number): Ref {
    this.marking.scrub(Number.POSITIVE_INFINITY);
    return super.findObject(address);
  }

  override verify(): void {
    const { pool, candidates } = this;
    const { words } = this.host.memory;
    super.verify();
    verifyRemembered(this, this.dirty);
    if (this.stage !== 'mixed') return;
    const listed = candidates.listed();
    this.forEachObject((obj) => {
      for (
        let slot = firstSlot(words, obj), end = endSlot(words, obj);
        slot < end && (words[obj] & OLD) !== 0;
        slot++
      ) {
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
    const { pauses: evacuations, pausesOverGoal: evacuationsOverGoal } = this.model;
    const own = {
      ...this.totals,
      evacuations,
      evacuationsOverGoal,
      edenBytes: 4 * PAGE_WORDS * this.set.eden.pageLimit,
    };
    return { ...super.counters(), ...this.marking.background.trace.counters(), ...own };
  }

  override externalBytes(): number {
    return super.externalBytes() + this.dirty.externalBytes + this.candidates.byteLength;
  }

  private get isShort(): boolean {
    return this.pool.availablePages < Math.max(4, SHORT * this.pool.totalPages);
  }

  private write(obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.host.memory;
    if (this.marking.isMarking && isRef(words[slot])) this.marking.shade(words[slot] as Ref);
    words[slot] = value;
    if (!isRef(value)) return;
    const owner = this.pool.ownerOf(value);
    if (owner !== this.old.owner && owner !== this.humongous.owner) this.dirty.record(obj, slot);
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
    const obj = this.allocateIn(this.humongous, header | OLD, sizeWords);
    if (obj !== NULL) this.marking.noteFixed(obj, sizeWords);
    return obj;
  }

  /** A young collection, or in that stage a mixed one. Tells if it took an old region. */
  private evacuate(withinGoal: boolean): boolean {
    const { candidates, set, model, tracer, dirty, pool } = this;
    const startMs = performance.now();
    const edenWords = set.usedWords() + this.newHumongous.usedWords();
    const sets: IntList[] = [];
    let oldWork = 0;
    if (this.stage === 'mixed') {
      const budgetWords = withinGoal
        ? model.budgetWords - model.edenRate * edenWords
        : Number.POSITIVE_INFINITY;
      oldWork = candidates.take(
        budgetWords,
        0.8 * pool.freePages * PAGE_WORDS - set.usedWords(),
        (region, slots) => {
          set.add(region);
          sets.push(slots);
        },
      );
      this.totals.mixedCollections += Math.sign(sets.length);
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
    if (this.stage === 'mixed' && (candidates.isEmpty || sets.length === 0)) this.endCycle();
    return sets.length > 0;
  }

  /** Eden gets all of a young pause's time, and half of a mixed one's. */
  private sizeEden(): void {
    const { model, pool } = this;
    const words = (model.budgetWords * (this.stage === 'mixed' ? 0.4 : 1)) / model.edenRate;
    // While the old generation is being worked on, pauses have to come before the room ends.
    const most = this.stage === 'young only' ? pool.totalPages : pool.availablePages / 6;
    this.set.eden.pageLimit = Math.max(2, Math.min(words / PAGE_WORDS, most) | 0);
  }

  private beginMarking(): void {
    const usedWords = this.usedWords();
    const expected = this.markedWords === 0 ? usedWords : Math.min(usedWords, 1.25 * this.markedWords);
    this.schedule.begin(expected, usedWords, (this.pool.availablePages * PAGE_WORDS) / 2);
    this.stage = 'marking';
    this.marking.begin();
    this.marking.background.handOver();
  }

  private advance(words: number): void {
    const { marking, candidates } = this;
    this.totals.slices++;
    if (this.stage === 'marking') {
      if (marking.background.mark(words))
        this.host.pause(() => marking.background.tryToFinish() && this.endMarking());
    } else if (this.stage === 'scrubbing') {
      if (!marking.scrub(words)) return;
      this.host.collected('full');
      this.chooseCandidates(LEAST_GAIN);
    } else {
      this.schedule.noteWork(candidates.scan(2 * words) / 2);
      if (candidates.isReady) this.stage = 'mixed';
    }
  }

  private endMarking(): void {
    const work = this.marking.end() / SCRUB_DISCOUNT;
    this.markedWords = this.schedule.doneWords;
    this.totals.markings++;
    this.stage = 'scrubbing';
    this.schedule.begin(work, work, (this.pool.availablePages * PAGE_WORDS) / 8);
  }

  private chooseCandidates(leastGain: number): void {
    const { pool } = this;
    const work =
      this.candidates.choose(
        Math.min(leastGain * pool.totalPages, 5 * leastGain * pool.freePages) * PAGE_WORDS,
      ) / 2;
    this.schedule.begin(work, work, (pool.availablePages * PAGE_WORDS) / 4);
    if (this.candidates.isEmpty) this.endCycle();
    else this.stage = 'scanning';
  }

  private endCycle(): void {
    this.candidates.drop();
    this.stage = 'young only';
    this.pagesAfterCycle = this.pool.availablePages;
  }

  /** Takes the running cycle to its end, in this pause. Eden is empty. */
  private finishCycle(leastGain = LEAST_GAIN): void {
    const { marking, host } = this;
    if (this.stage === 'marking') {
      marking.background.finish();
      this.endMarking();
    }
    if (this.stage === 'scrubbing') {
      host.phase('scrub', () => marking.scrub(Number.POSITIVE_INFINITY));
      this.chooseCandidates(leastGain);
    }
    if (this.stage === 'scanning') {
      host.phase('scan', () => this.candidates.scan(Number.POSITIVE_INFINITY));
      this.stage = 'mixed';
    }
    while (this.stage === 'mixed' && this.evacuate(false));
  }

  /** A whole cycle in one pause. One that is running has kept what died since it began. */
  private collectAll(exhaustive: boolean): void {
    if (this.stage === 'marking' || this.stage === 'scrubbing') this.finishCycle(Number.POSITIVE_INFINITY);
    this.endCycle();
    this.beginMarking();
    this.finishCycle(exhaustive ? 0 : LEAST_GAIN);
    if (this.gathers) this.gather();
    this.pagesAfterFull = this.pool.availablePages;
  }

  private gather(): void {
    this.gathers = false;
    this.old.flush();
    this.candidates.enlist(this.pool.strayRunsOf(this.old.owner));
    this.stage = 'scanning';
    this.finishCycle();
  }
}
