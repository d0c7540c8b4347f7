import {
  bakerBarrier,
  brooksBarrier,
  dijkstra,
  type MarkingBarrier,
  type ReadBarrier,
  steele,
  yuasa,
} from '@tricolor/barriers';
import { type Collector, InvalidArgumentError, UnsupportedError } from '@tricolor/heap';
import { checkNumber, checkOptions, type Host, type Plan, show } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf } from '@tricolor/threads/collector';
import { CompactingPlan } from './compacting-plan';
import { CopyingPlan } from './copying-plan';
import { helperScript } from './helper-script';
import type { IncrementalSettings } from './incremental-plan';
import { MarkSweepPlan, type MarkSweepSettings } from './mark-sweep-plan';
import { byWork, type Pacing } from './pacing';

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
export interface ConcurrentOptions extends Omit<IncrementalMarkSweepOptions, 'pacing'> {
  /** The threads that collect, the mutator's own among them. Default: 2, which is one helper. */
  threads?: ThreadCount;
}

function settingsOf(
  { pacing = byWork(), headroom }: IncrementalOptions,
  usualHeadroom: number,
): IncrementalSettings {
  if (typeof pacing?.sliceWords !== 'number')
    throw new InvalidArgumentError(`pacing must be byWork() or byTime(), not ${show(pacing)}.`);
  return {
    pacing,
    headroom: checkNumber('headroom', headroom ?? (pacing.clock ? 0.5 : usualHeadroom), 0, 1),
  };
}

function markSweep(name: string, settings: MarkSweepSettings): Collector {
  const { barrier } = settings;
  if (typeof barrier?.onStore !== 'function') {
    const choices = [dijkstra, steele, yuasa].map((make) => `${make().name}()`).join(', ');
    const Refusal =
      typeof barrier?.name === 'string' && typeof barrier === 'object'
        ? UnsupportedError
        : InvalidArgumentError;
    throw new Refusal(
      `The barrier of ${name} must guard a marking, as ${choices} do, and ${show(barrier?.name ?? barrier)} does not.`,
    );
  }
  return {
    name,
    capabilities: { moves: false, pins: true, cycles: true, threads: true },
    hasHelpers: settings.createCrew !== undefined,
    create: (host: Host): Plan => new MarkSweepPlan(host, settings),
  };
}

function copying(barrier: ReadBarrier, options: IncrementalOptions): Collector {
  const settings = settingsOf(checkOptions(barrier.name, options, ['pacing', 'headroom']), 0.3);
  return {
    name: barrier.name,
    capabilities: { moves: true, pins: true, cycles: true, threads: true },
    create: (host: Host): Plan => new CopyingPlan(host, settings, barrier),
  };
}

/** Mark-sweep in slices on the program's own thread (handbook chapters 15 and 16). */
export function incrementalMarkSweep(options: IncrementalMarkSweepOptions = {}): Collector {
  const { barrier = yuasa() } = checkOptions('incrementalMarkSweep', options, [
    'barrier',
    'pacing',
    'headroom',
  ]);
  return markSweep('incremental-mark-sweep', {
    ...settingsOf(options, 0.25),
    barrier,
    createCrew: undefined,
  });
}

/** Mark-sweep on a helper thread, beside the program, which helps when it outruns the helper (handbook chapter 16). */
export function concurrentMarkSweep(options: ConcurrentOptions = {}): Collector {
  const { barrier = yuasa(), threads = 2 } = checkOptions('concurrentMarkSweep', options, [
    'barrier',
    'headroom',
    'threads',
  ]);
  // A helper stores nothing, so it needs no barrier.
  const createCrew = crewOf(threads, helperScript, { threads });
  return markSweep('concurrent-mark-sweep', { ...settingsOf(options, 0.5), barrier, createCrew });
}

/** Marks, evacuates and updates on a helper thread, behind a self-healing load barrier, as Shenandoah does (handbook 17.5). */
export function concurrentCompact(options: Omit<ConcurrentOptions, 'barrier'> = {}): Collector {
  const { threads = 2 } = checkOptions('concurrentCompact', options, ['headroom', 'threads']);
  const createCrew = crewOf(threads, helperScript, { compacts: true, threads });
  const settings = settingsOf(options, 0.6);
  return {
    name: 'concurrent-compact',
    capabilities: { moves: true, pins: true, cycles: true, threads: false },
    hasHelpers: createCrew !== undefined,
    create: (host: Host): Plan => new CompactingPlan(host, settings, createCrew),
  };
}

/** Incremental copying behind Baker's read barrier (handbook 17.1). */
export function baker(options: IncrementalOptions = {}): Collector {
  return copying(bakerBarrier(), options);
}

/** Incremental copying behind Brooks's indirection barrier (handbook 17.2). */
export function brooks(options: IncrementalOptions = {}): Collector {
  return copying(brooksBarrier(), options);
}
