import type { Collector } from '@tricolor/heap';
import {
  checkChoice,
  checkInteger,
  checkOptions,
  type Host,
  PAGE_BYTES,
  type Plan,
} from '@tricolor/heap/collector';
import { MAX_COUNT_LIMIT } from './count-table';
import { CountingPlan, type CountingPolicy, type CountingSettings } from './counting-plan';

/** The options that all counting collectors take. */
export interface CountingOptions {
  /** A count that reaches this, from 2 to 254, sticks there until a backup trace. Default: counts are exact. */
  countLimit?: number;
}

/** The options of `rc`. */
export interface RcOptions extends CountingOptions {
  /** The objects and reference slots that one allocation may release. Default: 64. */
  releaseBudget?: number;
}

/** The options of `rcCoalesced`. */
export interface CycleOptions extends CountingOptions {
  /** How cycles are reclaimed. */
  cycles?: 'backup-trace' | 'trial-deletion';
}

/** The options of `rcUlterior`. */
export interface UlteriorOptions extends CycleOptions {
  /** The most that the nursery takes. Default: 32 MiB. */
  nurseryBytes?: number;
}

function counting(name: string, { countLimit, cycles }: CycleOptions, policy: CountingPolicy): Collector {
  if (countLimit !== undefined) checkInteger('countLimit', countLimit, 2, MAX_COUNT_LIMIT);
  if (cycles !== undefined) checkChoice('cycles', cycles, ['backup-trace', 'trial-deletion']);
  const settings: CountingSettings = {
    countLimit,
    trialDeletion: cycles === 'trial-deletion',
    backupTrace: cycles === 'backup-trace' || countLimit !== undefined,
  };
  return {
    name,
    capabilities: {
      moves: 'nurseryPages' in policy,
      pins: true,
      cycles: settings.trialDeletion || settings.backupTrace,
      threads: false,
      compacts: 'nurseryPages' in policy,
    },
    create: (host: Host): Plan => new CountingPlan(host, settings, policy),
  };
}

/** Counts every reference at once, roots too, and frees a little at each allocation (handbook 5.1). Cycles leak. */
export function rc(options: RcOptions = {}): Collector {
  const { releaseBudget = 64 } = checkOptions('rc', options, ['countLimit', 'releaseBudget']);
  checkInteger('releaseBudget', releaseBudget, 4, 2 ** 30);
  return counting('rc', options, { counting: 'immediate', releaseBudget });
}

/** Leaves roots uncounted, and keeps a zero count table (handbook 5.3). A backup trace reclaims cycles. */
export function rcDeferred(options: CountingOptions = {}): Collector {
  checkOptions('rcDeferred', options, ['countLimit']);
  return counting('rc-deferred', { ...options, cycles: 'backup-trace' }, { counting: 'deferred' });
}

/** Deferred counting whose cycles are reclaimed by trial deletion, which skips acyclic types (handbook 5.5). */
export function rcRecycler(options: CountingOptions = {}): Collector {
  checkOptions('rcRecycler', options, ['countLimit']);
  return counting('rc-recycler', { ...options, cycles: 'trial-deletion' }, { counting: 'deferred' });
}

/** Counts only the first and the last value that a slot has in each epoch (handbook 5.4). `cycles` defaults to a backup trace. */
export function rcCoalesced(options: CycleOptions = {}): Collector {
  const { countLimit, cycles = 'backup-trace' } = checkOptions('rcCoalesced', options, [
    'countLimit',
    'cycles',
  ]);
  return counting('rc-coalesced', { countLimit, cycles }, { counting: 'coalesced' });
}

/** A copying nursery in front of coalesced counts (handbook 10.9). `cycles` defaults to trial deletion. */
export function rcUlterior(options: UlteriorOptions = {}): Collector {
  checkOptions('rcUlterior', options, ['countLimit', 'cycles', 'nurseryBytes']);
  const { countLimit, cycles = 'trial-deletion', nurseryBytes = 32 * 2 ** 20 } = options;
  checkInteger('nurseryBytes', nurseryBytes, PAGE_BYTES, 2 ** 32);
  const nurseryPages = Math.floor(nurseryBytes / PAGE_BYTES);
  return counting('rc-ulterior', { countLimit, cycles }, { counting: 'coalesced', nurseryPages });
}
