import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { forEachOldToYoung, MutationLog } from '@tricolor/barriers';
import { CorruptHeapError, NULL, type Ref } from '@tricolor/heap';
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
} from '@tricolor/heap/collector';
import { HelperCrew } from '@tricolor/threads/collector';
import type { ImmixSpace } from './immix-space';
import { SnapshotTrace } from './snapshot-trace';

export interface EpochSettings {
  /** The bytes of survivors that a pause should have to deal with. */
  survivorBytes: number;
  /** A major collection with no more live data than this is made in one pause. */
  smallMajorBytes: number;
  createCrew: ((host: Host) => HelperCrew) | undefined;
}

/** However little survives, an epoch ends after so many times the survivors' budget. */
const MOST_GROWTH = 4;
/** Blocks that hold only new objects are evacuated while less than this share survives. */
const SPARSE_SURVIVAL = 0.25;
/** Slices are bounded, so they cannot trace what is in use in less room than this share of it. */
const LEAST_RUNWAY = 1 / 16;
const PER_MILLE = 1000;
/** A logged slot costs a pause about as much as so many surviving words. */
const SLOT_WORDS = 2;

/**
 * Sticky Immix in short pauses. Each ends an epoch, whose length follows the survival rate, and marks only what is
 * new. Old garbage is found by a snapshot trace that spans many epochs. One log serves both: its slots lead to the
 * new objects, and its overwritten values keep the snapshot.
 */
export class EpochPlan<S extends ImmixSpace = ImmixSpace> extends SpacePlan {
  readonly barriers: Barriers;
  protected readonly pool: BlockPool;
  protected readonly space: S;
  protected readonly log: MutationLog;
  protected readonly snapshot: SnapshotTrace;
  private readonly youngLarge: LargeObjectSpace;
  /** The share of an epoch's words that is expected to survive, per mille, less 1,000 so that it starts at all. */
  private readonly survival: Cell;
  /** The free words that the latest major collection or trace left, or 0 before the first. */
  private readonly roomAfterMajor: Cell;
  private readonly liveAfterMajor: Cell;
  /** 1 when the next pause should be a major collection, or when the last sweep's gain is yet to be measured. */
  private readonly majorIsDue: Cell;
  private readonly sweepHasEnded: Cell;
  private readonly totals = { epochs: 0, traces: 0, slices: 0 };

