import {
  type Fit,
  FreeListAllocator,
  SegregatedFits,
  type SpaceCollector,
  spaceCollector,
} from '@tricolor/allocators';
import { checkChoice, checkInteger, checkOptions, type Space } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf } from '@tricolor/threads/collector';
import { helperScript } from './helper-script';
import { MarkSweepSpace } from './mark-sweep-space';

/** The options of `markSweep`. */
export interface MarkSweepOptions {
  /** Default: `'segregated'`. */
  allocator?: 'segregated' | Fit;
  /** Whether blocks are swept in the pause, or as allocation needs them. Default: `'lazy'`. */
  sweep?: 'lazy' | 'eager';
  /** Entries in the mark stack. Overflow costs time, and loses nothing. Default: 32,768. */
  markStackCapacity?: number;
  /** The threads that collect, the mutator's own among them. Default: 1. */
  threads?: ThreadCount;
}

/** Mark-sweep collection (handbook chapter 2). Objects never move. */
export function markSweep(options: MarkSweepOptions = {}): SpaceCollector {
  const {
    allocator = 'segregated',
    sweep = 'lazy',
    markStackCapacity,
    threads = 1,
  } = checkOptions('markSweep', options, ['allocator', 'sweep', 'markStackCapacity', 'threads']);
  checkChoice('allocator', allocator, ['segregated', 'first-fit', 'next-fit', 'best-fit']);
  checkChoice('sweep', sweep, ['lazy', 'eager']);
  if (markStackCapacity !== undefined) checkInteger('markStackCapacity', markStackCapacity, 1, 2 ** 26);
  const createCrew = crewOf(threads, helperScript, options);
  return spaceCollector({
    name: createCrew ? 'parallel-mark-sweep' : 'mark-sweep',
    threads: true,
    createCrew,
    moves: false,
    pins: true,
    isPackable: true,
    markStackCapacity,
    createSpace(pool, crew): Space {
      pool.memory.declare({ allocator, sweep });
      const cells =
        allocator === 'segregated' ? new SegregatedFits(pool) : new FreeListAllocator(pool, allocator);
      return new MarkSweepSpace(cells, sweep === 'lazy', crew);
    },
  });
}
