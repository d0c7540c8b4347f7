import { AddressMap } from '../collector/address-map';
import { IntList } from '../collector/int-list';
import { LOCAL_STORAGE, type Storage } from '../collector/team';
import { NULL, type Ref } from '../values';
import type { Ages, Pass } from './pass';
import { RangedMap } from './ranged-map';

/** An integer for some objects, kept by address outside the heap, so that the others pay nothing. They read as 0. */
export class ObjectTable {
  /** Told of the integer of each object that has died. */
  protected onDropped: ((value: number) => void) | undefined;
  protected readonly young: AddressMap;
  private readonly old: RangedMap;

  /** `isOld` says which part an object that gets its first integer belongs in. */
  constructor(
    storage: Storage,
    name: string,
    private readonly isOld: (obj: Ref) => boolean,
  ) {
    this.young = new AddressMap(storage.slab(`young ${name}`));
    this.old = new RangedMap(storage === LOCAL_STORAGE ? undefined : storage.slab(`old ${name}`));
  }

  get size(): number {
    return this.young.size + this.old.size;
  }

  get byteLength(): number {
    return this.young.byteLength + this.old.byteLength;
  }

  protected get(obj: Ref): number {
    return this.old.get(obj) || this.young.get(obj);
  }

  /** For an object that reads as 0. */
  protected add(obj: Ref, value: number): void {
    (this.isOld(obj) ? this.old : this.young).set(obj, value);
  }

  /** For an object that does not. */
  protected replace(obj: Ref, value: number): void {
    (this.old.get(obj) !== 0 ? this.old : this.young).set(obj, value);
  }

  /** Drops the objects for which `locate` gives `NULL`, follows the others, and sorts them by age. */
  *update(ages: Ages, locate: (obj: Ref) => Ref, isOld: (obj: Ref) => boolean): Pass {
    const place = (obj: Ref, value: number): void => {
      if (value !== 0) (isOld(obj) ? this.old : this.young).set(obj, value);
    };
    // An object may have moved to where another was, so none is put back before all are out.
    const moved = new IntList();
    const stays = (obj: Ref): number => {
      const here = locate(obj);
      if (here === NULL) this.onDropped?.(this.old.get(obj));
      return here === NULL || (here === obj && isOld(obj)) ? here : -here;
    };
    if (ages !== 'young')
      yield* this.old.sift(stays, (negated, value) => {
        moved.push(-negated);
        moved.push(value);
      });
    if (ages === 'old') return;
    const { size } = this.young;
    this.young.drain()((obj, value) => {
      const here = locate(obj as Ref);
      if (here !== NULL) place(here, value);
      else this.onDropped?.(value);
    });
    for (let i = 0; i < moved.length; i += 2) place(moved.at(i) as Ref, moved.at(i + 1));
    yield size;
  }

  /** A table in which no key changes keeps its order. Returns how many entries there were. */
  relocate(update: (obj: Ref) => Ref): number {
    const { old, young } = this;
    const moved = new IntList();
    const remove = (here: number, value: number): void => {
      moved.push(here);
      moved.push(value);
    };
    Array.from(old.sift(update, remove));
    for (let i = 0; i < moved.length; i += 2) old.set(moved.at(i) as Ref, moved.at(i + 1));
    const keys = new IntList();
    let changed = false;
    young.forEach((obj) => {
      keys.push(update(obj as Ref));
      changed ||= keys.at(keys.length - 1) !== obj;
    });
    let next = 0;
    if (changed) young.drain()((_obj, value) => young.set(keys.at(next++), value));
    return this.size;
  }
}
