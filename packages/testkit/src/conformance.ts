import type { Collector, HeapOptions } from '@tricolor/heap';
import { checkChoice, checkInteger, checkOptions } from '@tricolor/heap/collector';
import { ConformanceError } from './expect';
import { checkRandomPrograms } from './mutator/random-programs';
import { Fixture, MIB, type Scenario } from './scenarios/fixture';
import { memoryScenarios } from './scenarios/memory';
import { referenceScenarios } from './scenarios/references';
import { rootingScenarios } from './scenarios/rooting';

const DEPTHS = ['quick', 'standard', 'full'] as const;
const DEFAULT_RUNS = { quick: 25, standard: 200, full: 1000 };

/** How hard a collector is tested. */
export interface ConformanceOptions {
  /** `'standard'` (the default) adds the large scenarios to `'quick'`, and `'full'` one with a 4 GiB heap. */
  depth?: (typeof DEPTHS)[number];
  /** Seeds the random programs. Default: 1. */
  seed?: number;
  /** How many random programs run. Default: 25, 200 or 1,000, by depth. */
  runs?: number;
}

/** One test, for any test runner. */
export interface ConformanceCase {
  name: string;
  run(): void;
}

/** The cases that a collector's capabilities allow. */
export function conformanceCases(collector: Collector, options: ConformanceOptions = {}): ConformanceCase[] {
  checkOptions('conformanceCases', options, ['depth', 'seed', 'runs']);
  const depth = checkChoice('depth', options.depth ?? 'standard', DEPTHS);
  const seed = checkInteger('seed', options.seed ?? 1, 0, 2 ** 31 - 1);
  const runs = checkInteger('runs', options.runs ?? DEFAULT_RUNS[depth], 1, 1e9);
  const scenarios = [...rootingScenarios, ...memoryScenarios, ...referenceScenarios]
    .filter(({ needs }) => needs === undefined || collector.capabilities[needs])
    .filter(({ from }) => DEPTHS.indexOf(from ?? 'quick') <= DEPTHS.indexOf(depth));
  return [
    {
      name: `random programs agree with a shadow graph (seed ${seed})`,
      run: (): void => checkRandomPrograms(collector, seed, runs),
    },
    ...scenarios.map((scenario) => ({
      name: scenario.name,
      run: (): void => runScenario(scenario, collector),
    })),
  ];
}

/** Runs every case, and throws a `ConformanceError` at the first that fails. */
export function checkCollector(collector: Collector, options: ConformanceOptions = {}): void {
  for (const { name, run } of conformanceCases(collector, options)) {
    try {
      run();
    } catch (cause) {
      throw new ConformanceError(`${collector.name} fails "${name}": ${(cause as Error).message}`, { cause });
    }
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
