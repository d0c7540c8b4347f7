import type { Heap } from '@tricolor/heap';
import type { BaseHandle } from '../handle';
import type { HandleTable } from '../handle-table';
import type { Packer } from '../packer';
import { bigintToText } from '../primitives';

const HASH_MASK = 2 ** 30 - 1;

/** Hashes keys to 30 bits. The result depends on the key and the seed alone, so it is the same on every thread. */
export class KeyHasher {
  private readonly double = new Float64Array(1);
  private readonly halves = new Int32Array(this.double.buffer);

  constructor(
    private readonly heap: Heap,
    private readonly handles: HandleTable,
    private readonly packer: Packer,
  ) {}

  /** Each map has its own, so that keys which collide in one map are unlikely to in another. */
  newSeed(): number {
    return (Math.random() * HASH_MASK) | 0;
  }

  hash(key: unknown, seed: number): number {
    const state = typeof key === 'string' ? this.absorbText(seed, key) : this.absorbOther(seed, key);
    return absorb(state, state >>> 16) & HASH_MASK;
  }

  private absorbOther(seed: number, key: unknown): number {
    if (typeof key === 'number') {
      // This takes -0 as 0.
      if ((key | 0) === key) return absorb(seed, key);
      // NaN has many bit patterns.
      if (Number.isNaN(key)) return seed;
      this.double[0] = key;
      return absorb(absorb(absorb(seed, this.halves[0]), seed), this.halves[1]);
    }
    if (typeof key === 'object' && key !== null) {
      return absorb(seed, this.heap.identityHash(this.handles.refOf(key as BaseHandle)));
    }
    return this.absorbText(seed, typeof key === 'bigint' ? bigintToText(key) : String(key));
  }

  private absorbText(seed: number, text: string): number {
    const { length, words } = this.packer.pack(text);
    let state = seed;
    // With one round a word, a change in its top bits could be undone by the next word, whatever the seed.
    for (let i = 0; i < length; i++) state = absorb(absorb(state, words[i]), seed);
    return state;
  }
}

/** The multiplication carries low bits up, and the shift brings high bits down to where buckets are chosen. */
function absorb(state: number, word: number): number {
  const product = Math.imul(state ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
