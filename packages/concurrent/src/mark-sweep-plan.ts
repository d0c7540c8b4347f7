import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { type MarkingBarrier, MarkingWrites, type Wavefront } from '@tricolor/barriers';
import { NULL, type Ref } from '@tricolor/heap';
import {
  AddressMap,
  type Barriers,
  type Cell,
  type Host,
  MARKED,
  MAX_SMALL_WORDS,
  PAGE_WORDS,
  type Placement,
} from '@tricolor/heap/collector';
import { BackgroundMarking, HelperCrew, Schedule, SharedTrace } from '@tricolor/threads/collector';
import { IncrementalPlan, type IncrementalSettings } from './incremental-plan';
import { LockedMarking } from './locked-marking';
import { IDLE, MARKING, SWEEP_DISCOUNT, SWEEPING, SweptSpace } from './swept-space';

export interface MarkSweepSettings extends IncrementalSettings {
  barrier: MarkingBarrier;
  createCrew: ((host: Host) => HelperCrew) | undefined;
}

/**
 * Mark-sweep beside the program (handbook chapter 16). A pause scans the roots. Then slices, and helpers if there
 * are any, mark behind a write barrier while new objects are born black. A second pause ends marking, and the sweep
 * goes on in the same way.
 */
export class MarkSweepPlan extends IncrementalPlan implements Wavefront {
  readonly barriers: Barriers;
  protected readonly trace: SharedTrace;
  protected readonly schedule: Schedule;
  private readonly pool: BlockPool;
  private readonly crew: HelperCrew;
  private readonly marking: BackgroundMarking;
  private readonly space: SweptSpace;
  private readonly large: LargeObjectSpace;
  private readonly phase: Cell;
  private readonly largeWordsAtStart: Cell;
  private readonly rescansRoots: boolean;
  /** Another thread may be scanning an object whose mark this one cannot see yet. */
  private readonly marksRace: boolean;
  private readonly reverted = new AddressMap();

  constructor(host: Host, settings: MarkSweepSettings) {
    const pages = new BlockPool(host.memory);
    const crew = settings.createCrew?.(host) ?? new HelperCrew(host);
    const grace = settings.pacing.clock ? 0.75 : settings.createCrew ? 0.25 : 0;
    const schedule = new Schedule(host.memory, grace);
    const space = new SweptSpace(host, pages, crew, schedule);
    const large = new LargeObjectSpace(pages);
    super(host, { pages, main: space, fixed: large, helpers: crew }, settings);
    this.pool = pages;
    this.crew = crew;
    this.schedule = schedule;
    this.space = space;
    this.large = large;
    this.phase = space.phase;
    this.largeWordsAtStart = host.memory.cell();
    const largeMarking = new LockedMarking(large.owner, large.sharedPolicy, crew);
    this.trace = new SharedTrace(host.memory, pages.ownerTable, [space.marking, largeMarking], crew);
    this.marking = new BackgroundMarking(host, crew, this.trace, schedule, space.marking);
    if (!crew.isHelper) host.memory.declare({ barrier: settings.barrier.name });
    this.rescansRoots = settings.barrier.mutator === 'grey';
    this.marksRace = host.shared || settings.createCrew !== undefined;
    const readWeak = (value: Ref): Ref => (this.isMarking ? this.trace.keep(value) : value);
    this.barriers = {
      write: new MarkingWrites(host.memory, this, settings.barrier),
      readWeak: this.rescansRoots ? undefined : readWeak,
    };
    crew.onWake = (): void => this.help();
  }

  get isMarking(): boolean {
    return this.phase.value === MARKING;
  }

  isWhite(obj: Ref): boolean {
    return this.trace.locate(obj) === NULL;
  }

  isBlack(obj: Ref): boolean {
    return this.marksRace || !this.isWhite(obj);
  }

  /** Whether this thread has yet to scan an object. It searches the stack, so it is for pictures only. */
  isGrey(obj: Ref): boolean {
    const { stack } = this.trace;
    for (let i = 0; i < stack.length; i++) if (stack.at(i) === obj) return true;
    return this.reverted.get(obj) !== 0;
  }

  shade(obj: Ref): void {
    this.trace.keep(obj);
  }

