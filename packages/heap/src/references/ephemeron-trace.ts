import type { Liveness } from '../collector/contract';
import { IntList } from '../collector/int-list';
import type { Memory } from '../collector/memory';
import { PagedList } from '../collector/paged-list';
import { isRef, NULL, type Ref } from '../values';
import { BATCH_ENTRIES } from './pass';
import { RangedMap } from './ranged-map';
import type { Cursor } from './registry';
import { lastUseOf, type SoftReferences } from './soft-references';
import { KEY, VALUE } from './weak-table';

/** A waiter is three items. It goes by the index just past them, so that 0 ends a chain. */
const [ITS_KEY, ITS_VALUE, NEXT] = [-3, -2, -1];

/**
 * Keeps the value of each live ephemeron with a live key, to a fixed point (handbook 12.2). An ephemeron that is not
 * ready waits on the one object that holds it up, so each is examined at most three times, whatever their order. A soft
 * reference that keeps its target is like an ephemeron that is its own key, and has that target as its value.
 */
export class EphemeronTrace {
  /** Whether it has had the trace report the objects that it reaches. */
  isObserving = false;
  private readonly waiters = new PagedList();
  private readonly firstWaiter = new RangedMap();
  /** The chains whose object has been reached. */
  private readonly woken = new IntList();

  constructor(
    private readonly memory: Memory,
    private readonly unexamined: Cursor,
    private readonly liveness: Liveness,
    private readonly softs: SoftReferences,
    private readonly keep: (obj: Ref) => void,
  ) {}

  get hasWork(): boolean {
    return this.woken.length > 0 || !this.unexamined.isAtEnd;
  }

  /** Examines a batch of ephemerons, and returns how many. */
  advance(): number {
    const { waiters, woken } = this;
    if (!this.unexamined.isAtEnd) return this.unexamined.advance((weak) => this.examine(weak));
    let count = 0;
    for (; count < BATCH_ENTRIES && woken.length > 0; count++) {
      const waiter = woken.pop();
      const key = waiters.at(waiter + ITS_KEY) as Ref;
      if (waiters.at(waiter + NEXT) !== 0) woken.push(waiters.at(waiter + NEXT));
      if (this.liveness.locate(key) === NULL) this.wait(waiter, key);
      else this.keep(waiters.at(waiter + ITS_VALUE) as Ref);
    }
    return count;
  }

  close(): void {
    if (this.isObserving) this.liveness.observe(null);
    this.isObserving = false;
  }

  private examine(weak: Ref): void {
    const { liveness, waiters } = this;
    const { words } = this.memory;
    const here = liveness.locate(weak);
    const lastUse = lastUseOf(words, here || weak);
    const key = lastUse === NULL ? (words[(here || weak) + KEY] as Ref) : weak;
    const value = words[(here || weak) + (lastUse === NULL ? VALUE : KEY)] as Ref;
    if (!isRef(value) || liveness.locate(value) !== NULL) return;
    if (lastUse !== NULL && !this.softs.keeps(lastUse, here !== NULL && !liveness.youngOnly)) return;
    // Before the first value is kept, since a tracer may put it where no later observer would hear of what it reaches.
    if (!this.isObserving) this.observe();
    const awaited = here === NULL ? weak : key;
    if (liveness.locate(awaited) !== NULL) {
      this.keep(value);
      return;
    }
    waiters.push(key);
    waiters.push(value);
    waiters.push(0);
    this.wait(waiters.length, awaited);
  }

  private wait(waiter: number, awaited: Ref): void {
    const { firstWaiter } = this;
    this.waiters.set(waiter + NEXT, firstWaiter.get(awaited));
    firstWaiter.set(awaited, waiter);
  }

  private observe(): void {
    const { firstWaiter } = this;
    this.isObserving = true;
    this.liveness.observe((obj) => {
      const first = firstWaiter.get(obj);
      if (first === 0) return;
      firstWaiter.set(obj, 0);
      this.woken.push(first);
    });
  }
}
