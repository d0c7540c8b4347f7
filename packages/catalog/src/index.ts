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
import { replicating } from '@tricolor/replicating';
import { residency } from '@tricolor/residency';
import { strongWeak, strongWeakConcurrent, strongWeakParallel } from '@tricolor/strong-weak';
import { markSweep } from '@tricolor/tracing';

/** Declared as a method, so that it fits each family's own type of options. They are checked at run time. */
type Recipe = { make(options?: object): Collector }['make'];

const recipes = {
  default: incrementalImmix,
  'mark-sweep': markSweep,
  semispace,
  'two-finger': twoFinger,
  lisp2,
  threaded,
  compressor,
  immix,
  'sticky-immix': stickyImmix,
  'gen-mark-sweep': (options): Collector => generational({ mature: markSweep(), ...options }),
  'gen-copy': (options): Collector => generational({ mature: semispace(), ...options }),
  'gen-immix': (options): Collector => generational({ mature: immix(), ...options }),
  'gen-compact': (options): Collector => generational({ mature: compressor(), ...options }),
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
  'parallel-mark-sweep': (options): Collector => markSweep({ threads: 'auto', ...options }),
  'parallel-copy': (options): Collector => semispace({ threads: 'auto', ...options }),
  'parallel-compressor': (options): Collector => compressor({ threads: 'auto', ...options }),
  'parallel-hinted': (options): Collector => hinted({ threads: 'auto', ...options }),
  'incremental-mark-sweep': incrementalMarkSweep,
  'concurrent-mark-sweep': concurrentMarkSweep,
  baker,
  brooks,
  replicating,
  'concurrent-compact': concurrentCompact,
  g1,
  lxr,
  'incremental-immix': incrementalImmix,
} satisfies Record<string, Recipe>;

/** The family's own name may tell the collector's parts, which the threads of a heap must still agree on. */
function renamed(collector: Collector, name: string): Collector {
  if (collector.name === name) return collector;
  const create: Collector['create'] = (host) => {
    host.memory.declare({ composition: collector.name });
    return collector.create(host);
  };
  return { ...collector, name, create };
}

/** Every collector by name. Each takes the options of its family's function. `default` is the best all-rounder. */
export const catalog: Readonly<Record<keyof typeof recipes, Recipe> & Record<string, Recipe>> = Object.freeze(
  // Without a prototype, a name that a user typed, such as "constructor", finds nothing.
  Object.assign(
    Object.create(null),
    Object.fromEntries(
      Object.entries<Recipe>(recipes).map(([name, make]) => [
        name,
        (options?: object): Collector => renamed(make(options), name),
      ]),
    ),
  ),
);
