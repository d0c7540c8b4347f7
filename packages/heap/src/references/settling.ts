import type { Liveness, Settlement } from '../collector/contract';
import type { Memory } from '../collector/memory';
import { NULL, type Ref } from '../values';
import { EphemeronTrace } from './ephemeron-trace';
import type { Finalizers } from './finalizers';
import type { HashTable } from './hash-table';
import type { OwnedBytes } from './owned-bytes';
import type { Ages, Pass } from './pass';
import type { SoftReferences } from './soft-references';
import { KEY, type WeakTable } from './weak-table';

/** One look at an entry costs about as much as tracing this many slots. */
export const ENTRY_WORK = 16;

interface Tables {
  readonly memory: Memory;
  readonly weaks: WeakTable;
  readonly finalizers: Finalizers;
  readonly hashes: HashTable;
  readonly owned: OwnedBytes;
  readonly softs: SoftReferences;
}

/**
 * One collection's way through the tables, a batch at a time (handbook 12.2, 17.5). The trace is drained between two
 * batches, if the first has kept anything.
 *
 *   keep ephemerons' values | seal | clear | queue finalizers | keep their objects, and values again | drop the dead
 *
 * The program may run in between. Before the seal, what it reads from a weak reference is kept. After it, an object
 * that has not been reached is dead to the program, though the entries that say so may not be cleared yet.
 */
export class Settling implements Settlement {
  isSealed = false;
  isDone = false;
  /** Set when a batch keeps an object. Whoever drains the trace may reset it. */
  hasKept = false;
  private isCleared = false;
  private ephemerons: EphemeronTrace;
  private readonly rest = this.afterSeal();

  constructor(
    private readonly tables: Tables,
    private readonly liveness: Liveness,
    private readonly ages: Ages,
    private readonly isOld: (obj: Ref) => boolean,
  ) {
    if (ages !== 'young') tables.softs.beginSample();
    this.ephemerons = this.traceEphemerons();
  }

  get hasWork(): boolean {
    return this.isSealed ? !this.isDone : this.ephemerons.hasWork;
  }

  get isObserving(): boolean {
    return this.ephemerons.isObserving;
  }

  step(): number {
    const entries = this.isSealed ? (this.rest.next().value ?? 0) : this.ephemerons.advance();
    const work = 1 + ENTRY_WORK * entries;
    this.tables.memory.work += work;
    return work;
  }

  seal(): void {
    this.ephemerons.close();
    this.isSealed = true;
  }

  abandon(): void {
    this.seal();
    this.isDone = this.isCleared = true;
  }

  /** Whether a weak reference has a dead key, and has yet to be cleared. */
  isDoomed(weak: Ref): boolean {
    if (!this.isSealed || this.isCleared) return false;
    const key = this.tables.memory.words[weak + KEY] as Ref;
    return key !== NULL && this.liveness.locate(key) === NULL;
  }

  private *afterSeal(): Pass {
    const { liveness, ages, isOld } = this;
    const { weaks, finalizers, hashes, owned } = this.tables;
    const locate = (obj: Ref): Ref => liveness.locate(obj);
    let hasResurrected = false;
    const resurrect = (obj: Ref): Ref => {
      hasResurrected = true;
      return this.keep(obj);
    };
    yield* weaks.clearDead(ages, liveness);
    this.isCleared = true;
    yield* owned.update(ages, locate, isOld);
    yield* finalizers.resurrect(ages, locate, resurrect, isOld);
    if (hasResurrected) {
      this.ephemerons = this.traceEphemerons();
      while (this.ephemerons.hasWork) yield this.ephemerons.advance();
      this.ephemerons.close();
    }
    yield* weaks.update(ages, locate, isOld);
    yield* hashes.update(ages, locate, isOld);
    this.isDone = true;
  }

  private traceEphemerons(): EphemeronTrace {
    const { memory, weaks, softs } = this.tables;
    return new EphemeronTrace(memory, weaks.registry.cursor(this.ages), this.liveness, softs, (obj) =>
      this.keep(obj),
    );
  }

  private keep(obj: Ref): Ref {
    this.hasKept = true;
    return this.liveness.keep(obj);
  }
}
