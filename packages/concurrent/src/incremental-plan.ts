import {
  BasicPlan,
  type BasicPlanParts,
  type Cell,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  PAGE_WORDS,
} from '@tricolor/heap/collector';
import type { Schedule, SharedTrace } from '@tricolor/threads/collector';
import type { Pacing } from './pacing';

export interface IncrementalSettings {
  pacing: Pacing;
  headroom: number;
}

/** The work between two looks at the clock. */
const TICK_WORDS = 4096;
/** A cycle is planned to end with this share of its room to spare. */
const MARGIN = 0.1;

/** Runs a cycle in slices: when allocation owes work, when the clock allows it, or when the program gives time. */
export abstract class IncrementalPlan extends BasicPlan {
  floatingWords = 0;
  protected abstract readonly trace: SharedTrace;
  protected abstract readonly schedule: Schedule;
  /** What the latest cycle left, and the part of that which it traced. */
  private readonly keptWords: Cell;
  private readonly tracedWords: Cell;
  /** The room that was unusable when allocation last failed, which fades. */
  private readonly wastedWords: Cell;
  /** Set by a subclass when `allocate` finds no room. */
  protected hasFailed = false;
  private nextSliceMs = 0;
  private slices = 0;
  private forcedCycles = 0;

  constructor(
    host: Host,
    parts: BasicPlanParts,
    private readonly settings: IncrementalSettings,
  ) {
    super(host, parts);
    this.keptWords = host.memory.cell();
    this.tracedWords = host.memory.cell();
    this.wastedWords = host.memory.cell();
  }

  /** Whether objects are being traced, and whether any work at all remains of a cycle. */
  protected abstract get isTracing(): boolean;
  protected abstract get isActive(): boolean;
  /** About `usedWords`, but cheap and safe without the lock. */
  protected abstract get takenWords(): number;
  /** The words that objects could fill. */
  protected abstract get capacityWords(): number;
  /** Starts tracing, in a pause. */
  protected abstract begin(): void;
  /** Accounts for a slice, and prepares for `advance`. */
  protected abstract slice(work: () => void): void;
  /** Does about so many words of work, and at least one step. It ends the cycle when it can. */
  protected abstract advance(words: number): void;
  /** Ends tracing, in a pause. */
  protected abstract complete(): void;

  pace(): void {
    if (!this.isActive) {
      if (this.isDue(1)) this.start();
      return;
    }
    const { clock } = this.settings.pacing;
    const words = this.schedule.sliceDue(this.settings.pacing.sliceWords);
    if (words > 0) this.run(() => this.advance(words));
    else if (clock !== undefined && performance.now() >= this.nextSliceMs) this.runFor(clock.sliceMs);
    else this.betweenSlices();
  }

  safepoint(): void {
    this.pace();
  }

  /** Time that the program offers is worth starting for somewhat early. */
  step(budgetMs: number): boolean {
    if (this.isActive) this.runFor(budgetMs);
    else if (this.isDue(1.5)) this.start();
    return this.isActive;
  }

  /** A cycle that is running has kept what died since it began, so only a partial collection can end with it. */
  collect(request: CollectionRequest): CollectionKind {
    const interrupted = this.isTracing;
    if (request === 'partial') this.noteExhaustion();
    if (interrupted) this.complete();
    if (interrupted && request === 'partial') return 'full';
    this.begin();
    this.complete();
    return 'full';
  }

  override flush(send: (item: number) => void): void {
    super.flush(send);
    const { stack } = this.trace;
    while (stack.length > 0) send(stack.pop());
  }

  receive(items: Int32Array): void {
    for (const item of items) this.trace.stack.push(item);
  }

  override counters(): Record<string, number> {
    return {
      ...super.counters(),
      ...this.trace.counters(),
      slices: this.slices,
      forcedCycles: this.forcedCycles,
    };
  }

  override externalBytes(): number {
    return super.externalBytes() + this.trace.stack.byteLength;
  }

  /** Runs at an allocation that owes nothing. */
  protected betweenSlices(): void {}

  protected scheduleTracing(shareOfRoom = 1 - MARGIN): void {
    const { takenWords } = this;
    const traced = this.tracedWords.value;
    this.schedule.begin(
      traced === 0 ? takenWords : Math.min(takenWords, 1.25 * traced),
      takenWords,
      shareOfRoom * this.freeWords,
    );
  }

  protected noteCycleEnd(keptWords: number, tracedWords: number): void {
    this.keptWords.value = keptWords;
    this.tracedWords.value = tracedWords;
    this.wastedWords.value *= 7 / 8;
  }

  protected get freeWords(): number {
    return this.capacityWords - this.wastedWords.value - this.takenWords;
  }

  private isDue(eagerness: number): boolean {
    const { headroom } = this.settings;
    const room = this.capacityWords - this.wastedWords.value - this.keptWords.value;
    // In a heap that is nearly full, back-to-back cycles would gain nothing.
    const hasNews = this.takenWords - this.keptWords.value >= PAGE_WORDS;
    return headroom === 1 || (hasNews && this.freeWords <= Math.min(headroom * eagerness, 0.9) * room);
  }

  private start(): void {
    this.host.pause(() => {
      // Another thread may have started while this one was stopping it.
      if (this.isActive) return;
      this.begin();
    });
    this.betweenSlices();
  }

  private run(work: () => void): void {
    this.slices++;
    this.slice(work);
    const { clock } = this.settings.pacing;
    if (clock !== undefined) this.nextSliceMs = performance.now() + clock.turnMs;
  }

  private runFor(ms: number): void {
    const deadline = performance.now() + ms;
    this.run(() => {
      do this.advance(ms === 0 ? 0 : TICK_WORDS);
      while (this.isActive && performance.now() < deadline);
    });
  }

  /** If allocation has failed with room left, fragmentation has taken that room, and later cycles start sooner. */
  private noteExhaustion(): void {
    if (!this.hasFailed) return;
    this.hasFailed = false;
    this.forcedCycles++;
    this.wastedWords.value = Math.min(
      Math.max(0, this.capacityWords - this.takenWords),
      this.capacityWords / 2,
    );
  }
}
