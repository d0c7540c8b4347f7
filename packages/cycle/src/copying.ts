import type { Evacuation, ReadBarrier } from '@tricolor/barriers';
import { CorruptHeapError, isRef, type Ref } from '@tricolor/heap';
import { type Address, AddressMap, type Barriers, type Channel, type Host } from '@tricolor/heap/collector';
import type { IncrementalSpace } from './incremental-space';
import type { Marking } from './marking';
import type { Stage, Workload } from './stage';

/**
 * Incremental copying (handbook 17.1, 17.2): a marking in which to shade an object is to copy it. Each slice is a
 * short pause, and between them a read barrier hides from the program that objects have two addresses.
 */
export class Copying implements Evacuation, Channel<Address> {
  readonly barriers: Barriers;
  readonly totals = { barrierCopies: 0 };
  readonly adopt = this.remember;
  private readonly remembered = new AddressMap();

  constructor(
    private readonly host: Host,
    private readonly marking: Marking,
    space: IncrementalSpace,
    private readonly barrier: ReadBarrier,
  ) {
    host.memory.declare({ barrier: barrier.name });
    this.barriers = barrier.create(host.memory, this);
    // Once marking has ended, the program sees no copy before the tables are updated, and they must not change meanwhile.
    space.sharedPolicy.onWatched = (from, to): void => {
      if (marking.isMarking) host.references.copied(from, to);
    };
  }

  /** As `Marking.stage`. */
  stage(prepare: () => Workload, release: () => void): Stage {
    const mark = this.marking.stage(prepare, release);
    const finish = (): void => {
      this.catchUp();
      mark.finish?.();
    };
    return { ...mark, name: 'copy', pause: 'each-slice', resume: (): void => this.catchUp(), finish };
  }

  isCondemned(obj: Ref): boolean {
    return this.marking.isMarking && this.marking.trace.isCondemned(obj);
  }

  isWhite(obj: Ref): boolean {
    return this.marking.isMarking && this.marking.isWhite(obj);
  }

  /** The lock covers the pool, and keeps a copy from being hashed before it has its original's hash. */
  forward(obj: Ref): Ref {
    this.host.lock();
    if (this.marking.isWhite(obj)) this.totals.barrierCopies++;
    const here = this.marking.trace.keep(obj);
    this.host.unlock();
    return here;
  }

  remember(slot: Address): void {
    this.remembered.set(slot, 1);
  }

  resolve(obj: Ref): Ref {
    return (this.isCondemned(obj) && this.marking.trace.locate(obj)) || obj;
  }

  drain(send: (slot: Address, unused: number) => void): void {
    this.remembered.drain()(send);
  }

  verifyRoots(): void {
    this.host.roots.update((ref) => {
      if (this.resolve(ref) === ref && (this.barrier.mutator === 'grey' || !this.isWhite(ref))) return ref;
      throw new CorruptHeapError(`A root refers to ${ref}, in fromspace, where the program must not see it.`);
    });
  }

  /** A grey mutator may have come by white objects since the last slice. */
  private catchUp(): void {
    if (this.barrier.mutator === 'black') return;
    const { words } = this.host.memory;
    this.marking.shadeRoots();
    this.drain((slot) => {
      if (isRef(words[slot])) words[slot] = this.marking.trace.keep(words[slot] as Ref);
    });
  }
}