  constructor(
    host: Host,
    private readonly settings: EpochSettings,
    createSpace: (pool: BlockPool) => S,
  ) {
    const { memory } = host;
    const pages = new BlockPool(memory);
    const crew = settings.createCrew?.(host) ?? new HelperCrew(host);
    const main = createSpace(pages);
    const fixed = new LargeObjectSpace(pages);
    const youngLarge = new LargeObjectSpace(pages, fixed);
    super(host, { pages, main, fixed, others: [youngLarge], helpers: crew, serial: true });
    this.pool = pages;
    this.space = main;
    this.youngLarge = youngLarge;
    // Only a trace reads the old values in a shared heap. Counting does too, but has one mutator.
    this.log = new MutationLog(memory, () => this.snapshot.isTracing);
    this.snapshot = new SnapshotTrace(host, pages, main, fixed, crew, settings.createCrew !== undefined);
    this.survival = memory.cell();
    this.roomAfterMajor = memory.cell();
    this.liveAfterMajor = memory.cell();
    this.majorIsDue = memory.cell();
    this.sweepHasEnded = memory.cell();
    const { marking } = this.snapshot;
    this.barriers = {
      write: this.log,
      readWeak: (value): Ref => (this.snapshot.isTracing ? marking.trace.keep(value) : value),
    };
    crew.onWake = (): void => marking.help();
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.liveAfterMajor.value);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const before = this.space.takenWords;
    if (before + this.youngLarge.usedWords() + SLOT_WORDS * this.log.length > this.epochWords) return NULL;
    const isLarge = sizeWords > MAX_SMALL_WORDS;
    const obj =
      placement === 'fixed'
        ? this.allocateIn(this.fixed, header | OLD, sizeWords)
        : this.allocateIn(isLarge ? this.youngLarge : this.main, header, sizeWords);
    // New objects use up the room only as far as they survive.
    const takenWords = isLarge ? sizeWords : Math.max(0, this.space.takenWords - before);
    this.snapshot.schedule.noteAllocation(takenWords * Math.max(this.survivalRate, 1 / MOST_GROWTH));
    return obj;
  }

  pace(): void {
    const { snapshot } = this;
    if (snapshot.isIdle) return;
    const words = snapshot.schedule.sliceDue();
    if (words > 0 && !this.isWaitingForPause) this.slice(() => this.advance(words));
  }

  safepoint(): void {
    this.pace();
  }

  step(budgetMs: number): boolean {
    const deadline = performance.now() + budgetMs;
    if (this.hasWork) {
      this.slice(() => {
        do {
          if (this.isWaitingForPause) this.host.pause(() => this.host.collected(this.collect('partial')));
          else this.advance(4 * PAGE_WORDS);
        } while (this.hasWork && performance.now() < deadline);
      });
    }
    return this.hasWork;
  }

  override collect(request: CollectionRequest): CollectionKind {
    const { snapshot, space } = this;
    if (request !== 'partial' || this.majorIsDue.value === 1) return this.collectAll(request);
    this.endEpoch();
    const roomAfterMajor = this.roomAfterMajor.value || this.pool.totalPages * PAGE_WORDS;
    const isShort = (): boolean => this.roomWords < roomAfterMajor / 32;
    if (snapshot.isTracing && isShort()) snapshot.marking.finish();
    if (snapshot.isTracing && snapshot.marking.tryToFinish()) this.endTrace();
    // What is freed between pauses can be used only after the next, so in a tight heap it is freed now.
    if (this.roomWords < this.epochWords && this.finishFreeing()) space.sweep();
    snapshot.marking.handOver();
    if (this.sweepHasEnded.value === 1) {
      this.noteMajor(snapshot.markedWords);
      return 'full';
    }
    const startRoom = Math.max(roomAfterMajor * this.headroom, this.usedWords() * LEAST_RUNWAY);
    if (snapshot.isIdle && this.roomWords < startRoom) this.beginMajor();
    return 'partial';
  }

  override flush(send: (item: number) => void): void {
    const { stack } = this.snapshot.marking.trace;
    super.flush(send);
    this.snapshot.marking.report();
    this.log.flush(send);
    // A grey entry goes as the value of no slot.
    while (stack.length > 0) for (const item of [0, stack.pop()]) send(item);
  }

  receive(items: Int32Array): void {
    for (let i = 0; i < items.length; i += 2) {
      if (items[i] === 0) this.snapshot.marking.trace.stack.push(items[i + 1]);
      else this.log.adopt(items[i], items[i + 1] as Ref);
    }
  }

  /** The full collection that follows needs no log. */
  recover(): void {
    this.log.forgetLost();
  }

  override forEachObject(visit: (obj: Ref) => void): void {
    this.finishFreeing();
    super.forEachObject(visit);
  }

  override findObject(address: number): Ref {
    this.finishFreeing();
    return super.findObject(address);
  }

  override verify(): void {
    this.finishFreeing();
    super.verify();
    const logged = new Set<number>();
    this.log.forEachSlot((slot) => logged.add(slot));
    forEachOldToYoung(this, (obj, slot) => {
      if (!logged.has(slot))
        throw new CorruptHeapError(
          `The old object at ${obj} refers to a young one, and the barrier missed it.`,
        );
    });
  }

  override counters(): Record<string, number> {
    return {
      ...super.counters(),
      ...this.snapshot.marking.trace.counters(),
      ...this.totals,
      loggedSlots: this.log.loggedSlots,
    };
  }

  override externalBytes(): number {
    return super.externalBytes() + this.log.byteLength + this.snapshot.marking.trace.stack.byteLength;
  }

  protected get hasWork(): boolean {
    return !this.snapshot.isIdle;
  }

  protected slice(work: () => void): void {
    this.totals.slices++;
    this.host.stall(work);
  }

  protected advance(words: number): void {
    if (this.snapshot.isTracing) this.snapshot.marking.mark(words);
    else this.sweep(words);
  }

  /** Frees all that is known to be dead, and tells if there was any. */
  protected finishFreeing(): boolean {
    return this.sweep(Number.POSITIVE_INFINITY);
  }

  /** For a subclass: these run after a minor or major trace, before the log is cleared, and at the end of a snapshot trace. */
  protected afterTrace(_major: boolean): void {}
  protected afterSnapshot(): void {}

  /** The share of the room that is left when a major collection begins. A helper needs time, and slices only work. */
  private get headroom(): number {
    return this.settings.createCrew === undefined ? 0.25 : 0.5;
  }

  /** What the latest sweep left for the program, which cannot have the evacuation reserve. */
  private get roomWords(): number {
    const { freePages, availablePages } = this.pool;
    return Math.max(
      0,
      this.space.wordsLeftBySweep - Math.min(freePages, freePages - availablePages) * PAGE_WORDS,
    );
  }

  private get survivalRate(): number {
    return 1 + this.survival.value / PER_MILLE;
  }

  private get epochWords(): number {
    const words = this.settings.survivorBytes / 4 / Math.max(this.survivalRate, 1 / MOST_GROWTH);
    // A trace ends only in a pause, and gains time only from the room that pauses free.
    return this.snapshot.isIdle
      ? words
      : Math.min(
          words,
          Math.max(this.roomAfterMajor.value || this.pool.totalPages * PAGE_WORDS, 8 * PAGE_WORDS) / 8,
        );
  }

  private get isWaitingForPause(): boolean {
    const { trace } = this.snapshot.marking;
    return this.snapshot.isTracing && trace.stack.length === 0 && trace.packets.isQuiet();
  }

  private sweep(words: number): boolean {
    this.host.lock();
    const ended = this.snapshot.sweep(words);
    if (ended) this.sweepHasEnded.value = 1;
    this.host.unlock();
    return ended;
  }

  private endEpoch(): void {
    const { log, tracer, space, snapshot, youngLarge } = this;
    const [newWords, oldWords] = [space.newWords, space.usedWords() - space.newWords];
    space.evacuatesYoung = this.survivalRate < SPARSE_SURVIVAL;
    this.collectSpaces([space, youngLarge], { youngOnly: true }, () =>
      log.forEachRange((start, end) => {
        tracer.scanSlots(NULL, start, end);
        space.drain();
      }),
    );
    if (snapshot.isTracing) {
      log.forEachOldTarget((obj) => snapshot.marking.trace.keep(obj));
      // An ambiguous root may have come to point at an object that was dead in the snapshot.
      for (const obj of this.host.roots.pinned()) snapshot.marking.trace.keep(obj);
    }
    this.afterTrace(false);
    log.clear();
    this.totals.epochs++;
    if (newWords < PAGE_WORDS) return;
    // The estimate rises at once, and falls slowly.
    const rate = (space.usedWords() - oldWords) / newWords;
    this.survival.value = PER_MILLE * (Math.min(1, Math.max(rate, (rate + this.survivalRate) / 2)) - 1);
  }

  /** A trace in the background cannot defragment, and is not worth its cost for little data. */
  private beginMajor(): void {
    const { space } = this;
    const liveWords = this.liveAfterMajor.value || this.usedWords();
    const isSmall = 4 * Math.max(liveWords, this.usedWords() / 4) <= this.settings.smallMajorBytes;
    if (isSmall || space.isWasteful) this.majorIsDue.value = 1;
    else {
      this.snapshot.begin(this.usedWords(), 0.6 * this.roomWords);
      this.snapshot.marking.handOver();
    }
  }

  private endTrace(): void {
    this.snapshot.end(this.roomWords / 4);
    this.totals.traces++;
    this.afterSnapshot();
  }

  private collectAll(request: CollectionRequest): CollectionKind {
    // An ambiguous root must find no dead object, and none is left to sweep afterwards.
    this.finishFreeing();
    this.snapshot.abandon();
    super.collect(request);
    this.afterTrace(true);
    this.log.clear();
    this.noteMajor(this.usedWords());
    return 'full';
  }

  private noteMajor(liveWords: number): void {
    this.roomAfterMajor.value = Math.max(1, this.roomWords);
    this.liveAfterMajor.value = Math.max(1, liveWords);
    this.majorIsDue.value = this.sweepHasEnded.value = 0;
  }
}
