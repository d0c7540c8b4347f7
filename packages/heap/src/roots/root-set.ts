import type { Root } from '../api';
import type { RootBarrier, Roots, TrackedRoots } from '../collector/contract';
import type { Memory } from '../collector/memory';
import type { ForeignRoots } from '../collector/team';
import { InvalidArgumentError } from '../errors';
import { isRef, NULL, type Ref } from '../values';
import { RootCards, type Slots } from './cards';
import { Handles } from './handles';
import { type CallOut, Providers } from './providers';
import { ShadowStack } from './shadow-stack';

/** Asking a provider for its slots costs about as much as reading this many. */
const PROVIDER_WORK = 32;

type Update = (ref: Ref, slot: number) => Ref;

interface Pin {
  count: number;
  readonly root: Root | undefined;
  /** Whether `bytesOf` has given a view of the object. */
  isViewed: boolean;
}

/** Every kind of root, as one set. */
export class RootSet implements Roots {
  readonly stack: ShadowStack;
  readonly handles: Handles;
  readonly providers: Providers;
  private readonly cards: RootCards;
  /** While roots are tracked, a pinned object is held by one of `pinHandles` too. */
  readonly pins = new Map<Ref, Pin>();
  private readonly pinHandles: Handles;

  constructor(
    private readonly memory: Memory,
    private readonly findObject: (address: number) => Ref,
    callOut: CallOut,
    readonly foreign: ForeignRoots | undefined,
  ) {
    this.cards = new RootCards(memory);
    this.stack = new ShadowStack(this.cards);
    this.handles = new Handles(this.cards);
    this.pinHandles = new Handles(this.cards);
    this.providers = new Providers(this.cards, callOut);
  }

  get hasUnseen(): boolean {
    return this.pins.size + this.providers.all.size > 0;
  }

  get byteLength(): number {
    return this.stack.byteLength + this.cards.byteLength;
  }

  pin(obj: Ref): void {
    const pin = this.pins.get(obj);
    if (pin !== undefined) pin.count++;
    else {
      const root = this.cards.isTracking ? this.pinHandles.create(obj) : undefined;
      this.pins.set(obj, { count: 1, root, isViewed: false });
    }
  }

  unpin(obj: Ref): void {
    const pin = this.pins.get(obj);
    if (pin === undefined)
      throw new InvalidArgumentError(`Cannot unpin the object at ${obj}: it is not pinned.`);
    if (--pin.count > 0) return;
    this.pins.delete(obj);
    pin.root?.release();
  }

  isPinned(obj: Ref): boolean {
    return this.pins.size > 0 && this.pins.has(obj);
  }

  /** Visits this thread's pins, and the words of its ambiguous roots. */
  forEachPinning(visit: (word: number, ambiguous: boolean) => void): void {
    this.memory.work += this.pins.size;
    for (const obj of this.pins.keys()) visit(obj, false);
    this.forEachAmbiguous((word) => visit(word, true));
  }

  pinned(): Ref[] {
    const pinned: Ref[] = [];
    const visit = (word: number, ambiguous: boolean): void => {
      const obj = ambiguous ? this.findObject(word) : (word as Ref);
      if (obj !== NULL) pinned.push(obj);
    };
    this.providers.openRest();
    this.forEachPinning(visit);
    this.foreign?.forEachPinning(visit);
    return pinned;
  }

  update(update: (ref: Ref) => Ref, which: 'all' | 'provided' = 'all'): void {
    let hasMoved = false;
    const updateRow = (slots: Slots, end = slots.length): void => {
      if (this.updateSlots(slots, 0, end, update)) hasMoved = true;
    };
    this.providers.openRest();
    if (which === 'all') {
      updateRow(this.stack.slots, this.stack.depth);
      this.handles.forEachPage(updateRow);
      this.foreign?.update(update);
    }
    this.memory.work += PROVIDER_WORK * this.providers.all.size;
    for (const slots of this.providers.slotsOf('exact')) updateRow(slots);
    if (hasMoved) this.cards.reread(false);
  }

  /** Threads that share a heap hand all of their roots to the one that stops them, so there none is tracked. */
  track(barrier: RootBarrier): TrackedRoots {
    const { cards } = this;
    const tracks = this.foreign === undefined;
    if (tracks) cards.barriers.push(barrier);
    return {
      get pieces(): number {
        return cards.length;
      },
      pinned: (): Ref[] => (tracks ? this.newlyPinned() : this.pinned()),
      isPinned: (obj): boolean => this.isPinned(obj),
      update: (update): void => (tracks ? this.updateChanged(update) : this.update((ref) => update(ref, 0))),
      scan: (piece, visit): number => cards.scan(piece, visit),
      openSlot: (slot): Ref => cards.openSlot(slot),
      updateSlot: (slot, update): void => cards.updateSlot(slot, update),
      forgetChanges: (): void => cards.reread(true),
    };
  }

  private newlyPinned(): Ref[] {
    const pinned: Ref[] = [];
    this.cards.forEachChanged(
      (row) => this.pinHandles.has(row),
      (obj) => pinned.push(obj),
    );
    this.forEachAmbiguous((word) => {
      const obj = this.findObject(word);
      if (obj !== NULL) pinned.push(obj);
    });
    return pinned;
  }

  private updateChanged(update: Update): void {
    const { stack, providers } = this;
    const updateUntracked = (ref: Ref): Ref => update(ref, 0);
    this.updateSlots(stack.slots, stack.floor, stack.depth, updateUntracked);
    this.cards.update(update);
    this.memory.work += PROVIDER_WORK * providers.untracked.size;
    for (const { slots, kind } of providers.untracked)
      if (kind !== 'ambiguous') this.updateSlots(slots, 0, slots.length, updateUntracked);
  }

  private forEachAmbiguous(visit: (word: number) => void): void {
    for (const { slots, kind } of this.providers.untracked) {
      if (kind !== 'ambiguous') continue;
      this.memory.work += slots.length;
      for (const word of slots) if ((word | 0) === word) visit(word);
    }
  }

  /** Tells if a reference has changed. */
  private updateSlots(slots: Slots, start: number, end: number, update: (ref: Ref) => Ref): boolean {
    let hasMoved = false;
    this.memory.work += end - start;
    for (let index = start; index < end; index++) {
      // The conversion turns a hole in a JavaScript array into NULL.
      const value = (slots[index] | 0) as Ref;
      if (!isRef(value)) continue;
      const moved = update(value);
      slots[index] = moved;
      hasMoved ||= moved !== value;
    }
    return hasMoved;
  }
}
