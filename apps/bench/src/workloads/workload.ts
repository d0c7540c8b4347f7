import type { Capabilities, Heap } from '@tricolor/heap';

export const MIB = 2 ** 20;

export interface Parameters {
  /** Multiplies the amount of work. */
  scale: number;
  seed: number;
  /** For `tricolor pauses`: a workload calls it every few microseconds of its own work. */
  tick?: () => void;
}

/** One repetition. It checks its own data, and returns a number that every twin must return too. */
export type Run = () => number;

export interface Workload {
  readonly description: string;
  /** The default heap. */
  heapBytes(scale: number): number;
  /** The most that is alive at once, with no header words of a collector's own. `--heap 3x` multiplies it. */
  liveBytes(scale: number): number;
  readonly needs?: keyof Capabilities;
  /** Fewer runs than the default, for a long workload. */
  readonly runs?: { rounds: number; warmup: number; repetitions: number };
  onHeap(heap: Heap, parameters: Parameters): Run;
  /** The same work on plain JavaScript objects. */
  plain?(parameters: Parameters): Run;
}

export class WrongResultError extends Error {
  override name = 'WrongResultError';
}

export function check(what: string, actual: number, expected: number): number {
  if (actual !== expected) throw new WrongResultError(`${what} is ${actual}, and should be ${expected}`);
  return actual;
}

export function scaled(count: number, scale: number): number {
  return Math.max(1, Math.floor(count * scale));
}

/** Xorshift: returns integers below `bound`. It is cheap and makes no garbage, so it adds little to either twin. */
export function randomSource(seed: number): (bound: number) => number {
  const state = Int32Array.of(Math.imul(seed, 0x9e3779b1) | 1);
  return (bound: number): number => {
    let x = state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    state[0] = x;
    return (x >>> 2) % bound;
  };
}
