import { AddressMap } from '../collector/address-map';
import { IntList } from '../collector/int-list';
import type { Slab } from '../collector/slab';
import { NULL, type Ref } from '../values';
import type { Pass } from './pass';

/** A table covers 64 KiB of the heap, and so has at most 4,096 keys. */
const RANGE_SHIFT = 14;

/**
 * A map from objects to integers, with a hash table for each range of addresses. So no table that has to grow is
 * large, and a pass can stop between two of them.
 */
export class RangedMap {
  private readonly tables: (AddressMap | undefined)[] = [];
  private readonly shift: number;
  private localSize = 0;

  /** With a slab, which other threads may share, there is one table for all addresses. */
  constructor(private readonly slab?: Slab) {
    this.shift = slab === undefined ? RANGE_SHIFT : 31;
    if (slab !== undefined) this.tables.push(new AddressMap(slab));
  }

  get size(): number {
    return this.slab?.count ?? this.localSize;
  }

  get byteLength(): number {
    return this.tables.reduce((sum, table) => sum + (table?.byteLength ?? 0), 0);
  }

  get(key: Ref): number {
    return this.tables[key >> this.shift]?.get(key) ?? 0;
  }

  set(key: Ref, value: number): void {
    const { tables } = this;
    const at = key >> this.shift;
    // V8 turns an array with a long gap into a slow dictionary.
    while (tables.length <= at) tables.push(undefined);
    tables[at] ??= new AddressMap();
    const { size } = tables[at];
    tables[at].set(key, value);
    this.localSize += tables[at].size - size;
  }

  /**
   * Takes out each key that `update` does not return as it is, and gives `removed` the answer and the value. A table
   * that loses none keeps its order.
   */
  *sift(update: (key: Ref) => number, removed: (answer: number, value: number) => void): Pass {
    const answers = new IntList();
    for (let at = 0; this.size > 0 && at < this.tables.length; at++) {
      const table = this.tables[at];
      if (table === undefined) continue;
      let isSame = true;
      answers.length = 0;
      table.forEach((key) => {
        answers.push(update(key as Ref));
        isSame &&= answers.at(answers.length - 1) === key;
      });
      if (!isSame) this.rebuild(at, table, answers, removed);
      yield isSame ? answers.length : 2 * answers.length;
    }
  }

  private rebuild(
    at: number,
    table: AddressMap,
    answers: IntList,
    removed: (answer: number, value: number) => void,
  ): void {
    let next = 0;
    table.drain()((key, value) => {
      const answer = answers.at(next++);
      if (answer === key) table.set(key, value);
      else if (answer !== NULL) removed(answer, value);
    });
    this.localSize -= answers.length - table.size;
    if (table.size === 0 && this.slab === undefined) this.tables[at] = undefined;
  }
}
