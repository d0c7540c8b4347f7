import { bakerBarrier, type MarkingBarrier, type ReadBarrier, yuasa } from '@tricolor/barriers';
import { type Collector, InvalidArgumentError, UnsupportedError } from '@tricolor/heap';
import { checkNumber, checkOptions, checkPart, type Plan, show } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf, type HelperScript, withCrew } from '@tricolor/threads/collector';
import { IncrementalPlan } from './incremental-plan';
import type { IncrementalSpaceDeclaration } from './incremental-space';
import { checkPacing, type Pacing } from './pacing';

/** The parts of an incremental or concurrent collector. */
export interface IncrementalCollectorOptions {
  space: IncrementalSpaceDeclaration;
  /** `yuasa()`, the default, `dijkstra()` or `steele()`. For a space that moves, `bakerBarrier()`, the default, or `brooksBarrier()`. */
  barrier?: MarkingBarrier | ReadBarrier;
  /** Default: `byWork()`. */
  pacing?: Pacing;
  /** The threads that collect, the mutator's own among them. Default: 1. */
  threads?: ThreadCount;
  /** A cycle starts when this share of the room that the last one left is still free. With 1, one is always running. */
  headroom?: number;
  /** Default: the space's name, after `incremental-`, or with helpers after `concurrent-`. */
  name?: string;
}

/** Slices by work can be made to keep up. Helpers, and slices by the clock, go at their own speed, so they start earlier. */
const HEADROOM = { marking: 0.25, copying: 0.3, unhurried: 0.5 };

/** A whole collector from one space, which works in slices and on helpers. It adds the pool, and a space for large and fixed objects. */
export function incrementalCollector(options: IncrementalCollectorOptions): Collector {
  checkOptions('incrementalCollector', options, [
    'space',
    'barrier',
    'pacing',
    'threads',
    'headroom',
    'name',
  ]);
  const space = checkSpace(options.space);
  const { moves, pins, extraWords } = space;
  const { threads = 1, barrier = moves ? bakerBarrier() : yuasa() } = options;
  const pacing = checkPacing(options.pacing);
  if (moves && threads !== 1)
    throw new UnsupportedError(
      `${space.name} moves objects, which it can do only in slices, with threads: 1.`,
    );
  const createCrew = crewOf(threads, space.script as URL | HelperScript, space.scriptOptions);
  const { name = `${createCrew ? 'concurrent' : 'incremental'}-${space.name}` } = options;
  if (typeof name !== 'string') throw new InvalidArgumentError(`name must be a string, not ${show(name)}.`);
  checkBarrier(name, barrier, moves);
  const usualHeadroom = HEADROOM[createCrew || pacing.clock ? 'unhurried' : moves ? 'copying' : 'marking'];
  const headroom = checkNumber('headroom', options.headroom ?? usualHeadroom, 0, 1);
  return withCrew(createCrew, {
    name,
    capabilities: {
      moves,
      pins,
      cycles: true,
      threads: space.threads ?? false,
      compacts: moves && space.isPackable === true,
      ...(space.shortPauses && !moves && { shortPauses: true }),
    },
    extraWords,
    create: (host, crew): Plan => new IncrementalPlan(host, crew, { space, barrier, pacing, headroom }),
  });
}

function checkSpace(space: IncrementalSpaceDeclaration): IncrementalSpaceDeclaration {
  const given = Object(space);
  if ('create' in given || 'createSpace' in given) {
    throw new UnsupportedError(
      `${given.name} cannot be the space of an incremental collector, which has to go on allocating while it is traced. Use markSweepSpace() or copyingSpace() of @tricolor/concurrent, or an IncrementalSpace of your own.`,
    );
  }
  const shape = { name: 'string', moves: 'boolean', pins: 'boolean', createIncrementalSpace: 'function' };
  return checkPart('space', space, shape, 'markSweepSpace()');
}

function checkBarrier(name: string, barrier: unknown, moves: boolean): void {
  const { name: its, mutator, create, onStore } = Object(barrier);
  if (moves ? typeof create === 'function' && mutator !== undefined : typeof onStore === 'function') return;
  const duty = moves
    ? 'hide that objects move, as bakerBarrier() and brooksBarrier() do'
    : 'guard a marking, as dijkstra(), steele(), yuasa() do';
  const Refusal =
    typeof barrier === 'object' && typeof its === 'string' ? UnsupportedError : InvalidArgumentError;
  throw new Refusal(`The barrier of ${name} must ${duty}, and ${show(its ?? barrier)} does not.`);
}
