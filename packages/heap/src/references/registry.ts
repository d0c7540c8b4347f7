import { append, type Slab } from '../collector/slab';
import { NULL, type Ref } from '../values';

/** A list of objects, each with an integer, split by age so that a minor collection reads only the young part. */
export class Registry {
  private readonly young: Slab;
  private readonly old: Slab;

  constructor(slab: (part: string) => Slab) {
    this.young = slab('young');
    this.old = slab('old');
  }

  get size(): number {
    return (this.young.count + this.old.count) / 2;
  }

  get byteLength(): number {
    return this.young.items.byteLength + this.old.items.byteLength;
  }

  add(ref: Ref, data = 0): void {
    append(this.young, ref);
    append(this.young, data);
  }

  /** Removes any one entry of a registry that is not empty. */
  take(): [Ref, number] {
    const part = this.old.count > 0 ? this.old : this.young;
    part.count -= 2;
    return [part.items[part.count] as Ref, part.items[part.count + 1]];
  }

  forEach(youngOnly: boolean, visit: (ref: Ref) => void): void {
    for (const { items, count } of this.parts(youngOnly))
      for (let i = 0; i < count; i += 2) visit(items[i] as Ref);
  }

  /** Replaces each reference by what `update` returns, drops those that become `NULL`, and sorts the rest by age. */
  sift(youngOnly: boolean, update: (ref: Ref, data: number) => Ref, isOld: (ref: Ref) => boolean): void {
    const parts = this.parts(youngOnly).map((part) => {
      const entries = part.items.slice(0, part.count);
      part.count = 0;
      part.renew(0, 0);
      return entries;
    });
    for (const entries of parts) {
      for (let i = 0; i < entries.length; i += 2) {
        const ref = update(entries[i] as Ref, entries[i + 1]);
        if (ref === NULL) continue;
        const part = isOld(ref) ? this.old : this.young;
        append(part, ref);
        append(part, entries[i + 1]);
      }
    }
  }

  relocate(update: (ref: Ref) => Ref): void {
    for (const { items, count } of this.parts(false))
      for (let i = 0; i < count; i += 2) items[i] = update(items[i] as Ref);
  }

  private parts(youngOnly: boolean): Slab[] {
    return youngOnly ? [this.young] : [this.old, this.young];
  }
}
