import { type SpaceCollector, spaceCollector } from '@tricolor/allocators';
import { type Barrier, fieldLogging } from '@tricolor/barriers';
import { byWork, checkPacing, type Pacing } from '@tricolor/cycle';
import { type Collector, UnsupportedError } from '@tricolor/heap';
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  checkPart,
  type Host,
  type Plan,
  type Space,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf, withCrew } from '@tricolor/threads/collector';
import { DEFRAGMENT_CHOICES, type Defragment } from './defragmenter';
import { helperScript } from './helper-script';
import { ImmixSpace } from './immix-space';
import { IncrementalImmixPlan } from './incremental-immix-plan';
import { StickyPlan } from './sticky-plan';

/** The options of `immix`. */
export interface ImmixOptions {
  /** When sparse blocks are evacuated. Default: `'when-fragmented'`. */
  defragment?: Defragment;
  /** The share of its pages that the space keeps free to evacuate into, up to 0.5. Default: 0.025. */
  evacuationReserve?: number;
}

/** The options of `stickyImmix`. */
export interface StickyImmixOptions extends ImmixOptions {
  /** Default: `fieldLogging()`. A card table does not fit, since young and old objects share lines. */
  barrier?: Barrier<'log'>;
}

/** The options of `incrementalImmix` and `lxr`. */
export interface EpochOptions {
  /** A pause comes when about this many bytes of new objects are expected to survive. Default: 8 MiB. */
  survivorBytes?: number;
  /** A goal for the length of a pause, from 0.1 to 10,000. Epochs and slices are shortened to meet it. Default: none. */
  pauseMs?: number;
  /** The threads that trace the old objects, the mutator's own among them. Default: 1, and 2 for `lxr`. */
  threads?: ThreadCount;
  /** When the old objects are marked and swept. It does not time the minor collections. Default: `byWork()`. */
  pacing?: Pacing;
}

/** Slices by work can be made to keep up. Helpers, and slices by the clock, go at their own speed, so they start earlier. */
const HEADROOM = { byWork: 0.25, unhurried: 0.5 };
/** A slice may be four times its usual size, and in a heap that misses the cache, marking a MiB takes about 4 ms. */
const SLICE_BYTES_PER_MS = 2 ** 16;
const MOST_SLICE_BYTES = 2 ** 18;

function withDefaults(options: ImmixOptions): Required<ImmixOptions> {
  const { defragment = 'when-fragmented', evacuationReserve = defragment === 'never' ? 0 : 0.025 } = options;
  return {
    defragment: checkChoice('defragment', defragment, DEFRAGMENT_CHOICES),
    evacuationReserve: checkNumber('evacuationReserve', evacuationReserve, 0, 0.5),
  };
}

/** Mark-region collection in lines and blocks, with opportunistic evacuation (handbook 10.6). */
export function immix(options: ImmixOptions = {}): SpaceCollector {
  const settings = withDefaults(checkOptions('immix', options, ['defragment', 'evacuationReserve']));
  return spaceCollector({
    name: 'immix',
    moves: settings.defragment !== 'never',
    pins: true,
    threads: true,
    isPackable: true,
    createSpace: (pool): Space => new ImmixSpace(pool, settings),
  });
}

/** Immix made generational without a nursery: a minor collection keeps the marks of the last, and so traces only new objects. */
export function stickyImmix(options: StickyImmixOptions = {}): Collector {
  const settings = withDefaults(
    checkOptions('stickyImmix', options, ['defragment', 'evacuationReserve', 'barrier']),
  );
  const barrier: Barrier = options.barrier ?? fieldLogging();
  checkPart('barrier', barrier, { create: 'function', kind: 'string' }, 'fieldLogging()');
  if (barrier.kind !== 'log') {
    throw new UnsupportedError(
      `${barrier.name} does not fit sticky-immix: a card would cover young and old objects alike. Use a logging barrier.`,
    );
  }
  const moves = settings.defragment !== 'never';
  return {
    name: 'sticky-immix',
    capabilities: { moves, pins: true, cycles: true, threads: false, compacts: moves },
    create: (host: Host): Plan => new StickyPlan(host, settings, barrier),
  };
}

function inEpochs(options: EpochOptions, counts: boolean): Collector {
  const {
    survivorBytes = 8 * 2 ** 20,
    threads = counts ? 2 : 1,
    pauseMs,
  } = checkOptions(counts ? 'lxr' : 'incrementalImmix', options, [
    'survivorBytes',
    'pauseMs',
    'threads',
    'pacing',
  ]);
  const survivorWords = checkInteger('survivorBytes', survivorBytes, 4096, 2 ** 32) / WORD_BYTES;
  if (pauseMs !== undefined) checkNumber('pauseMs', pauseMs, 0.1, 10_000);
  const sliceBytes = Math.min(
    Math.ceil((pauseMs ?? Number.POSITIVE_INFINITY) * SLICE_BYTES_PER_MS),
    MOST_SLICE_BYTES,
  );
  const pacing = checkPacing(options.pacing ?? byWork({ sliceBytes }));
  const createCrew = crewOf(threads, helperScript, { counts });
  const isBrisk = !createCrew && !pacing.clock;
  const headroom = isBrisk ? HEADROOM.byWork : HEADROOM.unhurried;
  const settings = { ...withDefaults({}), survivorWords, pauseMs, headroom, isBrisk, pacing, counts };
  return withCrew(createCrew, {
    name: counts ? 'lxr' : 'incremental-immix',
    capabilities: {
      moves: true,
      pins: true,
      cycles: true,
      threads: !counts,
      shortPauses: true,
      compacts: true,
    },
    create: (host, crew): Plan => new IncrementalImmixPlan(host, crew, settings),
  });
}

/** Sticky Immix with bounded pauses: a minor collection comes before too much can survive, and the old objects are collected in slices. */
export function incrementalImmix(options: EpochOptions = {}): Collector {
  return inEpochs(options, false);
}

/** LXR: coalesced two-bit counts on Immix lines, with lazy decrements and a concurrent backup trace (handbook 18.1). */
export function lxr(options: EpochOptions = {}): Collector {
  return inEpochs(options, true);
}
