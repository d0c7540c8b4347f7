import type { Ref } from '@tricolor/heap';
import { AddressMap, type Host, type Placement } from '@tricolor/heap/collector';
import type { CountingSettings } from './counting-plan';
import { DeferredPlan } from './deferred-plan';
import { UNLIMITED } from './reclaimer';

/** With roots that have to be read, or weak tables to search, allocation waits for so many objects to be due. */
const BATCH = 64;
/** `step` reads the clock after so many steps. */
const SLICE = 4096;

/**
 * Immediate counting (handbook 5.1): root handles and the shadow stack are counted too, so a count of 0 means
 * garbage. It is released lazily, a bounded amount at each allocation.
 */
export class ImmediatePlan extends DeferredPlan {
  protected override readonly uncountedRoots = 'provided';
  private longestRelease = 0;
  private allocationsSinceBatch = 0;

  constructor(
    host: Host,
    settings: CountingSettings,
    private readonly budget: number,
  ) {
    super(host, settings);
    this.barriers.writeRoot = (old, value): void => this.replace(old, value);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    if (!this.host.roots.hasUnseen) this.work(this.budget, BATCH);
    else if (++this.allocationsSinceBatch === BATCH) {
      this.allocationsSinceBatch = 0;
      this.work(Math.min(this.budget * BATCH, UNLIMITED), BATCH);
    }
    return super.allocate(header, sizeWords, placement);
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

  override counters(): Record<string, number> {
    return { ...super.counters(), longestRelease: this.longestRelease };
  }

  protected override epochIsOver(): boolean {
    return false;
  }

  protected override forEachCounted(visit: (obj: Ref) => void): void {
    super.forEachCounted(visit);
    const provided = new AddressMap();
    const add =
      (change: number) =>
      (obj: Ref): Ref => {
        provided.set(obj, provided.get(obj) + change);
        if (change < 0 && provided.get(obj) < 0) visit(obj);
        return obj;
      };
    this.host.roots.update(add(1), 'provided');
    this.host.roots.update(add(-1));
  }

  /** Releases within a budget, and tells if it ran out. Only roots that the barrier does not see need a pause. */
  private work(budget: number, watchedAtLeast: number): boolean {
    const { reclaimer } = this;
    if (!reclaimer.hasWork && !this.verdictIsDue(watchedAtLeast)) return false;
    if (this.host.roots.hasUnseen) return this.workInPause(budget, watchedAtLeast);
    const more = this.releaseSome(budget);
    return more || (this.verdictIsDue(watchedAtLeast) && this.workInPause(budget, watchedAtLeast));
  }

  private workInPause(budget: number, watchedAtLeast: number): boolean {
    return this.host.pause(() => {
      this.holdRoots();
      const more = this.releaseSome(budget);
      if (!more && this.verdictIsDue(watchedAtLeast)) this.judge(false);
      this.dropRoots();
      return more;
    });
  }

  private releaseSome(budget: number): boolean {
    this.longestRelease = Math.max(this.longestRelease, this.reclaimer.release(budget));
    return this.reclaimer.hasWork;
  }
}
