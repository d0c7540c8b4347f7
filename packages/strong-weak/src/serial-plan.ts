import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Barriers,
  type CollectionKind,
  type CollectionRequest,
  HEADER_TAG,
  type Host,
} from '@tricolor/heap/collector';
import type { Audit } from './audit';
import { TAIL_WORDS } from './layout';
import { MANY_STEPS } from './phases';
import { BATCH_STEPS, StrongWeakPlan } from './strong-weak-plan';
import { isPhantomized, tailOf } from './tail';

/** Each new object is a suspect, and to time a stall costs more than to clear one. So they are done so many at once. */
const ALLOCATIONS_PER_SLICE = 256;
/** A safepoint collects in spite of so much rest, so that small cycles die at once. */
const SAFEPOINT_CREDIT = 256;
/** Bounded slices come often enough to offer each allocation so many steps. */
const SLICE_STEPS_PER_ALLOCATION = 32;

/** Counts each store and each change of a root at once, and collects on the program's thread. */
export class SerialPlan extends StrongWeakPlan {
  readonly barriers: Barriers = {
    write: { trap: HEADER_TAG, write: (obj, slot, value): void => this.store(obj, slot, value) },
    writeRoot: (old, value): void => {
      const { words } = this.host.memory;
      if (isRef(value | 0)) this.counts.retain(words, (value | 0) as Ref);
      if (isRef(old)) this.counts.release(words, old);
    },
  };
  private readonly interval: number;
  /** The allocations and safepoints that the collector has yet to rest for. Below 0, how many it has rested beyond. */
  private rest = 0;
  private longestSlice = 0;

  constructor(
    host: Host,
    private readonly sliceSteps: number,
  ) {
    super(host);
    this.interval = Math.min(ALLOCATIONS_PER_SLICE, Math.ceil(sliceSteps / SLICE_STEPS_PER_ALLOCATION));
  }

  override allocate(header: number, sizeWords: number): Ref {
    const obj = this.allocateIn(this.main, header, sizeWords);
    if (obj !== 0) this.counts.suspect(this.host.memory.words, obj, obj + sizeWords - TAIL_WORDS);
    return obj;
  }

  pace(): void {
    if (this.sliceSteps > 0 && --this.rest <= -this.interval) this.stall(this.slice);
  }

  safepoint(): void {
    if (this.sliceSteps === 0) return;
    if (this.rest > 0 && --this.rest > SAFEPOINT_CREDIT) return;
    if (!this.phases.isAtRest || this.readsRoots || this.verdict.isDue) this.stall(this.slice);
  }

  /** With a budget of 0, it takes exactly one step. */
  step(budgetMs: number): boolean {
    const deadline = performance.now() + budgetMs;
    this.stall(() => {
      if (this.readsRoots) this.countRoots('provided');
      do this.work(budgetMs === 0 ? 1 : BATCH_STEPS);
      while (!this.phases.isAtRest && performance.now() < deadline);
    });
    this.rest = 0;
    return !this.phases.isAtRest;
  }

  /** There is no cheaper collection than to finish the work that is due. */
  collect(request: CollectionRequest): CollectionKind {
    this.countRoots('provided');
    this.host.phase('release', () => this.phases.finish());
    this.phases.report();
    this.judge();
    this.main.recycleAll(request);
    this.earnedRest();
    this.rest = 0;
    return 'full';
  }

  /** Only a verdict may free a watched object, so one that is phantomized already has to recover. */
  watch(obj: Ref): void {
    if (isPhantomized(this.host.memory.words, obj)) this.verdict.hold(obj);
  }

  override counters(): Record<string, number> {
    return { ...super.counters(), longestSlice: this.longestSlice };
  }

  protected explainCounts(audit: Audit): void {
    const add =
      (count: number) =>
      (obj: Ref): Ref => {
        audit.addRoots(obj, count);
        return obj;
      };
    this.host.roots.update(add(1));
    this.host.roots.update(add(-1), 'provided');
  }

  private get readsRoots(): boolean {
    return this.host.roots.hasUnseen || this.held.length > 0;
  }

  private stall(work: () => void): void {
    if (this.readsRoots) this.host.pause(work);
    else this.host.stall(work);
  }

  /** The new link is counted before the old one is released, in case they have the same target. */
  private store(obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.host.memory;
    const { counts } = this;
    const { links } = this.parts;
    const old = words[slot] as Ref;
    const target = (value | 0) as Ref;
    if (target === old) return;
    const oldBits = links.get(slot);
    words[slot] = target;
    if (isRef(target)) links.set(slot, counts.link(words, tailOf(words, obj), target, tailOf(words, target)));
    if (isRef(old)) counts.unlink(words, old, tailOf(words, old), oldBits);
  }

  private readonly slice = (): void => {
    if (this.readsRoots) this.countRoots('provided');
    let steps = this.work(this.sliceSteps);
    while (this.sliceSteps === MANY_STEPS && !this.phases.isAtRest) steps += this.work(MANY_STEPS);
    this.longestSlice = Math.max(this.longestSlice, steps);
  };

  private work(budget: number): number {
    const steps = this.phases.run(budget);
    this.phases.report();
    this.rest = Math.max(0, this.rest) + (this.held.length >> 2);
    if (this.phases.isAtRest) {
      if (this.verdict.isDue) this.judgeInPause();
      this.rest += this.earnedRest();
    }
    this.main.recycle(false);
    return steps;
  }

  private judgeInPause(): void {
    this.host.pause(() => this.judge());
  }
}
