import { IntList } from '../collector/int-list';
import { NULL, type Ref } from '../values';

class Entries<T> {
  readonly refs = new IntList<Ref>();
  /** Stays empty in a registry without data. */
  readonly data: T[] = [];

  add(ref: Ref, data: T): void {
    this.refs.push(ref);
    if (data !== undefined) this.data.push(data);
  }
}

/** A list of objects with optional data, split by age so that a minor collection reads only the young part. */
export class Registry<T = undefined> {
  private young = new Entries<T>();
  private old = new Entries<T>();

  get size(): number {
    return this.young.refs.length + this.old.refs.length;
  }

  get byteLength(): number {
    return this.young.refs.byteLength + this.old.refs.byteLength;
  }

  add(ref: Ref, data: T): void {
    this.young.add(ref, data);
  }

  /** Removes any one entry of a registry that is not empty. */
  take(): [Ref, T] {
    const entries = this.old.refs.length > 0 ? this.old : this.young;
    return [entries.refs.pop(), entries.data.pop() as T];
  }

  forEach(youngOnly: boolean, visit: (ref: Ref) => void): void {
    for (const { refs } of this.parts(youngOnly)) for (let i = 0; i < refs.length; i++) visit(refs.at(i));
  }

  /** Replaces each reference by what `update` returns, drops those that become `NULL`, and sorts the rest by age. */
  sift(youngOnly: boolean, update: (ref: Ref, data: T) => Ref, isOld: (ref: Ref) => boolean): void {
    const parts = this.parts(youngOnly);
    this.young = new Entries();
    if (!youngOnly) this.old = new Entries();
    for (const { refs, data } of parts) {
      for (let i = 0; i < refs.length; i++) {
        const ref = update(refs.at(i), data[i]);
        if (ref !== NULL) (isOld(ref) ? this.old : this.young).add(ref, data[i]);
      }
    }
  }

  relocate(update: (ref: Ref) => Ref): void {
    for (const { refs } of this.parts(false))
      for (let i = 0; i < refs.length; i++) refs.set(i, update(refs.at(i)));
  }

  private parts(youngOnly: boolean): Entries<T>[] {
    return youngOnly ? [this.young] : [this.old, this.young];
  }
}
