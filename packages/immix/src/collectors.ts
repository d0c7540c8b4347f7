import { type SpaceCollector, spaceCollector } from '@tricolor/allocators';
import { type Barrier, checkBarrier, fieldLogging } from '@tricolor/barriers';
import { type Collector, UnsupportedError } from '@tricolor/heap';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  type Host,
  type Plan,
  type Space,
} from '@tricolor/heap/collector';
import { DEFRAGMENT_CHOICES, type Defragment } from './defragmenter';
import { ImmixSpace } from './immix-space';
import { StickyPlan } from './sticky-plan';

/** The options of `immix`. */
export interface ImmixOptions {
  /** When sparse blocks are evacuated. Default: `'when-fragmented'`. */
  defragment?: Defragment;
  /** The share of its pages that the space keeps free to evacuate into, up to 0.5. Default: 0.025. */
  headroom?: number;
}

/** The options of `stickyImmix`. */
export interface StickyImmixOptions extends ImmixOptions {
  /** Default: `fieldLogging()`. A card table does not fit, since young and old objects share lines. */
  barrier?: Barrier<'log'>;
}

function withDefaults(options: ImmixOptions): Required<ImmixOptions> {
  const { defragment = 'when-fragmented', headroom = defragment === 'never' ? 0 : 0.025 } = options;
  return {
    defragment: checkChoice('defragment', defragment, DEFRAGMENT_CHOICES),
    headroom: checkNumber('headroom', headroom, 0, 0.5),
  };
}

/** Mark-region collection in lines and blocks, with opportunistic evacuation (handbook 10.6). */
export function immix(options: ImmixOptions = {}): SpaceCollector {
  const settings = withDefaults(checkOptions('immix', options, ['defragment', 'headroom']));
  return spaceCollector({
    name: 'immix',
    moves: settings.defragment !== 'never',
    pins: true,
    threads: true,
    createSpace: (pool): Space => new ImmixSpace(pool, settings),
  });
}

/** Immix made generational without a nursery: a minor collection keeps the marks of the last, and so traces only new objects. */
export function stickyImmix(options: StickyImmixOptions = {}): Collector {
  const settings = withDefaults(checkOptions('stickyImmix', options, ['defragment', 'headroom', 'barrier']));
  const barrier: Barrier = checkBarrier(options.barrier ?? fieldLogging());
  if (barrier.kind !== 'log') {
    throw new UnsupportedError(
      `${barrier.name} does not fit sticky-immix: a card would cover young and old objects alike. Use a logging barrier.`,
    );
  }
  return {
    name: 'sticky-immix',
    capabilities: { moves: settings.defragment !== 'never', pins: true, cycles: true, threads: false },
    create: (host: Host): Plan => new StickyPlan(host, settings, barrier),
  };
}
