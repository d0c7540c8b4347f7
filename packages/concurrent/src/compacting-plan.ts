import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Barriers,
  type CollectionKind,
  type CollectionRequest,
  endSlot,
  firstSlot,
  HEADER_TAG,
  type Host,
  IntList,
  MAX_SMALL_WORDS,
  PAGE_WORDS,
  type Placement,
  parseObjects,
} from '@tricolor/heap/collector';
import { HelperCrew, Schedule, type SharedTrace } from '@tricolor/threads/collector';
import { IncrementalPlan, type IncrementalSettings } from './incremental-plan';
import { COPYING, RESTING, RegionEvacuation, UPDATE_DISCOUNT } from './region-evacuation';
import { RegionMarking, SCRUB_DISCOUNT } from './region-marking';
import { RegionSpace } from './region-space';

/** The share of the pages in use that is kept free, to evacuate into. */
const RESERVE = 0.05;
/** The program owes a slice at most once in a region, so with larger ones it would outrun the collector. */
const MAX_REGION_PAGES = 16;
/** A region is evacuated if at most this share of it is alive, or when memory is short, this other. */
const SPARSE = 0.6;
const NOT_FULL = 0.9;
/** Each round of the last collection before the heap gives up evacuates into what the round before has freed. */
const EXHAUSTIVE_ROUNDS = 4;

/**
 * Concurrent compaction in the manner of Shenandoah (handbook 17.5): snapshot marking, then evacuation of the sparse
 * regions, then an update of the references to them. A load barrier heals each slot that it finds out of date.
 */
export class CompactingPlan extends IncrementalPlan {
  readonly barriers: Barriers;
  protected readonly trace: SharedTrace;
  protected readonly schedule: Schedule;
  private readonly pool: BlockPool;
  private readonly crew: HelperCrew;
  private readonly regions: RegionSpace;
  private readonly large: LargeObjectSpace;
  private readonly marking: RegionMarking;
  private readonly evacuation: RegionEvacuation;
  private isScrubbing = false;
  /** The slots of large and fixed objects that are yet to be updated, as starts and ends. Helpers leave them alone. */
  private readonly largeSlots = new IntList();
  private neededPages = 0;
  private markedWords = 0;

  constructor(
    host: Host,
    settings: IncrementalSettings,
    createCrew: ((host: Host) => HelperCrew) | undefined,
  ) {
    const pages = new BlockPool(host.memory);
    const crew = createCrew?.(host) ?? new HelperCrew(host);
    const regions = new RegionSpace(pages, 0, MAX_REGION_PAGES);
    const large = new LargeObjectSpace(pages);
    super(host, { pages, main: regions, fixed: large, helpers: crew }, settings);
    const schedule = new Schedule(host.memory, createCrew ? 0.25 : 0);
    const marking = new RegionMarking(host, pages, regions, large, crew, schedule);
    const evacuation = new RegionEvacuation(pages, regions, crew, schedule, createCrew !== undefined);
    this.pool = pages;
    this.crew = crew;
    this.regions = regions;
    this.large = large;
    this.schedule = schedule;
    this.marking = marking;
    this.evacuation = evacuation;
    this.trace = marking.background.trace;
    const write = (_obj: Ref, slot: Address, value: Ref): void => {
      const { words } = host.memory;
      if (marking.isMarking && isRef(words[slot])) marking.shade(words[slot] as Ref);
      evacuation.store(slot, value);
    };
    this.barriers = {
      write: { trap: HEADER_TAG, write },
      read: (_obj, slot): Ref => evacuation.heal(slot),
      readWeak: (value): Ref => marking.shade(value),
    };
    crew.onWake = (): void => {
      marking.background.help();
      evacuation.work(Number.POSITIVE_INFINITY);
    };
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const { pool, crew } = this;
    crew.lock();
    const before = pool.freePages;
    pool.heldPages = this.pagesToHold;
    const obj = super.allocate(header, sizeWords, placement);
    this.schedule.noteAllocation((before - pool.freePages) * PAGE_WORDS);
    crew.unlock();
    if (obj !== NULL && (placement === 'fixed' || sizeWords > MAX_SMALL_WORDS))
      this.marking.noteFixed(obj, sizeWords);
    this.hasFailed = obj === NULL;
    return obj;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const kind = super.collect(request);
    for (
      let round = 0;
      request === 'exhaustive' && round < EXHAUSTIVE_ROUNDS && this.beginEvacuation(true);
      round++
    )
      this.complete();
    return kind;
  }

