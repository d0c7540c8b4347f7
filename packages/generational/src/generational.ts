import type { SpaceCollector } from '@tricolor/allocators';
import { type Barrier, fieldLogging } from '@tricolor/barriers';
import { type Collector, InvalidArgumentError, UnsupportedError } from '@tricolor/heap';
import { checkOptions, type Host, type Plan, show } from '@tricolor/heap/collector';
import { GenerationalPlan } from './generational-plan';
import { boundedNursery, type Nursery } from './nursery';

/** The parts of a generational collector. */
export interface GenerationalOptions {
  /** Default: `boundedNursery()`. */
  nursery?: Nursery;
  /** A collector that is one space, such as `markSweep()` or `semispace()`. */
  mature: SpaceCollector;
  /** Default: `fieldLogging()`. */
  barrier?: Barrier;
}

/** A copying nursery in front of any mature space (handbook chapter 9). */
export function generational(options: GenerationalOptions): Collector {
  checkOptions('generational', options, ['nursery', 'mature', 'barrier']);
  const { nursery = boundedNursery(), mature, barrier = fieldLogging() } = options;
  if (typeof nursery?.minBytes !== 'function') refuse('nursery', nursery, 'boundedNursery()');
  if (typeof barrier?.create !== 'function' || 'capabilities' in barrier)
    refuse('barrier', barrier, 'cardTable()');
  if (typeof mature?.create !== 'function') refuse('mature', mature, 'markSweep()');
  if (mature.space === undefined) {
    throw new UnsupportedError(
      `${mature.name} cannot be a mature space: it is not one space to promote objects into.`,
    );
  }
  return {
    name: `generational(${nursery.name}, ${mature.name}, ${barrier.name})`,
    capabilities: { moves: true, pins: mature.space.pins, cycles: true, threads: false },
    extraWords: mature.extraWords,
    create: (host: Host): Plan => new GenerationalPlan(host, nursery, mature.space, barrier),
  };
}

function refuse(option: string, value: unknown, example: string): never {
  throw new InvalidArgumentError(`${option} must be a part such as ${example}, not ${show(value)}.`);
}
