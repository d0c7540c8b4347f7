import type { Ref } from '@tricolor/heap';
import { AddressMap } from '@tricolor/heap/collector';
import type { Epoch } from '../values/strings';
import { RootList } from './root-list';

/** An entry of a weak map: the map's number, and the index of its key in `weakItems`, with its value after that. */
export type WeakEntry = [map: number, item: number];

/**
 * Numbers objects from 0 in the order that a walk meets them. It goes by address, and so makes its table anew after
 * objects may have moved. It also holds back each entry of a weak map until its key is met, as a collector would.
 */
export class Numbering {
  readonly objects = new RootList();
  readonly weakItems = new RootList();
  /** The entries whose keys have been met. */
  readonly due: WeakEntry[] = [];
  private waiting = new Map<number, WeakEntry[]>();
  private numbers = new AddressMap();
  private epoch: number;

  constructor(private readonly clock: Epoch) {
    this.epoch = clock.epoch;
  }

  /** -1 for an object that has not been added. */
  numberOf(obj: Ref): number {
    if (this.epoch !== this.clock.epoch) this.renumber();
    return this.numbers.get(obj) - 1;
  }

  /** Call it right after `numberOf`. */
  add(obj: Ref): number {
    const number = this.objects.push(obj);
    this.numbers.set(obj, number + 1);
    if (this.waiting.size === 0) return number;
    for (const entry of this.waiting.get(obj) ?? []) this.due.push(entry);
    this.waiting.delete(obj);
    return number;
  }

  holdBack(map: number, key: Ref, value: Ref): void {
    const isMet = this.numberOf(key) >= 0;
    const entry: WeakEntry = [map, this.weakItems.push(key)];
    this.weakItems.push(value);
    if (isMet) this.due.push(entry);
    else if (this.waiting.get(key)?.push(entry) === undefined) this.waiting.set(key, [entry]);
  }

  private renumber(): void {
    const { objects, weakItems } = this;
    this.epoch = this.clock.epoch;
    this.numbers = new AddressMap();
    for (let number = 0; number < objects.length; number++)
      this.numbers.set(objects.raws[number], number + 1);
    this.waiting = new Map(
      [...this.waiting.values()].map((entries) => [weakItems.raws[entries[0][1]], entries]),
    );
  }
}
