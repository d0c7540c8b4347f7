import { NULL, type Ref } from '@tricolor/heap';
import type { Codec, Raw, Stored } from '../codec';
import type { Runtime } from '../runtime';
import { absorb, Packed } from '../values/packed';
import { bigintToText, isPrimitive, type Primitive, sameValueZero } from '../values/primitives';

const HASH_MASK = 2 ** 30 - 1;

/** Each table has its own, so that keys which collide in one are unlikely to in another. */
export function newSeed(): number {
  return (Math.random() * HASH_MASK) | 0;
}

/** The key that is being looked for. It is good until the next call that may collect. */
export class Probe {
  readonly text = new Packed();
  /** What a slot holds for this key, if only one thing can stand for it: an object, or a tiny string. */
  private raw: Ref = NULL;
  private isText = false;
  private value: Primitive = null;

  constructor(private readonly runtime: Runtime) {}

  /** Takes a key from the program, and throws if it does not fit. */
  set(codec: Codec, key: unknown): this {
    return codec.isObject(key)
      ? this.setObject(codec.anchorOfKey(key).ref)
      : this.setStored(codec.lower(key));
  }

  /** Takes a key as a slot holds it. */
  setRaw(codec: Codec, raw: Raw): this {
    const { primitives } = this.runtime;
    if (codec.kind !== 'ref') return this.setStored(codec.storedIn(raw));
    if (primitives.strings.holds(raw as Ref))
      return this.setText(primitives.strings.unpack(raw as Ref, this.text));
    return this.runtime.layoutIn(raw as Ref) === null
      ? this.setStored(codec.storedIn(raw))
      : this.setObject(raw as Ref);
  }

  setObject(obj: Ref): this {
    this.raw = obj;
    this.isText = false;
    return this;
  }

  /** 30 bits, which depend on the key and the seed alone, and so are the same on every thread. */
  hash(seed: number): number {
    const state = this.isText ? absorbText(seed, this.text) : this.absorbOther(seed);
    return absorb(state, state >>> 16) & HASH_MASK;
  }

  matches(codec: Codec, raw: Raw): boolean {
    const { runtime } = this;
    if (this.raw !== NULL) return raw === this.raw;
    if (this.isText) return runtime.primitives.strings.equals(raw as Ref, this.text);
    return (
      (codec.kind !== 'ref' || runtime.layoutIn(raw as Ref) === null) &&
      sameValueZero(codec.storedIn(raw), this.value)
    );
  }

  private setStored(key: Stored): this {
    if (typeof key === 'string' || !isPrimitive(key))
      return this.setText(this.text.set(key as string | Uint8Array));
    this.value = key as Primitive;
    return this.setObject(NULL);
  }

  private setText(text: Packed): this {
    this.raw = text.tiny;
    this.isText = true;
    return this;
  }

  private absorbOther(seed: number): number {
    const { value } = this;
    if (this.raw !== NULL) return absorb(seed, this.runtime.heap.identityHash(this.raw));
    if (typeof value !== 'number')
      return absorbText(seed, this.text.set(typeof value === 'bigint' ? bigintToText(value) : String(value)));
    // This takes -0 as 0.
    if ((value | 0) === value) return absorb(seed, value);
    // NaN has many bit patterns.
    if (Number.isNaN(value)) return seed;
    const { double, halves } = this.runtime.bits;
    double[0] = value;
    return absorb(absorb(absorb(seed, halves[0]), seed), halves[1]);
  }
}

function absorbText(seed: number, { words, wordCount }: Packed): number {
  let state = seed;
  // With one round a word, a change in its top bits could be undone by the next word, whatever the seed.
  for (let i = 0; i < wordCount; i++) state = absorb(absorb(state, words[i]), seed);
  return state;
}
