import {
  type Collector,
  createHeap,
  type Heap,
  type HeapOptions,
  InvalidArgumentError,
} from '@tricolor/heap';
import { checkBoolean, checkChoice, checkInteger, checkOptions, planOf } from '@tricolor/heap/collector';
import { blame, ConformanceError, withoutAdvice } from './expect';
import { checkRandomPrograms, checkRandomProgramsOn } from './mutator/random-programs';
import { checkShortPauses } from './pauses/short-pauses';
import { checkInterleavings, worksInSteps } from './races/interleavings';
import { BYTES_PER_ENTRY, checkShuffling, checkTwoMutators } from './races/shuffle';
import { Fixture, MIB, type Scenario } from './scenarios/fixture';
import { footprintScenarios } from './scenarios/footprint';
import { memoryScenarios } from './scenarios/memory';
import { referenceScenarios } from './scenarios/references';
import { rootingScenarios } from './scenarios/rooting';

const DEPTHS = ['quick', 'standard', 'full'] as const;
const DEFAULT_RUNS = { quick: 25, standard: 200, full: 1000 };
/** The most places in a cycle that stores are put at. */
const PLACES = { quick: 4, standard: 6, full: 24 };
const SHARED_ENTRIES = 2048;
const PAUSE_WORK = 2 ** 21;
const REPORT_MS = 50;
const HELPED_ENTRIES = 32_768;

/** How hard a collector is tested. */
export interface ConformanceOptions {
  /** `'standard'` (the default) adds the large scenarios to `'quick'`, and `'full'` one with a 4 GiB heap. */
  depth?: (typeof DEPTHS)[number];
  /** Seeds the random programs. Default: 1. */
  seed?: number;
  /** How many random programs run. Default: 25, 200 or 1,000, by depth. */
  runs?: number;
  /** With `true`, it is a failure if no cycle can be started and taken forward by `step(0)`. By default that only leaves the interleavings out. */
  incremental?: boolean;
  /** For a collector with `capabilities.shortPauses`: the most `work` in a pause, from 2^16 to 2^24. The test's size follows it. Default: 2^21. */
  pauseWork?: number;
}

/** One test, for any test runner. */
export interface ConformanceCase {
  name: string;
  run(): void;
}

/** The cases that a collector's capabilities allow. */
export function conformanceCases(collector: Collector, options: ConformanceOptions = {}): ConformanceCase[] {
  checkOptions('conformanceCases', options, ['depth', 'seed', 'runs', 'incremental', 'pauseWork']);
  const depth = checkChoice('depth', options.depth ?? 'standard', DEPTHS);
  const seed = checkInteger('seed', options.seed ?? 1, 0, 2 ** 31 - 1);
  const runs = checkInteger('runs', options.runs ?? DEFAULT_RUNS[depth], 1, 1e9);
  const pauseWork = checkInteger('pauseWork', options.pauseWork ?? PAUSE_WORK, 2 ** 16, 2 ** 24);
  const scenarios = [...rootingScenarios, ...memoryScenarios, ...footprintScenarios, ...referenceScenarios]
    .filter(({ needs }) => needs === undefined || collector.capabilities[needs])
    .filter(({ from }) => DEPTHS.indexOf(from ?? 'quick') <= DEPTHS.indexOf(depth));
  const isIncremental = checkBoolean('incremental', options.incremental ?? worksInSteps(collector));
  const isShared = collector.capabilities.threads && typeof SharedArrayBuffer === 'function';
  const cases: ConformanceCase[] = [];
  const add = (name: string, check: () => void): void => {
    const run = (): void => {
      try {
        check();
      } catch (cause) {
        throw blame(collector.name, name, cause);
      }
    };
    cases.push({ name, run });
  };
  add(`random programs agree with a shadow graph (seed ${seed})`, () =>
    checkRandomPrograms(collector, seed, runs),
  );
  for (const scenario of scenarios) add(scenario.name, () => runScenario(scenario, collector));
  if (isIncremental)
    add('stores between the steps of a cycle lose nothing', () =>
      checkInterleavings(collector, false, PLACES[depth]),
    );
  if (isIncremental && isShared)
    add("a second mutator's stores between those steps lose nothing", () =>
      checkInterleavings(collector, true, PLACES[depth]),
    );
  if (isShared)
    add(`two mutators that take turns lose nothing (seed ${seed})`, () =>
      checkTwoMutators(collector, SHARED_ENTRIES, seed),
    );
  if (collector.capabilities.shortPauses && depth !== 'quick')
    add(`no pause does more than ${pauseWork} steps of work, whatever the program does (seed ${seed})`, () =>
      checkShortPauses(collector, pauseWork, seed),
    );
  return cases;
}

/** Runs every case, and throws a `ConformanceError` at the first that fails. Helpers are not started: see `checkWithHelpers`. */
export function checkCollector(collector: Collector, options: ConformanceOptions = {}): void {
  for (const { run } of conformanceCases(collector, options)) run();
}

/**
 * Checks a collector with its helper threads up: that they start, and that nothing is lost while they work beside
 * the program. It runs a large program, and `runs` random ones, by default 10.
 */
export async function checkWithHelpers(
  collector: Collector,
  options: Pick<ConformanceOptions, 'seed' | 'runs'> = {},
): Promise<void> {
  checkOptions('checkWithHelpers', options, ['seed', 'runs']);
  const seed = checkInteger('seed', options.seed ?? 1, 0, 2 ** 31 - 1);
  const runs = checkInteger('runs', options.runs ?? 10, 1, 1e9);
  if (!collector.hasHelpers)
    throw new InvalidArgumentError(`${collector.name} has no helpers to check. Give it threads: 2.`);
  const withHeap = async (size: number, use: (heap: Heap) => void): Promise<void> => {
    const heap = createHeap({ collector, size });
    const { helpers } = planOf(heap);
    try {
      await heap.ready;
      const { missingHelpers } = heap.stats();
      if (missingHelpers !== undefined) throw new ConformanceError(missingHelpers);
      use(heap);
    } catch (cause) {
      // What a helper has thrown comes through the event loop.
      await new Promise((resolve) => setTimeout(resolve, REPORT_MS));
      const failure = helpers?.whyMissing?.();
      const { message } = withoutAdvice(cause) as Error;
      throw failure === undefined || failure === message
        ? cause
        : new ConformanceError(`${message} ${failure}`, { cause });
    } finally {
      heap.dispose();
    }
  };
  try {
    await withHeap(HELPED_ENTRIES * BYTES_PER_ENTRY, (heap) => checkShuffling(heap, HELPED_ENTRIES, seed));
    await checkRandomProgramsOn(withHeap, seed, runs);
  } catch (cause) {
    throw blame(collector.name, `programs beside its helpers lose nothing (seed ${seed})`, cause);
  }
}

function runScenario(scenario: Scenario, collector: Collector): void {
  const fixtures: Fixture[] = [];
  const open = (options: Partial<HeapOptions> = {}): Fixture => {
    const fixture = new Fixture({ collector, size: MIB, ...options });
    fixtures.push(fixture);
    return fixture;
  };
  try {
    scenario.run(open, collector);
    for (const { heap } of fixtures) heap.verify();
  } finally {
    for (const { heap } of fixtures) heap.dispose();
  }
}
