import {
  type Collector,
  type Crew,
  type Host,
  type Plan,
  type Space,
  SpacePlan,
} from '@tricolor/heap/collector';
import { BlockPool } from './block-pool';
import { compactHeap } from './compaction/compact-heap';
import { LargeObjectSpace } from './large-object-space';

/** What `spaceCollector` needs to know of a space. */
export interface SpaceDeclaration {
  readonly name: string;
  readonly moves: boolean;
  readonly pins: boolean;
  /** Threads can share it: it has `flush`, and keeps all other lasting state in the heap's memory. Default: false. */
  readonly threads?: boolean;
  /**
   * `compactHeap` may move its objects, since its owners have `BlockPool.packings` and it keeps no other address between
   * collections. A collector that moves objects then does so as its last resort. Default: false, also in a
   * copy that is spread from `SpaceCollector.space`.
   */
  readonly isPackable?: boolean;
  readonly extraWords?: number;
  readonly markStackCapacity?: number;
  /** Makes collection parallel. The space then needs a `sharedPolicy`. */
  readonly createCrew?: (host: Host) => Crew;
  createSpace(pool: BlockPool, crew?: Crew): Space;
}

/** A collector that is one space, and so can also be the mature space of `generational`. */
export interface SpaceCollector extends Collector {
  readonly space: SpaceDeclaration;
}

/** A whole tracing collector from one space. It adds the pool, and a space for large and fixed objects. */
export function spaceCollector(space: SpaceDeclaration): SpaceCollector {
  const { name, moves, pins, threads = false, extraWords, markStackCapacity, createCrew } = space;
  const compacts = moves && space.isPackable === true;
  return {
    name,
    capabilities: { moves, pins, cycles: true, threads, compacts },
    extraWords,
    hasHelpers: createCrew !== undefined,
    // A copy of the declaration with another `createSpace` must not inherit a promise about this space.
    space: space.isPackable
      ? Object.defineProperty({ ...space }, 'isPackable', { enumerable: false })
      : space,
    create(host: Host): Plan {
      const pages = new BlockPool(host.memory);
      const helpers = createCrew?.(host);
      const main = space.createSpace(pages, helpers);
      const fixed = new LargeObjectSpace(pages);
      const plan = new SpacePlan(host, { pages, main, fixed, markStackCapacity, helpers });
      if (compacts) (plan as Plan).compactHeap = (): void => compactHeap(plan, pages);
      helpers?.start?.();
      return plan;
    },
  };
}
