import type { Ref } from '@tricolor/heap';
import { AddressMap } from '@tricolor/heap/collector';
import type { Epoch } from '../values/strings';
import { AddressSet } from './address-set';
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
  private seen = new AddressSet();
  private numbers = new AddressMap();
  private epoch: number;

  constructor(private readonly clock: Epoch) {
    this.epoch = clock.epoch;
  }

  /** -1 for an object that has not been added. */
  numberOf(obj: Ref): number {
    const { objects } = this;
    if (this.epoch !== this.clock.epoch) this.renumber();
    if (!this.seen.has(obj)) return -1;
    // The objects of a tree are met once, and never get into the table.
    for (let number = this.numbers.size; number < objects.length; number++)
      this.numbers.set(objects.raws[number], number + 1);
    return this.numbers.get(obj) - 1;
  }

  /** Call it right after `numberOf`. */
  add(obj: Ref): number {
    this.seen.add(obj);
    if (this.waiting.size > 0) {
      for (const entry of this.waiting.get(obj) ?? []) this.due.push(entry);
      this.waiting.delete(obj);
    }
    return this.objects.push(obj);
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
    this.seen = new AddressSet();
    for (let number = 0; number < objects.length; number++) this.seen.add(objects.raws[number] as Ref);
    this.waiting = new Map(
      [...this.waiting.values()].map((entries) => [weakItems.raws[entries[0][1]], entries]),
    );
  }
}
