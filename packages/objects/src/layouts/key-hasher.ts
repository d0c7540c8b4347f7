import type { Heap } from '@tricolor/heap';
import type { BaseHandle } from '../handle';
import type { HandleTable } from '../handle-table';
import { bigintToText } from '../primitives';

const HASH_MASK = 2 ** 30 - 1;

/** Hashes keys to 30 bits. The result depends on the key and the seed alone, so it is the same on every thread. */
export class KeyHasher {
  private readonly double = new Float64Array(1);
  private readonly halves = new Int32Array(this.double.buffer);

  constructor(
    private readonly heap: Heap,
    private readonly handles: HandleTable,
  ) {}

  /** Each map has its own, so that nobody can prepare keys that collide in all of them. */
  newSeed(): number {
    return (Math.random() * HASH_MASK) | 0;
  }

  hash(key: unknown, seed: number): number {
    const state = typeof key === 'string' ? absorbText(seed, key) : this.absorbOther(seed, key);
    return absorb(state, state >>> 16) & HASH_MASK;
  }

  private absorbOther(seed: number, key: unknown): number {
    if (typeof key === 'number') {
      // This takes -0 as 0.
      if ((key | 0) === key) return absorb(seed, key);
      // NaN has many bit patterns.
      if (Number.isNaN(key)) return seed;
      this.double[0] = key;
      return absorb(absorb(seed, this.halves[0]), this.halves[1]);
    }
    if (typeof key === 'object' && key !== null) {
      return absorb(seed, this.heap.identityHash(this.handles.refOf(key as BaseHandle)));
    }
    return absorbText(seed, typeof key === 'bigint' ? bigintToText(key) : String(key));
  }
}

function absorbText(seed: number, text: string): number {
  let state = seed ^ text.length;
  for (let i = 0; i < text.length; i++) state = absorb(state, text.charCodeAt(i));
  return state;
}

/** The multiplication carries low bits up, and the shift brings high bits down to where buckets are chosen. */
function absorb(state: number, word: number): number {
  const product = Math.imul(state ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
