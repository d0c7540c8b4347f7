import type { Collector } from '@tricolor/heap';
import { checkInteger, checkOptions, type Plan } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf, withCrew } from '@tricolor/threads/collector';
import { ConcurrentPlan } from './concurrent-plan';
import { helperScript } from './helper-script';
import { TAIL_WORDS } from './layout';
import { ParallelPlan } from './parallel-plan';
import { MANY_STEPS } from './phases';
import { SerialPlan } from './serial-plan';

/** The options of `strongWeak`. */
export interface StrongWeakOptions {
  /**
   * The most steps, of one object or one slot, that an allocation or a safepoint may take. With 0 the collector
   * runs only in `step` and `collect`, and when the heap is full. Default: no limit.
   */
  sliceSteps?: number;
}

/** The options of `strongWeakParallel`. */
export interface StrongWeakParallelOptions {
  /** The threads that collect, the mutator's own among them. Default: `'auto'`. */
  threads?: ThreadCount;
}

function describe(name: string, threads: boolean): Omit<Collector, 'create'> {
  return { name, capabilities: { moves: false, pins: true, cycles: true, threads }, extraWords: TAIL_WORDS };
}

/** Strong, weak and phantom counts, with every step taken on the program's thread. */
export function strongWeak(options: StrongWeakOptions = {}): Collector {
  const { sliceSteps = MANY_STEPS } = checkOptions('strongWeak', options, ['sliceSteps']);
  checkInteger('sliceSteps', sliceSteps, 0, MANY_STEPS);
  return { ...describe('strong-weak', false), create: (host): Plan => new SerialPlan(host, sliceSteps) };
}

/** Strong, weak and phantom counts, with one collector thread beside the mutators. */
export function strongWeakConcurrent(options: Record<string, never> = {}): Collector {
  checkOptions('strongWeakConcurrent', options, []);
  return withCrew(crewOf(2, helperScript, { isConcurrent: true }), {
    ...describe('strong-weak-concurrent', true),
    create: (host, crew): Plan => new ConcurrentPlan(host, crew),
  });
}

/** Strong, weak and phantom counts, with collector threads that merge their work when they meet. */
export function strongWeakParallel(options: StrongWeakParallelOptions = {}): Collector {
  const { threads = 'auto' } = checkOptions('strongWeakParallel', options, ['threads']);
  return withCrew(crewOf(threads, helperScript), {
    ...describe('strong-weak-parallel', true),
    create: (host, crew): Plan => new ParallelPlan(host, crew),
  });
}
