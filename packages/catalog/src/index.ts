import { compressor, lisp2, threaded, twoFinger } from '@tricolor/compacting';
import {
  baker,
  brooks,
  concurrentCompact,
  concurrentMarkSweep,
  incrementalMarkSweep,
} from '@tricolor/concurrent';
import { semispace } from '@tricolor/copying';
import { generational } from '@tricolor/generational';
import type { Collector } from '@tricolor/heap';
import { hinted } from '@tricolor/hinted';
import { immix, incrementalImmix, lxr, stickyImmix } from '@tricolor/immix';
import { rc, rcCoalesced, rcDeferred, rcRecycler, rcUlterior } from '@tricolor/refcount';
import { g1 } from '@tricolor/regional';
import { residency } from '@tricolor/residency';
import { strongWeak, strongWeakConcurrent, strongWeakParallel } from '@tricolor/strong-weak';
import { markSweep } from '@tricolor/tracing';

const recipes: Record<string, () => Collector> = {
  default: incrementalImmix,
  'mark-sweep': markSweep,
  semispace,
  'two-finger': twoFinger,
  lisp2,
  threaded,
  compressor,
  immix,
  'sticky-immix': stickyImmix,
  'gen-mark-sweep': (): Collector => generational({ mature: markSweep() }),
  'gen-copy': (): Collector => generational({ mature: semispace() }),
  'gen-immix': (): Collector => generational({ mature: immix() }),
  'gen-compact': (): Collector => generational({ mature: compressor() }),
  rc,
  'rc-deferred': rcDeferred,
  'rc-coalesced': rcCoalesced,
  'rc-recycler': rcRecycler,
  'rc-ulterior': rcUlterior,
  hinted,
  residency,
  'strong-weak': strongWeak,
  'strong-weak-concurrent': strongWeakConcurrent,
  'strong-weak-parallel': strongWeakParallel,
  'parallel-mark-sweep': (): Collector => markSweep({ threads: 'auto' }),
  'parallel-copy': (): Collector => semispace({ threads: 'auto' }),
  'parallel-compressor': (): Collector => compressor({ threads: 'auto' }),
  'parallel-hinted': (): Collector => hinted({ threads: 'auto' }),
  'incremental-mark-sweep': incrementalMarkSweep,
  'concurrent-mark-sweep': concurrentMarkSweep,
  baker,
  brooks,
  'concurrent-compact': concurrentCompact,
  g1,
  lxr,
  'incremental-immix': incrementalImmix,
};

/** Every collector by name, with its default options. `default` is the best all-rounder. */
export const catalog: Readonly<Record<string, () => Collector>> = Object.freeze(
  // Without a prototype, a name that a user typed, such as "constructor", finds nothing.
  Object.assign(
    Object.create(null),
    Object.fromEntries(
      Object.entries(recipes).map(([name, make]) => [name, (): Collector => ({ ...make(), name })]),
    ),
  ),
);
