import { type AddedProvider, NULL, type Ref } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Runtime } from '../runtime';

const FIRST_ENTRIES = 16;
/** A full table starts again, and the entries that are in frequent use soon return to it. */
const MOST_ENTRIES = 2 ** 14;
const INDEX_MASK = 4 * MOST_ENTRIES - 1;
/** Strings that were made to collide cost no more than this. They are then not shared. */
const MOST_PROBES = 8;

/** An open-addressed index over the entries. A place counts only if its entry points back, so it needs no clearing. */
class Index {
  readonly entries = new Uint16Array(INDEX_MASK + 1);
  readonly places = new Uint16Array(MOST_ENTRIES);
  readonly hashes = new Int32Array(MOST_ENTRIES);
}

/**
 * Finds strings and shapes that were made lately, by hash, so that equal ones can be shared.
 *
 * It keeps nothing alive but what the data that is being built holds anyway. Its table is an array in the heap, in a
 * root of its own. When the collector asks for that root, it is dropped, unless the current build began the table.
 */
export class Interner {
  /** By entry: what was added with it. */
  private readonly notes: (Int32Array | null)[] = [];
  private readonly table = new Int32Array(1);
  private readonly provider: AddedProvider;
  private readonly index = new Index();
  private count = 0;
  private capacity = 0;
  /** How many builds are running, each inside the one before. */
  private builds = 0;
  private isOfThisBuild = false;
  private hash = 0;
  private probes = 0;
  private entry = 0;

  constructor(private readonly runtime: Runtime) {
    this.provider = runtime.heap.addRootProvider(() => {
      if (!this.isOfThisBuild) this.table[0] = this.count = this.capacity = this.notes.length = 0;
      return this.table;
    });
  }

  /** What was added with the object that `first` or `next` gave last. */
  get note(): Int32Array | null {
    return this.notes[this.entry];
  }

  enter(): void {
    this.builds++;
  }

  leave(): void {
    if (--this.builds === 0) this.isOfThisBuild = false;
  }

  /** An object with this hash, or `NULL`. */
  first(hash: number): Ref {
    this.hash = hash;
    this.probes = 0;
    return this.next();
  }

  /** Another one, or `NULL`. */
  next(): Ref {
    const { hash, index } = this;
    while (this.probes < MOST_PROBES) {
      const entry = this.entryAt((hash + this.probes++) & INDEX_MASK);
      if (entry < 0) break;
      if (index.hashes[entry] !== hash) continue;
      this.entry = entry;
      return this.runtime.heap.refAt(this.table[0] as Ref, entry);
    }
    return NULL;
  }

  /** May collect. */
  add(hash: number, added: Rooted, note: Int32Array | null = null): void {
    if (this.count === MOST_ENTRIES) this.count = 0;
    if (this.count === this.capacity && !this.runtime.ifRoom(() => this.grow())) return;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const place = (hash + probe) & INDEX_MASK;
      if (this.entryAt(place) >= 0) continue;
      const { index } = this;
      const entry = this.count++;
      index.entries[place] = entry;
      index.places[entry] = place;
      index.hashes[entry] = hash;
      this.notes[entry] = note;
      this.runtime.heap.putRefAt(this.table[0] as Ref, entry, added.ref);
      return;
    }
  }

  dispose(): void {
    this.provider.release();
  }

  private entryAt(place: number): number {
    const entry = this.index.entries[place];
    return entry < this.count && this.index.places[entry] === place ? entry : -1;
  }

  private grow(): void {
    const { heap, chunkTypes } = this.runtime;
    const capacity = Math.max(FIRST_ENTRIES, 4 * this.capacity);
    const larger = heap.allocArray(chunkTypes.ref, capacity);
    // The allocation may have dropped the old table.
    if (this.count > 0) heap.copyArray(this.table[0] as Ref, 0, larger, 0, this.count);
    else this.isOfThisBuild = true;
    this.table[0] = larger;
    this.capacity = capacity;
  }
}
