import { PagedList } from '../collector/paged-list';
import { append, type Slab } from '../collector/slab';
import { LOCAL_STORAGE, type Storage } from '../collector/team';
import { NULL, type Ref } from '../values';
import { type Ages, BATCH_ENTRIES, type Pass } from './pass';

type List = Pick<PagedList, 'length' | 'byteLength' | 'at' | 'set' | 'push' | 'truncate'>;

/** A list that all threads of a shared heap can reach. */
class SlabList implements List {
  constructor(private readonly slab: Slab) {}

  get length(): number {
    return this.slab.count;
  }

  get byteLength(): number {
    return this.slab.items.byteLength;
  }

  at(index: number): number {
    return this.slab.items[index];
  }

  set(index: number, item: number): void {
    this.slab.items[index] = item;
  }

  push(item: number): void {
    append(this.slab, item);
  }

  truncate(length: number): void {
    this.slab.count = length;
    const wanted = length === 0 ? 0 : 2 ** (32 - Math.clz32(length));
    if (2 * wanted < this.slab.items.length) this.slab.renew(wanted, length);
  }
}

/**
 * A list of objects, each with an integer, split by age so that a minor collection reads only the young part. While a
 * sift is under way, and after one was given up, some entries are `NULL`.
 */
export class Registry {
  private readonly young: List;
  private readonly old: List;

  constructor(storage: Storage, name: string, thread?: number) {
    const list = (part: string): List =>
      storage === LOCAL_STORAGE ? new PagedList() : new SlabList(storage.slab(`${name} ${part}`, thread));
    this.young = list('young');
    this.old = list('old');
  }

  get size(): number {
    return (this.young.length + this.old.length) / 2;
  }

  get byteLength(): number {
    return this.young.byteLength + this.old.byteLength;
  }

  add(ref: Ref, data: number, isOld: boolean): void {
    const part = isOld ? this.old : this.young;
    part.push(ref);
    part.push(data);
  }

  /** Removes any one entry. */
  take(): [Ref, number] | undefined {
    for (const part of this.partsOf('all')) {
      while (part.length > 0) {
        const at = part.length - 2;
        const entry: [Ref, number] = [part.at(at) as Ref, part.at(at + 1)];
        part.truncate(at);
        if (entry[0] !== NULL) return entry;
      }
    }
    return undefined;
  }

  /** A cursor that also comes to the entries that are added later. */
  cursor(ages: Ages): Cursor {
    return new Cursor(this.partsOf(ages));
  }

  *forEach(ages: Ages, visit: (ref: Ref) => void): Pass {
    for (const cursor = this.cursor(ages); !cursor.isAtEnd; ) yield cursor.advance(visit);
  }

  /**
   * Replaces each reference by what `update` returns, drops those that become `NULL`, and sorts the rest by age.
   * Entries that are added meanwhile stay as they are.
   */
  *sift(ages: Ages, update: (ref: Ref, data: number) => Ref, isOld: (ref: Ref) => boolean): Pass {
    const parts = this.partsOf(ages);
    const ends = parts.map((part) => part.length);
    for (const [index, part] of parts.entries()) {
      let kept = 0;
      const siftBatch = (from: number, to: number): number => {
        for (let at = from; at < to; at += 2) {
          const [before, data] = [part.at(at) as Ref, part.at(at + 1)];
          const isNew = at >= ends[index];
          const ref = isNew || before === NULL ? before : update(before, data);
          part.set(at, NULL);
          if (ref === NULL) continue;
          if (!isNew && isOld(ref) !== (part === this.old)) this.add(ref, data, part !== this.old);
          else {
            part.set(kept++, ref);
            part.set(kept++, data);
          }
        }
        return (to - from) / 2;
      };
      for (let at = 0, end = 0; at < part.length; at = end) {
        end = Math.min(at + 2 * BATCH_ENTRIES, part.length);
        yield siftBatch(at, end);
      }
      part.truncate(kept);
    }
  }

  /** Returns how many entries there were. */
  relocate(update: (ref: Ref) => Ref): number {
    for (const part of this.partsOf('all'))
      for (let at = 0; at < part.length; at += 2)
        if (part.at(at) !== NULL) part.set(at, update(part.at(at) as Ref));
    return this.size;
  }

  private partsOf(ages: Ages): List[] {
    return ages === 'all' ? [this.old, this.young] : [this[ages]];
  }
}

/** A place in a registry. */
export class Cursor {
  private part = 0;
  private at = 0;

  constructor(private readonly parts: readonly List[]) {}

  get isAtEnd(): boolean {
    return this.part === this.parts.length - 1 && this.at >= this.parts[this.part].length;
  }

  /** Visits a batch of entries, and returns how many. */
  advance(visit: (ref: Ref) => void): number {
    const list = this.parts[this.part];
    const start = this.at;
    const end = Math.min(start + 2 * BATCH_ENTRIES, list.length);
    for (let at = start; at < end; at += 2) if (list.at(at) !== NULL) visit(list.at(at) as Ref);
    this.at = end;
    if (end === list.length && this.part < this.parts.length - 1) [this.part, this.at] = [this.part + 1, 0];
    return (end - start) / 2;
  }
}
