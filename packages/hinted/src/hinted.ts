import type { Collector } from '@tricolor/heap';
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  type Plan,
} from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf, withCrew } from '@tricolor/threads/collector';
import type { EdgeFilter } from './block-scan';
import { helperScript } from './helper-script';
import { HintedPlan, type HintedSettings } from './hinted-plan';
import { type BackupPolicy, backupByYield } from './policy';

/** The options of `hinted`. */
export interface HintedOptions {
  /** Whether a hint covers one object, or every object of its block. Default: `'object'`. */
  granularity?: 'object' | 'block';
  /** Dismisses an edge by a flag of its target's page, by the range of hinted addresses, or by both (the default). */
  edgeFilter?: EdgeFilter;
  /** Scans a block of small, unhinted objects as one range of words. Default: true. */
  objectCombining?: boolean;
  /** Skips a hinted collection if nothing is hinted. Default: true. */
  profitabilityCheck?: boolean;
  /** A hinted collection reclaims nothing if it has to follow a longer chain of hinted objects. Default: Infinity. */
  maxDepth?: number;
  /** Chooses between a hinted collection and a backup trace when the heap is full. Default: `backupByYield()`. */
  policy?: BackupPolicy;
  /** Keeps the figures of `hintReport`, which slows collections. Default: false. */
  report?: boolean;
  /** Entries in the mark stack. Overflow costs time, and loses nothing. Default: 32,768. */
  markStackCapacity?: number;
  /** The threads that collect, the mutator's own among them. Default: 1. */
  threads?: ThreadCount;
}

const DEFAULTS = {
  granularity: 'object',
  edgeFilter: 'both',
  objectCombining: true,
  profitabilityCheck: true,
  maxDepth: Number.POSITIVE_INFINITY,
  policy: backupByYield(),
  report: false,
  markStackCapacity: undefined,
  threads: 1,
} as const satisfies HintedSettings & HintedOptions;

/** Hinted collection (Reames, 2013): `heap.hint` is an untrusted free, and mark-sweep is the backup. */
export function hinted(options: HintedOptions = {}): Collector {
  checkOptions('hinted', options, Object.keys(DEFAULTS) as (keyof HintedOptions)[]);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings: HintedSettings & { threads: ThreadCount } = { ...DEFAULTS, ...Object.fromEntries(given) };
  const { maxDepth, markStackCapacity } = settings;
  checkChoice('granularity', settings.granularity, ['object', 'block']);
  checkChoice('edgeFilter', settings.edgeFilter, ['none', 'header', 'range', 'both']);
  for (const name of ['objectCombining', 'profitabilityCheck', 'report'] as const)
    checkBoolean(name, settings[name]);
  checkFunction('policy', settings.policy);
  if (maxDepth !== DEFAULTS.maxDepth) checkInteger('maxDepth, unless it is Infinity,', maxDepth, 0, 2 ** 30);
  if (markStackCapacity !== undefined) checkInteger('markStackCapacity', markStackCapacity, 1, 2 ** 26);
  // A function cannot be sent to a helper, which has no use for the policy.
  const createCrew = crewOf(settings.threads, helperScript, { ...settings, policy: undefined });
  return withCrew(createCrew, {
    name: createCrew ? 'parallel-hinted' : 'hinted',
    capabilities: { moves: false, pins: true, cycles: true, threads: true, hints: true },
    create: (host, crew): Plan => new HintedPlan(host, settings, createCrew && crew),
  });
}
