import type { Ref } from '@tricolor/heap';
import type { Address, Cell, Host } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { EpochPlan } from './epoch-plan';
import { PHANTOM } from './layout';
import { BATCH_STEPS } from './strong-weak-plan';

/** The collector thread offers the lock after so many steps, which bounds a mutator's wait for it. */
const LOCKED_STEPS = 256;
/** An epoch goes on for so many times its length while the last round is unfinished. Then the mutator takes over. */
const PATIENCE = 3;

/**
 * One collector thread beside the mutators (section 3.1). The counts and lists belong to whoever has the lock.
 * A mutator needs it only to overwrite a phantom link, to sweep a block, and to end an epoch.
 *
 * Happens-before: an epoch ends under the lock, and the collector thread reaches only objects that were counted by
 * then. What a thread reads of the lists without the lock is a hint, which it acts on only under the lock.
 */
export class ConcurrentPlan extends EpochPlan {
  /** The mutators that want the lock, which the collector thread would else take straight back. */
  private readonly waiting: Cell;
  private depth = 0;

  constructor(host: Host, crew: HelperCrew) {
    super(host, crew);
    this.waiting = host.memory.cell();
    this.phases.besideMutators = crew.isHelper || host.shared;
    crew.onWake = (): void => this.serve();
  }

  step(budgetMs: number): boolean {
    const deadline = performance.now() + budgetMs;
    if (this.phases.isAtRest) this.turnEpoch();
    return this.host.stall(() =>
      this.exclusively(() => {
        while (this.work(BATCH_STEPS) && performance.now() < deadline);
        return !this.phases.isAtRest;
      }),
    );
  }

  /** A walk must not meet objects that are being freed. Afterwards nothing is, until the next epoch ends. */
  override forEachObject(visit: (obj: Ref) => void): void {
    this.settle();
    super.forEachObject(visit);
  }

  override findObject(address: number): Ref {
    return this.exclusively(() => super.findObject(address));
  }

  override verify(): void {
    this.settle();
    super.verify();
  }

  override recover(): void {
    this.waiting.value = 0;
    super.recover();
  }

  protected override mayEndEpoch(): boolean {
    return this.phases.isAtRest || this.isOverdue(PATIENCE);
  }

  protected startRound(): void {
    if (this.crew.size > 0) this.crew.wake();
    else this.finishRound();
  }

  protected finishRound(): void {
    while (this.work(16 * BATCH_STEPS));
  }

  protected exclusively<T>(work: () => T): T {
    this.lock();
    try {
      return work();
    } finally {
      this.unlock();
    }
  }

  protected detach(obj: Ref, slot: Address): void {
    if (this.tryDetach(obj, slot, PHANTOM)) return;
    this.lock();
    this.tryDetach(obj, slot, 0);
    this.unlock();
  }

  protected override allocateSlowly(sizeWords: number): Address {
    this.lock();
    const address = super.allocateSlowly(sizeWords);
    this.unlock();
    return address;
  }

  private settle(): void {
    this.exclusively(() => {
      if (!this.phases.isAtRest) this.host.stall(() => this.finishRound());
    });
  }

  private lock(): void {
    if (this.depth === 0) {
      if (this.phases.isAtRest) this.takeLock();
      else this.host.stall(this.takeLock);
    }
    this.depth++;
  }

  private unlock(): void {
    if (--this.depth === 0) this.crew.unlock();
  }

  private readonly takeLock = (): void => {
    const { words } = this.host.memory;
    Atomics.add(words, this.waiting.address, 1);
    this.crew.lock();
    Atomics.sub(words, this.waiting.address, 1);
  };

  /** Tells if work remains. */
  private work(budget: number): boolean {
    this.phases.run(budget);
    this.phases.report(this.crew.isHelper);
    this.crew.beat();
    return !this.phases.isAtRest;
  }

  private serve(): void {
    const { crew } = this;
    const isUnwanted = (): boolean =>
      Atomics.load(this.host.memory.words, this.waiting.address) <= 0 || crew.isStopping;
    // An idle helper takes no lock, so it can be lost without harm.
    for (let more = !this.phases.isAtRest; more && !crew.isStopping; ) {
      crew.waitUntil(isUnwanted);
      crew.lock();
      more = this.work(LOCKED_STEPS);
      crew.unlock();
    }
  }
}
