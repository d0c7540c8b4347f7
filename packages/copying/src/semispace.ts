import { type SpaceCollector, spaceCollector } from '@tricolor/allocators';
import { UnsupportedError } from '@tricolor/heap';
import { checkChoice, checkOptions, type Space } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf } from '@tricolor/threads/collector';
import { type CopyOrder, CopySpace } from './copy-space';
import { helperScript } from './helper-script';

/** The options of `semispace`. */
export interface SemispaceOptions {
  /** Default: `'cheney'`. */
  order?: CopyOrder;
  /** The threads that collect, the mutator's own among them. Default: 1. */
  threads?: ThreadCount;
}

/** Semispace copying (handbook chapter 4). Large, fixed and pinned objects stay in place. */
export function semispace(options: SemispaceOptions = {}): SpaceCollector {
  const { order, threads = 1 } = checkOptions('semispace', options, ['order', 'threads']);
  checkChoice('order', order ?? 'cheney', ['cheney', 'depth-first']);
  const createCrew = crewOf(threads, helperScript, options);
  if (createCrew && order !== undefined)
    throw new UnsupportedError(
      'Parallel copying has no order to choose: each thread works depth-first from a stack.',
    );
  return spaceCollector({
    name: createCrew ? 'parallel-copy' : 'semispace',
    threads: true,
    createCrew,
    moves: true,
    pins: true,
    isPackable: true,
    createSpace: (pool, crew): Space => new CopySpace(pool, { order, crew }),
  });
}
