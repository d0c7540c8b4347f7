import { type SpaceCollector, spaceCollector } from '@tricolor/allocators';
import { checkChoice, checkOptions, type Space } from '@tricolor/heap/collector';
import { type CopyOrder, CopySpace } from './copy-space';

/** The options of `semispace`. */
export interface SemispaceOptions {
  /** Default: `'cheney'`. */
  order?: CopyOrder;
}

/** Semispace copying (handbook chapter 4). Large, fixed and pinned objects stay in place. */
export function semispace(options: SemispaceOptions = {}): SpaceCollector {
  const { order = 'cheney' } = checkOptions('semispace', options, ['order']);
  checkChoice('order', order, ['cheney', 'depth-first']);
  return spaceCollector({
    name: 'semispace',
    moves: true,
    pins: true,
    createSpace: (pool): Space => new CopySpace(pool, { order }),
  });
}