  /** A walk of the object graph reads slots past the load barrier. */
  resolve(obj: Ref): Ref {
    return this.evacuation.forward(obj);
  }

  /** Scrubbing and evacuation change nothing that the program can see, so a look at the heap finishes them first. */
  override forEachObject(visit: (obj: Ref) => void): void {
    this.settle();
    super.forEachObject(visit);
  }

  override findObject(address: number): Ref {
    this.settle();
    return super.findObject(address);
  }

  override verify(): void {
    this.settle();
    super.verify();
  }

  override counters(): Record<string, number> {
    return { ...super.counters(), ...this.evacuation.counters() };
  }

  protected get isTracing(): boolean {
    return this.isActive;
  }

  protected get isActive(): boolean {
    return this.marking.isMarking || this.isScrubbing || this.evacuation.stage.value !== RESTING;
  }

  /** The dead words in a region are of no use either. */
  protected get takenWords(): number {
    return (this.pool.totalPages - this.pool.freePages) * PAGE_WORDS;
  }

  protected get capacityWords(): number {
    return (this.pool.totalPages * PAGE_WORDS) / (1 + RESERVE);
  }

  protected begin(): void {
    // Marking gets half of the room, and the later stages the rest.
    this.scheduleTracing(0.5);
    this.marking.begin();
  }

  protected slice(work: () => void): void {
    this.host.stall(work);
  }

  protected advance(words: number): void {
    const { marking, host } = this;
    if (marking.isMarking) {
      if (marking.background.mark(words))
        host.pause(() => marking.background.tryToFinish() && this.endMarking());
      return;
    }
    if (this.isScrubbing) {
      if (marking.scrub(words)) host.pause(() => this.beginEvacuation(false));
    } else if (this.isActive) this.evacuate(words);
    else return;
    if (!this.isActive) host.collected('full');
  }

  protected complete(): void {
    if (this.marking.isMarking) {
      this.marking.background.finish();
      this.endMarking();
    }
    if (this.isScrubbing) {
      this.marking.scrub(Number.POSITIVE_INFINITY);
      this.beginEvacuation(false);
    }
    this.host.phase('evacuate', () => this.settle());
  }

  protected override betweenSlices(): void {
    const { marking, evacuation } = this;
    const isDue = marking.isMarking
      ? marking.background.isNearlyDone
      : this.isScrubbing || evacuation.isStageDone;
    if (this.crew.size === 0 || !this.isActive) return;
    if (isDue) this.slice(() => this.advance(16 * PAGE_WORDS));
    if (marking.isMarking) marking.background.handOver();
  }

  private get reservePages(): number {
    return Math.ceil(RESERVE * (this.pool.totalPages - this.pool.freePages));
  }

  /** Copies use up the reserve, and the regions that they empty give it back. */
  private get pagesToHold(): number {
    const { evacuation, reservePages, neededPages } = this;
    if (evacuation.stage.value === RESTING) return reservePages;
    const copiedPages = evacuation.stage.value === COPYING ? evacuation.copyPages : neededPages;
    return Math.max(0, Math.max(neededPages, reservePages) - copiedPages);
  }

  private settle(): void {
    const { evacuation, crew } = this;
    this.marking.scrub(Number.POSITIVE_INFINITY);
    while (evacuation.stage.value !== RESTING) {
      this.evacuate(Number.POSITIVE_INFINITY);
      if (evacuation.stage.value !== RESTING) evacuation.work(Number.POSITIVE_INFINITY);
      crew.waitUntil(() => evacuation.isStageDone);
    }
  }

  private endMarking(): void {
    const work = this.marking.end() / SCRUB_DISCOUNT;
    this.markedWords = this.schedule.doneWords;
    this.isScrubbing = true;
    this.nextStage(work, 1 / 8);
  }

