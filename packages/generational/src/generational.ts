import type { SpaceCollector } from '@tricolor/allocators';
import { type Barrier, fieldLogging } from '@tricolor/barriers';
import { type Collector, UnsupportedError } from '@tricolor/heap';
import { checkOptions, checkPart, type Host, type Plan } from '@tricolor/heap/collector';
import { GenerationalPlan } from './generational-plan';
import { boundedNursery, type Nursery } from './nursery';
import { enMasse, type Promotion } from './promotion';

/** The parts of a generational collector. */
export interface GenerationalOptions {
  /** Default: `boundedNursery()`. */
  nursery?: Nursery;
  /** Default: `enMasse()`. */
  promotion?: Promotion;
  /** A collector that is one space, such as `markSweep()`, `immix()` or `compressor()`. */
  mature: SpaceCollector;
  /** Default: `fieldLogging()`. */
  barrier?: Barrier;
}

/** A copying nursery in front of any mature space (handbook chapter 9). */
export function generational(options: GenerationalOptions): Collector {
  checkOptions('generational', options, ['nursery', 'promotion', 'mature', 'barrier']);
  const { nursery = boundedNursery(), promotion = enMasse(), mature, barrier = fieldLogging() } = options;
  checkPart('nursery', nursery, { minBytes: 'function' }, 'boundedNursery()');
  checkPart('promotion', promotion, { maxAge: 'number' }, 'survivorSpaces()');
  checkPart('barrier', barrier, { create: 'function', kind: 'string' }, 'fieldLogging()');
  checkPart('mature', mature, { create: 'function' }, 'markSweep()');
  if (mature.space === undefined) {
    throw new UnsupportedError(
      `${mature.name} cannot be a mature space: it is a whole collector with barriers or a schedule of its own, and not one space to promote objects into.`,
    );
  }
  if (mature.space.createCrew !== undefined) {
    throw new UnsupportedError(
      `${mature.name} cannot be a mature space: its helper threads know nothing of a nursery.`,
    );
  }
  return {
    name: `generational(${nursery.name}, ${promotion.name}, ${mature.name}, ${barrier.name})`,
    capabilities: {
      moves: true,
      pins: mature.space.pins,
      cycles: true,
      threads: mature.capabilities.threads,
      compacts: mature.space.isPackable === true,
    },
    extraWords: mature.extraWords,
    create: (host: Host): Plan =>
      new GenerationalPlan(host, { nursery, promotion, mature: mature.space, barrier }),
  };
}
