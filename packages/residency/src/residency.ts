import type { Collector } from '@tricolor/heap';
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  type Plan,
} from '@tricolor/heap/collector';
import { historicalPredictor, type Predictor } from './predictors';
import { ResidencyPlan } from './residency-plan';

/** The options of `residency`. */
export interface ResidencyOptions {
  /** A page is evacuated if its predicted residency is at most this, from 0 (never) to 1. Default: 0.9. */
  evacuationThreshold?: number;
  /** The gaps of a page are used again if its measured residency is at most this, from 0 to 1. Default: 0.9. */
  allocationThreshold?: number;
  /** Default: `historicalPredictor()`. */
  predictor?: Predictor;
  /**
   * Whether room is held back for every new object on an evacuated page, as in the paper, or for those that are
   * expected to survive. Default: `'worst-case'` if `evacuationThreshold` is 1, and else `'predicted'`.
   */
  reserve?: 'worst-case' | 'predicted';
  /** Entries in the mark queue. Overflow costs time, and loses nothing. Default: 32,768. */
  markStackCapacity?: number;
}

/**
 * Page-residency collection (Spoonhower, Blelloch and Harper, 2005): sparse pages are evacuated, and dense ones
 * promoted in place. Thresholds of 1 and 0 make it semispace, and 0 and 1 mark-sweep.
 */
export function residency(options: ResidencyOptions = {}): Collector {
  const {
    evacuationThreshold = 0.9,
    allocationThreshold = 0.9,
    predictor = historicalPredictor(),
    reserve = evacuationThreshold === 1 ? 'worst-case' : 'predicted',
    markStackCapacity,
  } = checkOptions('residency', options, [
    'evacuationThreshold',
    'allocationThreshold',
    'predictor',
    'reserve',
    'markStackCapacity',
  ]);
  checkNumber('evacuationThreshold', evacuationThreshold, 0, 1);
  checkNumber('allocationThreshold', allocationThreshold, 0, 1);
  checkFunction('predictor', predictor);
  checkChoice('reserve', reserve, ['worst-case', 'predicted']);
  if (markStackCapacity !== undefined) checkInteger('markStackCapacity', markStackCapacity, 1, 2 ** 26);
  const settings = { evacuationThreshold, allocationThreshold, predictor, reserve, markStackCapacity };
  const moves = evacuationThreshold > 0;
  return {
    name: 'residency',
    capabilities: { moves, pins: true, cycles: true, threads: false, compacts: moves },
    create: (host): Plan => new ResidencyPlan(host, settings),
  };
}
