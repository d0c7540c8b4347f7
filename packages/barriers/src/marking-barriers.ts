import { isRef, type Ref } from '@tricolor/heap';
import { endSlot, firstSlot } from '@tricolor/heap/collector';

/** A marking that runs between the program's steps, as its barrier sees it. */
export interface Wavefront {
  readonly isMarking: boolean;
  isWhite(obj: Ref): boolean;
  /** Whether the marker may have scanned an object already. It errs towards yes. */
  isBlack(obj: Ref): boolean;
  /** Makes a white object grey. */
  shade(obj: Ref): void;
  /** Has an object scanned again. */
  revert(obj: Ref): void;
}

/** A write barrier that keeps such a marking from losing objects (handbook 15.2). It holds no state. */
export interface MarkingBarrier {
  readonly name: string;
  /** A grey mutator's roots are scanned again before marking ends. A black one's are not, and its weak reads shade. */
  readonly mutator: 'grey' | 'black';
  /** Runs for each store of a reference during marking. */
  onStore(wavefront: Wavefront, obj: Ref, old: Ref, value: Ref, words: Int32Array): void;
}

/** Scanning a longer array again for each store would take quadratic time. */
const MAX_REVERTED_SLOTS = 1024;

/** Dijkstra's insertion barrier: shades a white object that is stored in a black one. */
export function dijkstra(): MarkingBarrier {
  return {
    name: 'dijkstra',
    mutator: 'grey',
    onStore(wavefront, obj, _old, value): void {
      if (isRef(value) && wavefront.isBlack(obj)) wavefront.shade(value);
    },
  };
}

/** Steele's insertion barrier: reverts a black object in which a white one is stored. It retains the least garbage. */
export function steele(): MarkingBarrier {
  return {
    name: 'steele',
    mutator: 'grey',
    onStore(wavefront, obj, _old, value, words): void {
      if (!isRef(value) || !wavefront.isWhite(value) || !wavefront.isBlack(obj)) return;
      if (endSlot(words, obj) - firstSlot(words, obj) > MAX_REVERTED_SLOTS) wavefront.shade(value);
      else wavefront.revert(obj);
    },
  };
}

/** Yuasa's deletion barrier: shades the object that a store unlinks, so all that was alive at the start is kept. */
export function yuasa(): MarkingBarrier {
  return {
    name: 'yuasa',
    mutator: 'black',
    onStore(wavefront, _obj, old): void {
      if (isRef(old)) wavefront.shade(old);
    },
  };
}
