import { isRef, type Ref } from '@tricolor/heap';
import {
  type Channel,
  type Host,
  IntList,
  MAX_SMALL_WORDS,
  OLD,
  type Roots,
  SPARE_SHIFT,
  type Tracer,
  type TrackedRoots,
  typeIdOf,
  type YoungObjects,
} from '@tricolor/heap/collector';
import type { Candidates } from './candidates';

/** In the header of an object that is on the list. */
const RETAINED = 1 << SPARE_SHIFT;
/** What a retained object, and a young weak reference, finalizer or hash, cost a minor collection, in surviving words. */
const RETAINED_WORDS = 64;
const ENTRY_WORDS = 128;
const MOST_YOUNG_SLOTS = 2 ** 18;

/**
 * What leads a minor collection to the young objects, apart from the plan's log. An object is young until it has `OLD`.
 *
 * The logs of slots, the changed roots and the young weak entries all have limits, and the program can reach one
 * without a safepoint. From then on the heap notes the young object in place of the slot: it is retained, which is to
 * say that the collection keeps it and does not move it. So the work is bounded by the size of the young generation.
 */
export class YoungGeneration implements YoungObjects, Channel<Ref> {
  readonly totals = { unloggedObjects: 0 };
  private readonly retained = new IntList<Ref>();
  private readonly tracked!: TrackedRoots;

  /** Make it after the plan's `Marking`. It uses the lowest of the header's spare bits. */
  constructor(
    private readonly host: Host,
    private readonly candidates: Candidates,
  ) {
    if (host.role === 'helper') return;
    this.tracked = host.roots.track({ added: (value, slot): void => this.noteStore(slot, value) });
    if (!host.shared) host.references.sortByAge(this);
  }

  get externalBytes(): number {
    return this.retained.byteLength;
  }

  /** The work that waits for the next minor collection, in surviving words. */
  get pendingWords(): number {
    return RETAINED_WORDS * this.retained.length + ENTRY_WORDS * this.host.references.youngSize;
  }

  has(obj: Ref): boolean {
    return (this.host.memory.words[obj] & OLD) === 0;
  }

  /** Whether a new object has more references than a minor collection should scan, and so has to be old from the start. */
  refuses(header: number, sizeWords: number, budgetWords: number): boolean {
    return (
      sizeWords > Math.max(MAX_SMALL_WORDS, Math.min(budgetWords, MOST_YOUNG_SLOTS)) &&
      this.holdsReferences(header)
    );
  }

  /** Whether a large object with this header has to be scanned. */
  holdsReferences(header: number): boolean {
    const type = this.host.types[typeIdOf(header)];
    return type.kind !== 'array' || type.elementKind === 'ref';
  }

  isRetained(obj: Ref): boolean {
    return (this.host.memory.words[obj] & RETAINED) !== 0;
  }

  retain(obj: Ref): void {
    const { words } = this.host.memory;
    if (!this.isRetained(obj) && (Atomics.or(words, obj, RETAINED) & RETAINED) === 0) this.retained.push(obj);
  }

  /** Accounts for a store in an old object or a tracked root, which no log will lead the collection to. */
  noteStore(slot: number, value: Ref): void {
    if (!isRef(value)) return;
    if (this.has(value)) this.retain(value);
    else this.candidates.remember(slot, value);
  }

  drain(send: (obj: Ref, unused: number) => void): void {
    const { retained } = this;
    for (let i = 0; i < retained.length; i++) send(retained.at(i), 0);
    retained.reset();
  }

  adopt(obj: Ref): void {
    this.retained.push(obj);
  }

  /** Empties the list of retained objects, and returns them. Every collection begins with it. */
  takeRetained(): Ref[] {
    const { words } = this.host.memory;
    const objects: Ref[] = [];
    this.drain((obj) => {
      words[obj] &= ~RETAINED;
      objects.push(obj);
    });
    this.totals.unloggedObjects += objects.length;
    return objects;
  }

  /** The roots of a minor collection, for `SpacePlan.collectSpaces`. They include the ways into the candidates that it evacuates. */
  rootsFor(tracer: Tracer, retained: readonly Ref[]): Pick<Roots, 'pinned' | 'update'> {
    const { tracked, candidates } = this;
    return {
      pinned: (): Ref[] => tracked.pinned().concat(retained, candidates.staying),
      update: (keep): void => {
        const update = (ref: Ref, slot: number): Ref => {
          const here = keep(ref);
          if (slot !== 0) candidates.remember(slot, here);
          return here;
        };
        tracked.update(candidates.isEmpty ? keep : update);
        candidates.traceIncoming(tracer, keep);
      },
    };
  }
}
