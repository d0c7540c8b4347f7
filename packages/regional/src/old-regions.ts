import type { BlockPool, LargeObjectSpace, RegionSpace } from '@tricolor/allocators';
import type { EvacuableSpace } from '@tricolor/cycle';
import type { Ref } from '@tricolor/heap';
import { type Address, parseObjects, type TracePolicy } from '@tricolor/heap/collector';

/**
 * The old regions as runs to evacuate. A candidate gets an owner of its own, which the write barrier tests for. As a
 * policy it leaves its objects alone: they are condemned only so that the tracer reports the edges to them.
 */
export class OldRegions implements EvacuableSpace, TracePolicy {
  readonly candidateOwner: number;

  constructor(
    private readonly pool: BlockPool,
    private readonly old: RegionSpace,
    private readonly large: LargeObjectSpace,
  ) {
    this.candidateOwner = pool.register();
    pool.setName(this.candidateOwner, 'candidates');
  }

  /** The region that is being filled has no tag yet. */
  liveWordsIn(run: Address): number {
    return (this.pool.ownerOf(run) === this.old.owner && this.pool.tagOf(run)) || -1;
  }

  withdraw(region: Address): void {
    this.pool.setOwner(region, this.candidateOwner);
  }

  restore(region: Address): void {
    this.pool.setOwner(region, this.old.owner);
  }

  forEachOld(run: Address, visit: (obj: Ref) => void): void {
    const { pool } = this;
    const owner = pool.ownerOf(run);
    if (owner === this.old.owner || owner === this.candidateOwner || owner === this.large.owner)
      parseObjects(pool.memory.words, run, pool.endOf(run), visit);
  }

  trace(obj: Ref): Ref {
    return obj;
  }

  locate(obj: Ref): Ref {
    return obj;
  }
}