  revert(obj: Ref): void {
    this.reverted.set(obj, 1);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const isSmall = placement !== 'fixed' && sizeWords <= MAX_SMALL_WORDS;
    const obj = isSmall
      ? this.allocateIn(this.space, header, sizeWords)
      : this.space.sweepUntil(() => this.allocateLarge(header, sizeWords));
    this.hasFailed = obj === NULL;
    return obj as Ref;
  }

  override flush(send: (item: number) => void): void {
    this.greyReverted();
    this.marking.report();
    super.flush(send);
  }

  /** The lost thread's grey objects are marked, so all marked objects are scanned again. */
  recover(): void {
    if (!this.isMarking) return;
    this.forEachObject((obj) => {
      if (!this.isWhite(obj)) this.trace.stack.push(obj);
    });
    this.marking.shadeRoots();
  }

  protected get isTracing(): boolean {
    return this.isMarking;
  }

  protected get isActive(): boolean {
    return this.phase.value !== IDLE;
  }

  protected get takenWords(): number {
    return this.space.takenWords + this.large.usedWords();
  }

  protected get capacityWords(): number {
    return this.pool.totalPages * PAGE_WORDS;
  }

  protected begin(): void {
    this.space.settle();
    // What is left of a buffer is white.
    this.space.flush();
    this.scheduleTracing();
    this.largeWordsAtStart.value = this.large.usedWords();
    this.phase.value = MARKING;
    this.host.phase('roots', () => this.marking.shadeRoots());
  }

  protected slice(work: () => void): void {
    this.host.stall(work);
  }

  protected advance(words: number): void {
    if (this.phase.value === SWEEPING) this.sweep(words);
    else if (this.isMarking) this.mark(words);
  }

  protected complete(): void {
    this.greyReverted();
    if (this.rescansRoots) this.marking.shadeRoots();
    this.marking.finish();
    this.endMarking();
    // The program has to wait in any case, and `stats()` is then exact.
    this.host.phase('sweep', () => this.space.settle());
  }

  /** Passes what the barrier has shaded to the helpers, and sees if they are done. */
  protected override betweenSlices(): void {
    if (this.crew.size === 0 || !this.isMarking) return;
    if (this.marking.isNearlyDone) this.host.stall(() => this.mark(PAGE_WORDS));
    this.greyReverted();
    this.marking.handOver();
  }

  private allocateLarge(header: number, sizeWords: number): Ref {
    this.crew.lock();
    const obj = this.allocateIn(this.large, this.isMarking ? header | MARKED : header, sizeWords);
    this.crew.unlock();
    if (obj !== NULL) this.schedule.noteAllocation(sizeWords);
    return obj;
  }

  private mark(words: number): void {
    this.greyReverted();
    if (this.marking.mark(words)) this.host.pause(() => this.tryToEndMarking());
  }

  private tryToEndMarking(): void {
    if (!this.isMarking) return;
    this.greyReverted();
    if (this.rescansRoots) this.marking.shadeRoots();
    if (!this.marking.tryToFinish()) return;
    this.endMarking();
    this.crew.wake();
    this.host.collected('full');
  }

  private endMarking(): void {
    const { host, space, large, schedule } = this;
    host.phase('references', () => host.references.process(this.trace));
    this.marking.report();
    host.phase('release', () => {
      const tracedWords = schedule.doneWords;
      space.flush();
      const bornWords = schedule.allocatedWords - (large.usedWords() - this.largeWordsAtStart.value);
      this.floatingWords = schedule.allocatedWords;
      large.release();
      const blockWords = space.beginSweep(tracedWords + Math.max(0, bornWords));
      this.noteCycleEnd(this.takenWords, tracedWords);
      schedule.begin(blockWords / SWEEP_DISCOUNT, blockWords / SWEEP_DISCOUNT, this.freeWords / 8);
    });
  }

  private sweep(words: number): void {
    for (let swept = 0, block = 1; block > 0 && swept <= words * SWEEP_DISCOUNT; swept += block)
      block = this.space.sweepAny();
    if (this.phase.value === SWEEPING) this.crew.expectProgress();
  }

  /** What a helper does when it is woken. */
  private help(): void {
    this.marking.help();
    while (!this.crew.isStopping && this.phase.value === SWEEPING && this.space.sweepAny() > 0);
  }

  private greyReverted(): void {
    if (this.reverted.size === 0) return;
    this.reverted.drain()((obj) => {
      if (this.isWhite(obj as Ref)) this.shade(obj as Ref);
      else this.trace.stack.push(obj);
    });
  }
}
