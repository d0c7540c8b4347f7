import type { Roots } from '../collector/contract';
import type { ForeignRoots } from '../collector/team';
import { InvalidArgumentError } from '../errors';
import { isRef, NULL, type Ref } from '../values';
import { Handles } from './handles';
import { Providers, type Slots } from './providers';
import { ShadowStack } from './shadow-stack';

/** Every kind of root, as one set. */
export class RootSet implements Roots {
  readonly stack = new ShadowStack();
  readonly handles = new Handles();
  readonly providers = new Providers();
  private readonly pinCounts = new Map<Ref, number>();

  constructor(
    private readonly findObject: (address: number) => Ref,
    readonly foreign: ForeignRoots | undefined,
  ) {}

  get hasUnseen(): boolean {
    return this.pinCounts.size + this.providers.count > 0;
  }

  pin(obj: Ref): void {
    this.pinCounts.set(obj, (this.pinCounts.get(obj) ?? 0) + 1);
  }

  unpin(obj: Ref): void {
    const count = this.pinCounts.get(obj);
    if (count === undefined)
      throw new InvalidArgumentError(`Cannot unpin the object at ${obj}: it is not pinned.`);
    if (count === 1) this.pinCounts.delete(obj);
    else this.pinCounts.set(obj, count - 1);
  }

  isPinned(obj: Ref): boolean {
    return this.pinCounts.has(obj);
  }

  /** Visits this thread's pins, and the words of its ambiguous roots. */
  forEachPinning(visit: (word: number, ambiguous: boolean) => void): void {
    for (const obj of this.pinCounts.keys()) visit(obj, false);
    for (const slots of this.providers.ambiguous)
      for (const word of slots) if ((word | 0) === word) visit(word, true);
  }

  pinned(): Ref[] {
    const pinned: Ref[] = [];
    const visit = (word: number, ambiguous: boolean): void => {
      const obj = ambiguous ? this.findObject(word) : (word as Ref);
      if (obj !== NULL) pinned.push(obj);
    };
    this.forEachPinning(visit);
    this.foreign?.forEachPinning(visit);
    return pinned;
  }

  update(update: (ref: Ref) => Ref, which: 'all' | 'provided' = 'all'): void {
    if (which === 'all') {
      updateSlots(this.stack.live, update);
      this.handles.update(update);
      this.foreign?.update(update);
    }
    for (const slots of this.providers.exact) updateSlots(slots, update);
  }
}

function updateSlots(slots: Slots, update: (ref: Ref) => Ref): void {
  for (let index = 0; index < slots.length; index++) {
    // The conversion turns a hole in a JavaScript array into NULL.
    const value = (slots[index] | 0) as Ref;
    if (isRef(value)) slots[index] = update(value);
  }
}
