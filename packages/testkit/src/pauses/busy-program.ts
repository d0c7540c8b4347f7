import type { Heap, Ref, Root } from '@tricolor/heap';
import { expectSame } from '../expect';
import { arrayOf, type Holder, handlesOf, pinsOf, providersOf, stackOf } from './holders';
import { Links } from './links';
import { Watched } from './watched';

/** A holder, and the number of the chain that each of its slots should have. */
interface Row {
  readonly holder: Holder;
  readonly ids: Int32Array;
}

/** So many neighbouring slots share a chain at first, which keeps the heap small beside the roots. */
const SHARING = 16;
const SAFEPOINT_PERIOD = 1000;
/** For each slot of a holder, the program has this share of a watched object, of a value that changes its size, and of a pin. */
const SHARES = { watched: 1 / 64, values: 1 / 64, pins: 1 / 256 };
const LONGEST_VALUE = 600;

/**
 * A random program with every habit that could make a pause long. It has `size` slots each on the shadow stack, in
 * handles, in root providers and in an old array. It checks each object that it reads against a model.
 */
export class BusyProgram {
  private readonly links: Links;
  private readonly rows: Row[];
  private readonly watched: Watched;
  private readonly values: Root;
  private valueLength = 8;
  /** How much one habit does in a turn. */
  private readonly burst: number;

  constructor(
    private readonly heap: Heap,
    size: number,
    seed: number,
  ) {
    const links = new Links(heap, seed);
    const rowOf = (holder: Holder, length: number): Row =>
      this.fill({ holder, ids: new Int32Array(length) }, 0);
    this.links = links;
    this.burst = Math.ceil(size / 16);
    this.values = heap.root(heap.allocArray(links.Refs, Math.ceil(SHARES.values * size)));
    this.watched = new Watched(links, Math.ceil(SHARES.watched * size));
    for (let entry = 0; entry < this.watched.size; entry++) this.watched.renew(entry);
    this.rows = [
      arrayOf(heap, links.Refs, size),
      handlesOf(heap),
      providersOf(heap, size),
      stackOf(heap),
    ].map((holder) => rowOf(holder, size));
    if (heap.capabilities.pins) this.rows.push(rowOf(pinsOf(heap), Math.ceil(SHARES.pins * size)));
  }

  /** The habits, in a random order. */
  turn(): void {
    const habits = [
      this.renew,
      this.shuffle,
      this.copy,
      this.unwind,
      this.drift,
      this.watch,
      this.wasteOldRoom,
    ];
    while (habits.length > 0) habits.splice(this.links.random(habits.length), 1)[0].call(this);
  }

  /** Collects, and checks all that it holds. */
  finish(): void {
    const { heap, links } = this;
    heap.collect();
    heap.runFinalizers();
    this.watched.checkSettled();
    for (const { holder, ids } of this.rows)
      for (let i = 0; i < ids.length; i++)
        expectSame(`The number in ${holder.name}`, links.idOf(holder.get(i)), ids[i]);
  }

  private fill(row: Row, start: number): Row {
    const { holder, ids } = row;
    for (let i = start; i < ids.length; i += SHARING) {
      const chain = this.links.make(1);
      for (let at = i; at < Math.min(i + SHARING, ids.length); at++) holder.set(at, chain);
      ids.fill(this.links.idOf(chain), i, i + SHARING);
    }
    return row;
  }

  private anyRow(): Row {
    return this.rows[this.links.random(this.rows.length)];
  }

  private read({ holder, ids }: Row, index: number): Ref {
    const chain = holder.get(index);
    this.links.check(chain, ids[index], holder.name);
    return chain;
  }

  private write({ holder, ids }: Row, index: number, chain: Ref): void {
    holder.set(index, chain);
    ids[index] = this.links.idOf(chain);
  }

  /** Stores new objects all over the holders. */
  private renew(): void {
    for (let left = this.burst / 8; left > 0; left--) {
      const row = this.anyRow();
      this.write(row, this.links.random(row.ids.length), this.links.make(2));
    }
  }

  /** Swaps slots, so that an object's only reference moves behind a marking. Half of the time it has no safepoints. */
  private shuffle(): void {
    const { links } = this;
    const hasSafepoints = links.random(2) === 0;
    for (let left = this.burst / 2; left > 0; left--) {
      const [one, other] = [this.rows[0], left % 4 === 0 ? this.anyRow() : this.rows[0]];
      const [i, j] = [links.random(one.ids.length), links.random(other.ids.length)];
      const chain = this.read(one, i);
      this.write(one, i, this.read(other, j));
      this.write(other, j, chain);
      if (hasSafepoints && left % SAFEPOINT_PERIOD < 1) this.heap.safepoint();
    }
  }

  /** Fills a part of the array with a new object, and shifts a part, which may be nearly all. */
  private copy(): void {
    const { heap, links } = this;
    const { holder, ids } = this.rows[0];
    const chain = links.make(1);
    const array = holder.array?.() as Ref;
    const [start, count] = [
      links.random(ids.length - this.burst),
      links.random(ids.length - 1) >> links.random(8),
    ];
    const end = start + (this.burst >> links.random(8));
    heap.fillArray(array, chain, start, end);
    ids.fill(links.idOf(chain), start, end);
    heap.copyArray(array, 0, array, 1, count);
    ids.copyWithin(1, 0, count);
  }

  /** Returns from a deep recursion, or releases many handles, and makes as many again. */
  private unwind(): void {
    const row = this.anyRow();
    const length = row.ids.length - this.links.random(this.burst);
    if (row.holder.cut === undefined) return;
    row.holder.cut(length);
    this.fill(row, length);
  }

  /** Replaces values by larger ones, which leaves holes that are too small. */
  private drift(): void {
    const { heap, links, values } = this;
    const count = heap.length(values.get());
    this.valueLength = (this.valueLength + 48) % LONGEST_VALUE;
    for (let left = count; left > 0; left--) {
      const index = links.random(count);
      const value = heap.allocArray(links.Refs, 1 + (this.valueLength >> 2));
      const old = heap.getRefAt(values.get(), index);
      if (old !== 0) expectSame('A value', heap.getRefAt(old, 0), old);
      heap.setRefAt(value, 0, value);
      heap.setRefAt(values.get(), index, value);
    }
  }

  private watch(): void {
    const { links, watched } = this;
    watched.renew(links.random(watched.size), this.burst >> links.random(8));
    for (let left = watched.size / 2; left > 0; left--) {
      const [entry, choice] = [links.random(watched.size), links.random(4)];
      if (choice === 0) watched.renew(entry);
      else if (choice === 1) watched.drop(entry);
      else watched.revisit(entry);
      if (left % SAFEPOINT_PERIOD < 1) this.heap.runFinalizers();
    }
  }

  /** It reads weak references in between, so that some reads fall into each phase of a cycle. */
  private wasteOldRoom(): void {
    const { links, watched } = this;
    for (let left = this.burst / 1024; left > 0; left--) {
      links.wasteOldRoom();
      for (let i = 0; i < 16; i++) watched.revisit(links.random(watched.size));
      this.heap.runFinalizers();
    }
  }
}
