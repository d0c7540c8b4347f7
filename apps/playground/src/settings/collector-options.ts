import {
  type Barrier,
  cardTable,
  dijkstra,
  fieldLogging,
  objectLogging,
  steele,
  storeBuffer,
  yuasa,
} from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { compressor } from '@tricolor/compacting';
import {
  baker,
  brooks,
  byWork,
  concurrentCompact,
  concurrentMarkSweep,
  incrementalMarkSweep,
} from '@tricolor/concurrent';
import { semispace } from '@tricolor/copying';
import {
  boundedNursery,
  enMasse,
  type GenerationalOptions,
  generational,
  survivorSpaces,
} from '@tricolor/generational';
import type { Collector } from '@tricolor/heap';
import { hinted } from '@tricolor/hinted';
import { immix, incrementalImmix, lxr, stickyImmix } from '@tricolor/immix';
import { rc, rcCoalesced, rcDeferred, rcRecycler, rcUlterior } from '@tricolor/refcount';
import { g1 } from '@tricolor/regional';
import { replicating } from '@tricolor/replicating';
import { agePredictor, historicalPredictor, residency, staticPredictor } from '@tricolor/residency';
import { strongWeak, strongWeakParallel } from '@tricolor/strong-weak';
import { markSweep } from '@tricolor/tracing';
import { KIB } from '../ui/units';
import { AUTO, type Control, menu, shares, showKib, showShare, slider } from './control';

/** A control whose value stands for an option of type `T`. Its key is that option's name. */
interface Option<T> {
  control: Omit<Control, 'key'>;
  read(value: string): T;
}

interface Recipe {
  controls: Control[];
  make(values: Record<string, string>): Collector;
}

function recipe<O>(make: (options: O) => Collector, options: { [K in keyof O]: Option<O[K]> }): Recipe {
  const entries = Object.entries(options) as [string, Option<unknown>][];
  return {
    controls: entries.map(([key, { control }]) => ({ ...control, key })),
    make: (values): Collector =>
      make(Object.fromEntries(entries.map(([key, { read }]) => [key, read(values[key])])) as O),
  };
}

function word<const T extends string>(label: string, ...words: T[]): Option<T> {
  return { control: menu('', label, words), read: (value): T => value as T };
}

function part<T>(label: string, parts: Record<string, () => T>): Option<T> {
  return { control: menu('', label, Object.keys(parts)), read: (value): T => parts[value]() };
}

function amount<T>(control: Control, read: (value: number) => T): Option<T | undefined> {
  return { control, read: (value): T | undefined => (value === AUTO ? undefined : read(Number(value))) };
}

const share = (label: string, initial: number, most = 1): Option<number | undefined> =>
  amount(slider('', label, shares(most), initial, showShare), Number);

const nurserySize = slider('', 'Nursery limit', [8, 16, 32, 64, 128, 256, 512, AUTO], AUTO, showKib);
const countLimit = amount(slider('', 'Counts stick at', [2, 3, 4, 7, 15, AUTO], AUTO), Number);
const threads = {
  control: slider('', 'Threads', [AUTO, 1, 2, 3, 4, 6, 8], AUTO),
  read: (value: string): number | 'auto' => (value === AUTO ? AUTO : Number(value)),
};
const fewThreads = (initial: number): Option<number | undefined> =>
  amount(slider('', 'Threads', [1, 2, 3, 4], initial), Number);
const survivorBytes = amount(
  slider('', 'Survivor limit', [4, 8, 16, 32, 64, 256, AUTO], AUTO, showKib),
  (kib) => kib * KIB,
);
const logs = { 'field-logging': fieldLogging, 'object-logging': objectLogging, 'store-buffer': storeBuffer };
const markingBarrier = part('Write barrier', { yuasa, dijkstra, steele });
const pacing = amount(slider('', 'Work in a slice', [1, 2, 4, 8, 16, AUTO], AUTO, showKib), (kib) =>
  byWork({ sliceBytes: kib * KIB }),
);
const headroom = (initial: number): Option<number | undefined> => share('Start when free', initial);
const immixOptions = {
  defragment: word('Defragment', 'when-fragmented', 'always', 'never'),
  evacuationReserve: share('Reserve', 0.025, 0.5),
};
const granularity = word('A hint covers one', 'object', 'block');

const generations = (mature: () => GenerationalOptions['mature']): Recipe =>
  recipe((options: Omit<GenerationalOptions, 'mature'>) => generational({ ...options, mature: mature() }), {
    nursery: amount(nurserySize, (kib) => boundedNursery({ maxBytes: kib * KIB })),
    promotion: part('Promotion', { 'en-masse': enMasse, 'survivor-spaces': survivorSpaces }),
    barrier: part<Barrier>('Write barrier', { ...logs, 'card-table': cardTable }),
  });

