import { checkPacing, type Pacing } from '@tricolor/cycle';
import type { Collector } from '@tricolor/heap';
import { checkNumber, checkOptions, type Plan } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf, withCrew } from '@tricolor/threads/collector';
import { G1Plan } from './g1-plan';
import { helperScript } from './helper-script';

/** The options of `g1`. */
export interface G1Options {
  /** The pause that evacuations are sized to stay within, from 0.1 to 10,000. Default: 10. */
  pauseGoalMs?: number;
  /** The threads that mark, the mutator's own among them. Default: 2, which is one helper. */
  threads?: ThreadCount;
  /** When the old regions are marked, scrubbed and scanned. It does not time the evacuations. Default: `byWork()`. */
  pacing?: Pacing;
}

/** Garbage-First (handbook 10.4, 16.5): each pause evacuates the young objects, and as many sparse old regions as its goal allows. */
export function g1(options: G1Options = {}): Collector {
  const { pauseGoalMs = 10, threads = 2 } = checkOptions('g1', options, ['pauseGoalMs', 'threads', 'pacing']);
  checkNumber('pauseGoalMs', pauseGoalMs, 0.1, 10_000);
  const pacing = checkPacing(options.pacing);
  return withCrew(crewOf(threads, helperScript), {
    name: 'g1',
    capabilities: {
      moves: true,
      pins: true,
      cycles: true,
      threads: false,
      shortPauses: true,
      compacts: true,
    },
    create: (host, crew): Plan => new G1Plan(host, crew, pauseGoalMs, pacing),
  });
}
