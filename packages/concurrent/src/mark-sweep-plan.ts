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
import { HelperPool, SharedTrace } from '@tricolor/threads';
import { IncrementalPlan, type IncrementalSettings } from './incremental-plan';
import { Schedule } from './schedule';
import { IDLE, MARKING, SWEEP_DISCOUNT, SWEEPING, SweptSpace } from './swept-space';

export interface MarkSweepSettings extends IncrementalSettings {
  barrier: MarkingBarrier;
  createCrew: ((host: Host) => HelperPool) | undefined;
}

/** The pause that tries to end marking gives up after so many steps, and leaves the rest to further slices. */
const REMARK_STEPS = 32_768;
/** How long a mutator that owes work waits for a helper to share some. */
const ASSIST_WAIT_MS = 0.2;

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
  private readonly crew: HelperPool;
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
    const crew = settings.createCrew?.(host) ?? new HelperPool(host);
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
    this.trace = new SharedTrace(host.memory, pages.ownerTable, [space.marking, large.sharedPolicy], crew);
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
      ? this.space.allocate(sizeWords)
      : this.space.sweepUntil(() => this.allocateLarge(sizeWords));
    this.hasFailed = obj === 0;
    if (obj !== 0) this.host.memory.words[obj] = !isSmall && this.isMarking ? header | MARKED : header;
    return obj as Ref;
  }

  override flush(send: (item: number) => void): void {
    this.greyReverted();
    this.reportMarked();
    super.flush(send);
  }

  /** The lost thread's grey objects are marked, so all marked objects are scanned again. */
  recover(): void {
    if (!this.isMarking) return;
    this.forEachObject((obj) => {
      if (!this.isWhite(obj)) this.trace.stack.push(obj);
    });
    this.shadeRoots();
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
    // What is left of a buffer is not marked.
    this.space.flush();
    this.scheduleTracing();
    this.largeWordsAtStart.value = this.large.usedWords();
    this.phase.value = MARKING;
    this.host.phase('roots', () => this.shadeRoots());
  }

  protected slice(work: () => void): void {
    this.host.stall(work);
  }

  protected advance(words: number): void {
    if (this.phase.value === SWEEPING) this.sweep(words);
    else if (this.isMarking) this.mark(words);
  }

  protected complete(): void {
    const wake = (): void => {
      if (!this.trace.packets.isEmpty) this.wakeHelpers();
    };
    this.greyReverted();
    if (this.rescansRoots) this.shadeRoots();
    this.host.phase('trace', () => this.trace.finish(wake));
    this.endMarking();
    // The program has to wait in any case, and `stats()` is then exact.
    this.host.phase('sweep', () => this.space.settle());
  }

  /** Passes what the barrier has shaded to the helpers, and sees if they are done. */
  protected override betweenSlices(): void {
    if (this.crew.size === 0 || !this.isMarking) return;
    const { stack, packets } = this.trace;
    if (packets.isQuiet() && stack.length < 64) {
      this.host.stall(() => this.mark(PAGE_WORDS));
      if (!this.isMarking) return;
    }
    this.greyReverted();
    while (stack.length > 0 && packets.put(stack, stack.length));
    if (!packets.isEmpty) this.wakeHelpers();
  }

  private allocateLarge(sizeWords: number): number {
    this.crew.lock();
    const address = this.large.allocate(sizeWords);
    this.crew.unlock();
    if (address !== 0) this.schedule.noteAllocation(sizeWords);
    return address;
  }

  private mark(words: number): void {
    const { trace, space } = this;
    const { stack, packets } = trace;
    const sharesWork = this.crew.size > 0 || this.host.shared;
    const before = space.marking.markedWords;
    this.greyReverted();
    for (let steps = 0; steps === 0 || (steps < words && space.marking.markedWords - before < words); ) {
      if (stack.length === 0 && !this.findWork()) break;
      const batch = Math.min(words + 1, PAGE_WORDS);
      steps += sharesWork ? trace.scanAndShare(batch) : trace.scan(batch);
    }
    this.reportMarked();
    if (!packets.isEmpty) this.wakeHelpers();
    else if (stack.length === 0 && packets.isQuiet()) this.host.pause(() => this.tryToEndMarking());
  }

  private findWork(): boolean {
    const { stack, packets } = this.trace;
    const deadline = performance.now() + ASSIST_WAIT_MS;
    while (!packets.take(stack)) if (packets.isQuiet() || performance.now() > deadline) return false;
    return true;
  }

  /** All mutators stand still, and their grey objects have come to this one. */
  private tryToEndMarking(): void {
    const { trace } = this;
    if (!this.isMarking || !trace.packets.isQuiet()) return;
    this.greyReverted();
    if (this.rescansRoots) this.shadeRoots();
    trace.scan(REMARK_STEPS);
    if (trace.stack.length > 0) return;
    const { allocatedWords } = this.schedule;
    this.endMarking();
    this.wakeHelpers();
    this.host.collected('full', allocatedWords);
  }

  private endMarking(): void {
    const { host, space, large, schedule } = this;
    host.phase('references', () => host.references.process(this.trace));
    this.reportMarked();
    host.phase('release', () => {
      const tracedWords = schedule.doneWords;
      space.flush();
      const bornWords = schedule.allocatedWords - (large.usedWords() - this.largeWordsAtStart.value);
      large.release();
      const blockWords = space.beginSweep(tracedWords + Math.max(0, bornWords));
      this.noteCycleEnd(this.takenWords, tracedWords);
      schedule.begin(blockWords / SWEEP_DISCOUNT, blockWords / SWEEP_DISCOUNT, this.freeWords / 8);
    });
  }

  private sweep(words: number): void {
    for (let swept = 0, block = 1; block > 0 && swept <= words * SWEEP_DISCOUNT; swept += block)
      block = this.space.sweepAny();
  }

  /** What a helper does when it is woken. */
  private help(): void {
    this.trace.help(() => this.reportMarked());
    while (!this.crew.isStopping && this.phase.value === SWEEPING && this.space.sweepAny() > 0);
  }

  private wakeHelpers(): void {
    if (this.crew.size > 0) this.crew.wake();
  }

  private shadeRoots(): void {
    const { roots } = this.host;
    for (const obj of roots.pinned()) this.trace.keep(obj);
    roots.update((ref) => this.trace.keep(ref));
  }

  private greyReverted(): void {
    if (this.reverted.size === 0) return;
    this.reverted.drain()((obj) => {
      if (this.isWhite(obj as Ref)) this.shade(obj as Ref);
      else this.trace.stack.push(obj);
    });
  }

  private reportMarked(): void {
    this.schedule.noteWork(this.space.marking.markedWords);
    this.space.marking.markedWords = 0;
  }
}
