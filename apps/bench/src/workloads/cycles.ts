import type { Ref } from '@tricolor/heap';
import { heapShelves, plainShelf, type Shelf } from './shelves';
import { check, MIB, type Parameters, type Run, randomSource, scaled, type Workload } from './workload';

const RINGS = 1024;
const MAX_LENGTH = 400;

interface Rings<T> {
  /** A ring whose links hold `length` down to 1, going backwards from the one that is returned. */
  build(length: number): T;
  /** Checks both directions of every link, and returns the length. */
  measure(ring: T): number;
}

interface Link {
  next: Link;
  previous: Link;
  value: number;
}

function cyclesOf<T>(
  rings: Rings<T>,
  shelve: (length: number) => Shelf<T>,
  { scale, seed }: Parameters,
): Run {
  return (): number => {
    const random = randomSource(seed);
    const kept = shelve(RINGS);
    for (let i = 0; i < RINGS; i++) kept.set(i, rings.build(1 + random(MAX_LENGTH)));
    for (let i = scaled(40_000, scale); i > 0; i--)
      kept.set(random(RINGS), rings.build(1 + random(MAX_LENGTH)));
    let links = 0;
    for (let i = 0; i < RINGS; i++) links += rings.measure(kept.get(i));
    kept.drop();
    return links;
  };
}

export const cycles: Workload = {
  description: 'Replaces cyclic doubly linked lists, so all garbage is cyclic',
  heapBytes: (): number => 24 * MIB,
  liveBytes: (): number => 3.3 * MIB,
  needs: 'cycles',

  onHeap(heap, parameters): Run {
    const Link = heap.defineStruct('Link', { next: 'ref', previous: 'ref', value: 'i32' });
    const { next, previous, value } = Link.fields;
    const rings: Rings<Ref> = {
      build(length): Ref {
        const first = heap.push(heap.alloc(Link));
        const last = heap.push(heap.local(first));
        heap.setI32(heap.local(first), value, 1);
        for (let i = 2; i <= length; i++) {
          const link = heap.alloc(Link);
          const before = heap.local(last);
          heap.setI32(link, value, i);
          heap.setRef(link, previous, before);
          heap.setRef(before, next, link);
          heap.setLocal(last, link);
        }
        const ring = heap.local(last);
        heap.setRef(ring, next, heap.local(first));
        heap.setRef(heap.local(first), previous, ring);
        heap.pop(2);
        return ring;
      },
      measure(ring): number {
        const length = heap.getI32(ring, value);
        for (let i = length, link = ring; i > 0; i--, link = heap.getRef(link, previous)) {
          check('A link', heap.getI32(heap.getRef(heap.getRef(link, next), previous), value), i);
        }
        return length;
      },
    };
    const hint = (ring: Ref): void => {
      for (let i = heap.getI32(ring, value), link = ring; i > 0; i--, link = heap.getRef(link, previous))
        heap.hint(link);
    };
    return cyclesOf(rings, heapShelves(heap, hint), parameters);
  },

  plain(parameters): Run {
    const unset = null as unknown as Link;
    const rings: Rings<Link> = {
      build(length): Link {
        const first: Link = { next: unset, previous: unset, value: 1 };
        let last = first;
        for (let i = 2; i <= length; i++) {
          last.next = { next: unset, previous: last, value: i };
          last = last.next;
        }
        last.next = first;
        first.previous = last;
        return last;
      },
      measure(ring): number {
        for (let i = ring.value, link = ring; i > 0; i--, link = link.previous)
          check('A link', link.next.previous.value, i);
        return ring.value;
      },
    };
    return cyclesOf(rings, plainShelf, parameters);
  },
};
