import type { Host } from '@tricolor/heap/collector';
import { type Reclaimer, UNLIMITED } from './reclaimer';
import type { RootCounts } from './root-counts';
import type { TrialDeletion } from './trial-deletion';

/** With roots that have to be read, or weak tables to search, allocation waits until this many objects are due. */
const BATCH = 64;
/** `step` reads the clock after this many steps. */
const SLICE = 4096;

/**
 * The release of immediate counting (handbook 5.1). Root handles and the shadow stack are counted too, so a count of 0
 * means garbage, and there are no epochs. It is released a bounded amount at each allocation.
 */
export class LazyRelease {
  readonly totals = { longestRelease: 0 };
  private allocationsSinceBatch = 0;

  constructor(
    private readonly host: Host,
    private readonly reclaimer: Reclaimer,
    private readonly roots: RootCounts,
    private readonly trial: TrialDeletion,
    private readonly budget: number,
  ) {}

  beforeAllocation(): void {
    if (!this.host.roots.hasUnseen) this.work(this.budget, BATCH);
    else if (++this.allocationsSinceBatch === BATCH) {
      this.allocationsSinceBatch = 0;
      this.work(Math.min(this.budget * BATCH, UNLIMITED), BATCH);
    }
  }

  safepoint(): void {
    this.work(this.budget, 1);
  }

  step(budgetMs: number): boolean {
    const deadline = performance.now() + budgetMs;
    return this.host.pause(() => {
      let more = this.work(SLICE, 1);
      while (more && performance.now() < deadline) more = this.work(SLICE, 1);
      return more;
    });
  }

  /** Releases within a budget, and tells if it ran out. Only roots that the barrier does not see need a pause. */
  private work(budget: number, watchedAtLeast: number): boolean {
    const { reclaimer, trial } = this;
    if (!reclaimer.hasWork && !trial.isDue(watchedAtLeast)) return false;
    if (this.host.roots.hasUnseen) return this.workInPause(budget, watchedAtLeast);
    const more = this.releaseSome(budget);
    return more || (trial.isDue(watchedAtLeast) && this.workInPause(budget, watchedAtLeast));
  }

  private workInPause(budget: number, watchedAtLeast: number): boolean {
    return this.host.pause(() => {
      this.roots.add();
      const more = this.releaseSome(budget);
      if (!more && this.trial.isDue(watchedAtLeast)) this.trial.run(false);
      this.roots.remove();
      return more;
    });
  }

  private releaseSome(budget: number): boolean {
    this.totals.longestRelease = Math.max(this.totals.longestRelease, this.reclaimer.release(budget));
    return this.reclaimer.hasWork;
  }
}
