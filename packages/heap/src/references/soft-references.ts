import { typeIdOf } from '../collector/layout';
import type { Cell, Memory } from '../collector/memory';
import { NULL, type Ref } from '../values';
import { VALUE } from './weak-table';

/** Every heap declares the type of weak references first. */
const WEAK_REF_TYPE = 0;
/** A trace keeps from half of this many to this many times of last use, evenly spaced among those that it meets. */
const SAMPLE_SIZE = 512;

/** The time of a soft reference's last use, or `NULL` for a weak reference or an ephemeron. */
export function lastUseOf(words: Int32Array, weak: Ref): number {
  return typeIdOf(words[weak]) === WEAK_REF_TYPE ? words[weak + VALUE] : NULL;
}

/**
 * Decides which soft references keep their targets (handbook 12.2). A soft reference is a weak reference whose value
 * is the time of its last use. A trace follows it if that is after the cutoff, and else it is cleared as a weak one is.
 *
 * Time is a count of uses, in odd numbers so that it reads as an immediate. It wraps around, which at worst keeps a
 * long unused target until all are released.
 */
export class SoftReferences {
  private readonly clock: Cell;
  /** It is 0 while all are kept. */
  private readonly cutoff: Cell;
  private releasesAll = false;
  private sample: number[] = [];
  private stride = 1;
  private met = 0;

  constructor(memory: Memory) {
    this.clock = memory.cell();
    this.cutoff = memory.cell();
  }

  /** The time for a use. Threads may race here, and then get the same. */
  tick(): Ref {
    this.clock.value = (this.clock.value | 1) + 2;
    return this.clock.value as Ref;
  }

  /** Before a trace of all objects, or of all old ones. */
  beginSample(): void {
    this.sample = [];
    [this.stride, this.met] = [1, 0];
  }

  /** Whether a trace follows a reference that was last used at this time. With `isSampled`, it then counts towards `releaseHalf`. */
  keeps(lastUse: number, isSampled: boolean): boolean {
    const cutoff = this.cutoff.value;
    if (this.releasesAll || (cutoff !== 0 && ((lastUse - cutoff) | 0) <= 0)) return false;
    if (isSampled && this.met++ % this.stride === 0 && this.sample.push(lastUse) === SAMPLE_SIZE) {
      this.sample = this.sample.filter((_, index) => index % 2 === 0);
      this.stride *= 2;
    }
    return true;
  }

  /** Has the next traces release the less recently used half of what the last one kept. Tells if that kept any. */
  releaseHalf(): boolean {
    const now = this.clock.value;
    const ages = this.sample.map((lastUse) => (now - lastUse) >>> 0).sort((a, b) => a - b);
    if (ages.length > 0) this.cutoff.value = now - ages[ages.length >> 1];
    return ages.length > 0;
  }

  /** For a collection that follows in the same pause. Tells if there has ever been a soft reference. */
  releaseAll(): boolean {
    this.releasesAll = this.clock.value !== 0;
    return this.releasesAll;
  }

  keepAll(): void {
    this.releasesAll = false;
    this.cutoff.value = 0;
  }
}
