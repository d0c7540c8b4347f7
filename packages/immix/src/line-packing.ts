import type { BlockPool, Packing } from '@tricolor/allocators';
import type { Bitmap } from '@tricolor/heap/collector';
import type { BlockTable } from './block-table';
import type { LineAllocator } from './line-allocator';
import type { LineTable } from './line-table';

/** How `compactHeap` moves the objects of an Immix space. It leaves the lines and the tags as a major collection would. */
export function linePacking(
  pool: BlockPool,
  { owner, marks, blocks }: { owner: number; marks: Bitmap; blocks: BlockTable },
  lines: LineTable,
  allocator: LineAllocator,
  reopen: () => void,
): Packing {
  return {
    marks,
    forget(): void {
      allocator.reset();
      pool.forEachRunOf(owner, (block, end) => {
        lines.clear(block, end);
        blocks.withdraw(block);
      });
      blocks.forgetTags();
    },
    adopt: (block): void => lines.mark(block, pool.endOf(block) - block),
    noteGap: (start, end): void => void lines.unmark(start, end - start),
    finish(): void {
      pool.forEachRunOf(owner, (block, end) => blocks.retag(block, lines.count(block, end)));
      reopen();
    },
  };
}
