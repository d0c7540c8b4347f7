import { BlockPool } from '@tricolor/allocators';
import { type Heap, isRef, type Ref, type Root, untagInt } from '@tricolor/heap';
import {
  type Address,
  BasicPlan,
  endSlot,
  firstSlot,
  type Memory,
  PAGE_SHIFT,
  planOf,
  sizeOf,
  WORD_BYTES,
} from '@tricolor/heap/collector';

/** A moved object is a live one that the latest collection moved. A dead one is unreachable, and not yet reclaimed. */
export type Fate = 'live' | 'moved' | 'dead';

/** A run of pages that one space holds. */
export interface Block {
  firstPage: number;
  endPage: number;
  space: string;
}

/** What is where in a heap, at one moment. */
export interface Census {
  /** The pages below `firstPage` hold side tables. */
  firstPage: number;
  endPage: number;
  blocks: Block[];
  objects: { address: Address; sizeWords: number; fate: Fate }[];
  bytes: Record<Fate, number>;
}

interface Sighting {
  address: Address;
  /** The number of the collection that last moved it, or -1. */
  movedIn: number;
}

/** Takes censuses of one heap. It reads the words themselves, since a load through the heap may trip a read barrier. */
export class CensusTaker {
  /** By object number. */
  private sightings = new Map<number, Sighting>();
  private collections = 0;

  constructor(
    private readonly heap: Heap,
    private readonly memory: Memory,
  ) {}

  noteBirth(number: number, address: Address): void {
    this.sightings.set(number, { address, movedIn: -1 });
  }

  take(roots: Root[]): Census {
    const { words, firstPage, endPage } = this.memory;
    const addresses: Ref[] = [];
    // The walk of `heap/inspect` hands out references fit for the program, for which Baker's barrier copies even garbage.
    // The plan's own comes first, because it ends what a helper is moving or freeing, and that may change the roots.
    planOf(this.heap).forEachObject((obj) => addresses.push(obj));
    const fates = this.follow(this.reachableFrom(roots.map((root) => root.get())));
    const objects = addresses.map((address): Census['objects'][number] => ({
      address,
      sizeWords: sizeOf(words, address),
      fate: fates.get(address) ?? 'dead',
    }));
    const bytes = { live: 0, moved: 0, dead: 0 };
    for (const { fate, sizeWords } of objects) bytes[fate] += sizeWords * WORD_BYTES;
    return { firstPage, endPage, blocks: this.blocks(), objects, bytes };
  }

  private reachableFrom(roots: Ref[]): Set<Ref> {
    const { words } = this.memory;
    const plan = planOf(this.heap);
    const resolve = (obj: Ref): Ref => plan.resolve?.(obj) ?? obj;
    const reached = new Set(roots.map(resolve));
    for (const obj of reached) {
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
        if (isRef(words[slot])) reached.add(resolve(words[slot] as Ref));
    }
    return reached;
  }

  /** Compares each object's address with where it was last seen, and forgets the dead. */
  private follow(reachable: Set<Ref>): Map<Ref, Fate> {
    const { words } = this.memory;
    const { collections } = this.heap.stats();
    // If no collection has ended since the last census, a move is the work of one that is still running.
    const mover = collections > this.collections ? collections : collections + 1;
    const sightings = new Map<number, Sighting>();
    let latest = collections;
    for (const address of reachable) {
      const number = untagInt(words[firstSlot(words, address)] as Ref);
      const before = this.sightings.get(number) as Sighting;
      const now = before.address === address ? before : { address, movedIn: mover };
      sightings.set(number, now);
      latest = Math.max(latest, now.movedIn);
    }
    this.sightings = sightings;
    this.collections = collections;
    const fates = new Map<Ref, Fate>();
    for (const { address, movedIn } of sightings.values())
      fates.set(address as Ref, movedIn === latest ? 'moved' : 'live');
    return fates;
  }

  private blocks(): Block[] {
    const plan = planOf(this.heap);
    if (!(plan instanceof BasicPlan && plan.pages instanceof BlockPool))
      return [{ firstPage: this.memory.firstPage, endPage: this.memory.endPage, space: 'heap' }];
    const pool = plan.pages;
    const blocks: Block[] = [];
    pool.forEachRun((run, end, owner) => {
      blocks.push({ firstPage: run >> PAGE_SHIFT, endPage: end >> PAGE_SHIFT, space: pool.nameOf(owner) });
    });
    return blocks;
  }
}
