import { type Collector, type Host, type Plan, type Space, SpacePlan } from '@tricolor/heap/collector';
import { BlockPool } from './block-pool';
import { LargeObjectSpace } from './large-object-space';

/** What `spaceCollector` needs to know of a space. */
export interface SpaceDeclaration {
  readonly name: string;
  readonly moves: boolean;
  readonly pins: boolean;
  readonly extraWords?: number;
  readonly markStackCapacity?: number;
  createSpace(pool: BlockPool): Space;
}

/** A collector that is one space, and so can also be the mature space of `generational`. */
export interface SpaceCollector extends Collector {
  readonly space: SpaceDeclaration;
}

/** A whole tracing collector from one space. It adds the pool, and a space for large and fixed objects. */
export function spaceCollector(space: SpaceDeclaration): SpaceCollector {
  const { name, moves, pins, extraWords, markStackCapacity } = space;
  return {
    name,
    capabilities: { moves, pins, cycles: true, threads: false },
    extraWords,
    space,
    create(host: Host): Plan {
      const pages = new BlockPool(host.memory);
      const main = space.createSpace(pages);
      return new SpacePlan(host, { pages, main, fixed: new LargeObjectSpace(pages), markStackCapacity });
    },
  };
}