const epochs = recipe(incrementalImmix, { survivorBytes, threads: fewThreads(1) });

/** The only place that knows collectors by name. One that is missing here runs with no options. */
const RECIPES = new Map<string, Recipe>(
  Object.entries({
    default: epochs,
    'gen-mark-sweep': generations(markSweep),
    'gen-copy': generations(semispace),
    'gen-immix': generations(immix),
    'gen-compact': generations(compressor),
    'mark-sweep': recipe(markSweep, {
      allocator: word('Allocator', 'segregated', 'first-fit', 'next-fit', 'best-fit'),
      sweep: word('Sweep', 'lazy', 'eager'),
    }),
    semispace: recipe(semispace, { order: word('Order', 'cheney', 'depth-first') }),
    immix: recipe(immix, immixOptions),
    'sticky-immix': recipe(stickyImmix, { ...immixOptions, barrier: part('Write barrier', logs) }),
    rc: recipe(rc, {
      countLimit,
      releaseBudget: amount(slider('', 'Release budget', [4, 8, 16, 32, 64, 256, 1024], 64), Number),
    }),
    'rc-deferred': recipe(rcDeferred, { countLimit }),
    'rc-recycler': recipe(rcRecycler, { countLimit }),
    'rc-coalesced': recipe(rcCoalesced, {
      countLimit,
      cycles: word('Cycles', 'backup-trace', 'trial-deletion'),
    }),
    'rc-ulterior': recipe(rcUlterior, {
      nurseryBytes: amount(nurserySize, (kib) => kib * KIB),
      countLimit,
      cycles: word('Cycles', 'trial-deletion', 'backup-trace'),
    }),
    hinted: recipe(hinted, {
      granularity,
      edgeFilter: word('Edge filter', 'both', 'header', 'range', 'none'),
    }),
    residency: recipe(residency, {
      evacuationThreshold: share('Evacuate up to', 0.9),
      allocationThreshold: share('Reuse gaps up to', 0.9),
      predictor: part('Predictor', {
        historical: historicalPredictor,
        static: staticPredictor,
        age: agePredictor,
      }),
      reserve: part<'predicted' | 'worst-case' | undefined>('Reserve', {
        default: (): undefined => undefined,
        predicted: (): 'predicted' => 'predicted',
        'worst-case': (): 'worst-case' => 'worst-case',
      }),
    }),
    'strong-weak': recipe(strongWeak, {
      sliceSteps: amount(slider('', 'Steps in a slice', [0, 16, 64, 256, 1024, AUTO], AUTO), Number),
    }),
    'strong-weak-parallel': recipe(strongWeakParallel, { threads }),
    'parallel-mark-sweep': recipe(markSweep, { threads }),
    'parallel-copy': recipe(semispace, { threads }),
    'parallel-compressor': recipe(compressor, { threads }),
    'parallel-hinted': recipe(hinted, { threads, granularity }),
    'incremental-mark-sweep': recipe(incrementalMarkSweep, {
      barrier: markingBarrier,
      headroom: headroom(0.25),
      pacing,
    }),
    'concurrent-mark-sweep': recipe(concurrentMarkSweep, {
      barrier: markingBarrier,
      headroom: headroom(0.5),
      threads: fewThreads(2),
    }),
    'concurrent-compact': recipe(concurrentCompact, { headroom: headroom(0.6), threads: fewThreads(2) }),
    g1: recipe(g1, {
      pauseGoalMs: amount(
        slider('', 'Pause goal', [0.1, 0.2, 0.5, 1, 2, 5, 10], 10, (ms) => `${ms} ms`),
        Number,
      ),
      threads: fewThreads(2),
    }),
    lxr: recipe(lxr, { survivorBytes, threads: fewThreads(2) }),
    'incremental-immix': epochs,
    replicating: recipe(replicating, {
      headroom: headroom(0.4),
      threads: amount(slider('', 'Threads', [1, 2], 2), (count) => count as 1 | 2),
    }),
    baker: recipe(baker, { headroom: headroom(0.3), pacing }),
    brooks: recipe(brooks, { headroom: headroom(0.3), pacing }),
  }),
);

export function optionsOf(name: string): Control[] {
  return RECIPES.get(name)?.controls ?? [];
}

/** `values` has a value for each of `optionsOf(name)`. */
export function makeCollector(name: string, values: Record<string, string>): Collector {
  return RECIPES.get(name)?.make(values) ?? catalog[name]();
}