  /** In a pause: chooses the sparsest regions that there is room to copy, and forwards the roots. Tells if there were any. */
  private beginEvacuation(thorough: boolean): boolean {
    const { pool, host, evacuation } = this;
    const pinned = new Set(host.roots.pinned().map((obj) => pool.runOf(obj)));
    const isShort = thorough || pool.freePages * 8 < pool.totalPages;
    const fullness = (region: Address): number => pool.tagOf(region) / (pool.endOf(region) - region);
    const sparse: Address[] = [];
    this.isScrubbing = false;
    this.regions.flush();
    pool.forEachRunOf(this.regions.owner, (region) => {
      if (fullness(region) <= (isShort ? NOT_FULL : SPARSE) && !pinned.has(region)) sparse.push(region);
    });
    // Unless it is about to run out of memory anyway, the program keeps most of its room while copying goes on.
    const sparePages = this.reservePages + 0.3 * Math.max(0, pool.freePages - this.reservePages);
    let roomWords = 0.8 * PAGE_WORDS * (thorough ? pool.freePages : Math.min(pool.freePages, sparePages));
    const chosen = sparse
      .sort((a, b) => fullness(a) - fullness(b))
      .filter((region) => {
        roomWords -= pool.tagOf(region);
        return roomWords >= 0;
      });
    const liveWords = chosen.reduce((sum, region) => sum + pool.tagOf(region), 0);
    // The update reads the whole heap, which a few pages do not repay.
    const gainWords = chosen.reduce((sum, region) => sum + pool.endOf(region) - region, -liveWords);
    if (gainWords < (thorough ? PAGE_WORDS : Math.max(PAGE_WORDS, (pool.freePages * PAGE_WORDS) / 16))) {
      this.endCycle();
      return false;
    }
    this.neededPages = Math.ceil((1.1 * liveWords) / PAGE_WORDS);
    this.listLargeSlots();
    evacuation.begin(chosen);
    this.nextStage(liveWords, 1 / 4);
    host.roots.update((ref) => evacuation.forward(ref));
    host.references.relocate((obj) => evacuation.forward(obj), 'after');
    this.crew.wake();
    return true;
  }

  private listLargeSlots(): void {
    const { words } = this.host.memory;
    this.pool.forEachRunOf(this.large.owner, (run, end) =>
      parseObjects(words, run, end, (obj) => {
        this.largeSlots.push(firstSlot(words, obj));
        this.largeSlots.push(endSlot(words, obj));
      }),
    );
  }

  private evacuate(words: number): void {
    const { evacuation, largeSlots } = this;
    if (evacuation.stage.value !== COPYING && largeSlots.length > 0) {
      this.updateLarge(words);
      return;
    }
    evacuation.work(words);
    if (!evacuation.isStageDone) {
      this.crew.expectProgress();
      return;
    }
    if (evacuation.stage.value === COPYING) {
      this.nextStage(evacuation.beginUpdating() / UPDATE_DISCOUNT, 1 / 2);
      this.crew.wake();
      return;
    }
    evacuation.end();
    this.endCycle();
  }

  private updateLarge(budgetSlots: number): void {
    const { largeSlots } = this;
    for (let left = budgetSlots + 1; left > 0 && largeSlots.length > 0; left--) {
      const end = largeSlots.pop();
      const start = largeSlots.pop();
      const stop = Math.min(end, start + left);
      for (let slot = start; slot < stop; slot++) this.evacuation.heal(slot);
      left -= stop - start;
      if (stop === end) continue;
      largeSlots.push(stop);
      largeSlots.push(end);
    }
  }

  private endCycle(): void {
    this.floatingWords = Math.max(0, this.usedWords() - this.markedWords);
    this.noteCycleEnd(this.takenWords, this.markedWords);
  }

  private nextStage(workWords: number, shareOfRoom: number): void {
    const roomWords = (this.pool.freePages - this.pagesToHold) * PAGE_WORDS;
    this.schedule.begin(workWords, workWords, roomWords * shareOfRoom);
  }
}
