import { type Collector, InvalidArgumentError } from '@tricolor/heap';
import { type Host, type Plan, show } from '@tricolor/heap/collector';
import { coreCount } from '../node';
import { HelperCrew } from './helper-crew';
import { type HelperScript, scriptOf } from './script';

/** The threads that collect, the mutator's own among them: 1 to 64, or `'auto'` for one a core, from 2 to 8. */
export type ThreadCount = number | 'auto';

const MAX_THREADS = 64;

/**
 * For a collector's `threads` option: what makes its crew, or `undefined` if the mutator collects alone. Each helper
 * runs `script`, whose call of `serveHelper` gets `options` and `threads`. The options must be cloneable.
 */
export function crewOf(
  threads: ThreadCount,
  script: URL | HelperScript,
  options: object = {},
): ((host: Host) => HelperCrew) | undefined {
  if (threads !== 'auto' && !(Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS))
    throw new InvalidArgumentError(
      `threads must be "auto" or an integer from 1 to ${MAX_THREADS}, not ${show(threads)}.`,
    );
  const count = (threads === 'auto' ? Math.min(Math.max(coreCount(), 2), 8) : threads) - 1;
  if (count === 0) return undefined;
  const setup = { count, script: scriptOf(script), options: { ...options, threads } };
  return (host): HelperCrew => new HelperCrew(host, { ...setup });
}

/** A collector whose plan always has a crew. Without `createCrew`, that crew has no helpers and serves for its lock. */
export function withCrew(
  createCrew: ((host: Host) => HelperCrew) | undefined,
  collector: Omit<Collector, 'create' | 'hasHelpers'> & { create(host: Host, crew: HelperCrew): Plan },
): Collector {
  return {
    ...collector,
    hasHelpers: createCrew !== undefined,
    create(host: Host): Plan {
      const crew = createCrew?.(host) ?? new HelperCrew(host);
      const plan = collector.create(host, crew);
      crew.start();
      return plan;
    },
  };
}
