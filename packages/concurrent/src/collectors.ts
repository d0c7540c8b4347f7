import { bakerBarrier, brooksBarrier, type MarkingBarrier, type ReadBarrier } from '@tricolor/barriers';
import {
  checkPacing,
  type IncrementalSpace,
  type IncrementalSpaceDeclaration,
  incrementalCollector,
  type Pacing,
} from '@tricolor/cycle';
import type { Collector } from '@tricolor/heap';
import { checkNumber, checkOptions, type Plan } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf, withCrew } from '@tricolor/threads/collector';
import { CompactingPlan } from './compacting-plan';
import { FlippingSpace } from './flipping-space';
import { helperScript } from './helper-script';
import { SweptSpace } from './swept-space';

/** The options that all incremental collectors take. */
export interface IncrementalOptions {
  /** Default: `byWork()`. */
  pacing?: Pacing;
  /** A cycle starts when this share of the room that the last one left is still free. With 1, one is always running. */
  headroom?: number;
}

/** The options of `incrementalMarkSweep`. */
export interface IncrementalMarkSweepOptions extends IncrementalOptions {
  /** `dijkstra()`, `steele()` or `yuasa()`, the default. */
  barrier?: MarkingBarrier;
}

/** The options of `concurrentMarkSweep`. */
export interface ConcurrentOptions extends IncrementalMarkSweepOptions {
  /** The threads that collect, the mutator's own among them. Default: 2, which is one helper. */
  threads?: ThreadCount;
}

/** Segregated cells that are marked and swept while the program runs, for `incrementalCollector`. It can have helpers. */
export function markSweepSpace(): IncrementalSpaceDeclaration {
  return {
    name: 'mark-sweep',
    moves: false,
    pins: true,
    threads: true,
    shortPauses: true,
    script: helperScript,
    createIncrementalSpace: (pool, crew): IncrementalSpace => new SweptSpace(pool, crew),
  };
}

/** Semispaces whose objects are copied while the program runs, for `incrementalCollector` with a read barrier. */
export function copyingSpace(): IncrementalSpaceDeclaration {
  return {
    name: 'copying',
    moves: true,
    pins: true,
    threads: true,
    isPackable: true,
    createIncrementalSpace: (pool, crew): IncrementalSpace => new FlippingSpace(pool, crew),
  };
}

/** Mark-sweep in slices on the program's own thread (handbook chapters 15 and 16). */
export function incrementalMarkSweep(options: IncrementalMarkSweepOptions = {}): Collector {
  checkOptions('incrementalMarkSweep', options, ['barrier', 'pacing', 'headroom']);
  return incrementalCollector({ ...options, space: markSweepSpace() });
}

/** Mark-sweep on a helper thread, beside the program, which helps when it outruns the helper (handbook chapter 16). */
export function concurrentMarkSweep(options: ConcurrentOptions = {}): Collector {
  const { threads = 2 } = checkOptions('concurrentMarkSweep', options, [
    'barrier',
    'pacing',
    'headroom',
    'threads',
  ]);
  const headroom = options.headroom ?? 0.5;
  return incrementalCollector({
    ...options,
    name: 'concurrent-mark-sweep',
    space: markSweepSpace(),
    threads,
    headroom,
  });
}

/** Marks, evacuates and updates on a helper thread, behind a self-healing load barrier, as Shenandoah does (handbook 17.5). */
export function concurrentCompact(options: Omit<ConcurrentOptions, 'barrier'> = {}): Collector {
  const { threads = 2 } = checkOptions('concurrentCompact', options, ['pacing', 'headroom', 'threads']);
  const pacing = checkPacing(options.pacing);
  const headroom = checkNumber('headroom', options.headroom ?? 0.6, 0, 1);
  return withCrew(crewOf(threads, helperScript, { compacts: true }), {
    name: 'concurrent-compact',
    capabilities: { moves: true, pins: true, cycles: true, threads: false, compacts: true },
    create: (host, crew): Plan => new CompactingPlan(host, crew, pacing, headroom),
  });
}

/** Incremental copying behind Baker's read barrier (handbook 17.1). */
export function baker(options: IncrementalOptions = {}): Collector {
  return copying(bakerBarrier(), options);
}

/** Incremental copying behind Brooks's indirection barrier (handbook 17.2). */
export function brooks(options: IncrementalOptions = {}): Collector {
  return copying(brooksBarrier(), options);
}

function copying(barrier: ReadBarrier, options: IncrementalOptions): Collector {
  checkOptions(barrier.name, options, ['pacing', 'headroom']);
  return incrementalCollector({ ...options, name: barrier.name, space: copyingSpace(), barrier });
}
