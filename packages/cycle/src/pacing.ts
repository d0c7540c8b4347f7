import { InvalidArgumentError } from '@tricolor/heap';
import { checkInteger, checkNumber, checkOptions, show, WORD_BYTES } from '@tricolor/heap/collector';

/** When an incremental collector runs its slices. */
export interface Pacing {
  readonly name: string;
  /** The words of heap that a slice traces, when allocation has come to owe them. */
  readonly sliceWords: number;
  /** For pacing by the clock: the length of a slice, of the program's turn after it, and of the window in which it keeps that share. */
  readonly clock?: { readonly sliceMs: number; readonly turnMs: number; readonly windowMs?: number };
}

/** The options of `byTime`. */
export interface TimeOptions {
  /** The share of time that the program keeps during a cycle, from 0.05 to 0.99. Default: 0.7. */
  utilisation?: number;
  /** The length of a slice. Default: 0.5. */
  sliceMs?: number;
  /** The length of the sliding window in which the program keeps its share, at least `sliceMs`. Default: 10. */
  windowMs?: number;
}

const SLICE_BYTES = 2 ** 18;

/** Each allocated byte pays for enough tracing to end the cycle before memory does. A slice is `sliceBytes` (256 KiB). */
export function byWork(options: { sliceBytes?: number } = {}): Pacing {
  const { sliceBytes = SLICE_BYTES } = checkOptions('byWork', options, ['sliceBytes']);
  return {
    name: 'work',
    sliceWords: Math.ceil(checkInteger('sliceBytes', sliceBytes, 16, 2 ** 30) / WORD_BYTES),
  };
}

/**
 * Slices of a fixed length, spaced so that the program keeps a share of any window of time, as in Metronome (handbook 19.5).
 * A program that allocates faster than that allows pays by work once it has used three quarters of a stage's runway.
 */
export function byTime(options: TimeOptions = {}): Pacing {
  const {
    utilisation = 0.7,
    sliceMs = 0.5,
    windowMs,
  } = checkOptions('byTime', options, ['utilisation', 'sliceMs', 'windowMs']);
  checkNumber('utilisation', utilisation, 0.05, 0.99);
  checkNumber('sliceMs', sliceMs, 0.01, 1000);
  if (windowMs !== undefined) checkNumber('windowMs', windowMs, sliceMs, 10_000);
  return {
    ...byWork(),
    name: 'time',
    clock: { sliceMs, turnMs: (sliceMs * utilisation) / (1 - utilisation), windowMs },
  };
}

/** Returns a collector's `pacing` option, which is `byWork()` if it was left out. */
export function checkPacing(pacing: Pacing = byWork()): Pacing {
  if (typeof pacing?.sliceWords === 'number') return pacing;
  throw new InvalidArgumentError(`pacing must be byWork() or byTime(), not ${show(pacing)}.`);
}
