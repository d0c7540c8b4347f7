import type { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import type { EvacuableSpace } from '@tricolor/cycle';
import { parseObjects } from '@tricolor/heap/collector';
import { liveWordsOf } from './block-tag';
import type { ImmixSpace } from './immix-space';

/** The blocks of a sticky space as runs to evacuate. One that has new objects cannot be chosen. */
export function oldBlocksOf(pool: BlockPool, space: ImmixSpace, large: LargeObjectSpace): EvacuableSpace {
  const { blocks } = space;
  return {
    liveWordsIn: (run): number =>
      pool.ownerOf(run) === space.owner && !blocks.isTouched(run) ? liveWordsOf(pool.tagOf(run)) : -1,
    withdraw: (block): void => blocks.withdraw(block),
    restore: (block): void => blocks.retag(block, pool.tagOf(block)),
    forEachOld(run, visit): void {
      if (pool.ownerOf(run) === space.owner) space.forEachMarked(run, visit);
      else if (pool.ownerOf(run) === large.owner)
        parseObjects(pool.memory.words, run, pool.endOf(run), visit);
    },
  };
}
