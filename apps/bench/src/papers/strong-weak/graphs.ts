import { type Heap, NULL, type Ref, type Root } from '@tricolor/heap';

/** The root of the wheel or the list visits every node, with so many collections on the way. */
const LEGS = 4;
const RING_NODES = 6;

/** A graph that has been built. */
export interface Graph {
  edges: number;
  /** Each changes the roots, and is followed by a collection. The last leaves nothing reachable. */
  changes: (() => void)[];
}

/** Builds one of the graphs of section 5, with about so many edges. */
export type Builder = (edges: number) => Graph;

export const GRAPH_NAMES = [
  'spinning wheel',
  'shifting list',
  'shifting list, with safepoints',
  'clique',
  'separate rings',
  'linked rings',
] as const;
export type GraphName = (typeof GRAPH_NAMES)[number];

/** The builders for one heap, whose collector must not move objects. */
export function buildersFor(heap: Heap): Record<GraphName, Builder> {
  const Node = heap.defineStruct('Node', { next: 'ref', other: 'ref' });
  const Refs = heap.defineArray('Refs', 'ref');
  const { next, other } = Node.fields;

  /** Appends to a rooted node, and returns the last of the chain. */
  const extend = (first: Ref, count: number, linksBack: boolean): Ref => {
    let last = first;
    for (let i = 0; i < count; i++) {
      const node = heap.alloc(Node);
      heap.setRef(last, next, node);
      if (linksBack) heap.setRef(node, other, last);
      last = node;
    }
    return last;
  };
  const moving = (root: Root, edges: number, moves: number, safepoints: boolean): Graph => {
    const leg = (): void => {
      for (let i = 0; i < Math.floor(moves / LEGS); i++) {
        root.set(heap.getRef(root.get(), next));
        if (safepoints) heap.safepoint();
      }
    };
    return { edges, changes: [...Array.from({ length: LEGS }, () => leg), (): void => root.release()] };
  };
  const list = (links: number, safepoints: boolean): Graph => {
    const root = heap.root(heap.alloc(Node));
    extend(root.get(), links, true);
    return moving(root, 2 * links, links, safepoints);
  };
  const rings = (count: number, linked: boolean): Graph => {
    const table = heap.root(heap.allocArray(Refs, count));
    for (let i = 0, previous = NULL; i < count; i++) {
      const first = heap.alloc(Node);
      heap.setRefAt(table.get(), i, first);
      const last = extend(first, RING_NODES - 1, false);
      heap.setRef(last, next, first);
      if (linked && previous !== NULL) heap.setRef(previous, other, first);
      previous = last;
    }
    return { edges: count * RING_NODES + (linked ? count - 1 : 0), changes: [(): void => table.release()] };
  };

  return {
    'spinning wheel'(edges): Graph {
      const root = heap.root(heap.alloc(Node));
      heap.setRef(extend(root.get(), edges - 1, false), next, root.get());
      return moving(root, edges, edges, true);
    },
    'shifting list': (edges): Graph => list(edges >> 1, false),
    'shifting list, with safepoints': (edges): Graph => list(edges >> 1, true),
    clique(edges): Graph {
      const size = Math.round(Math.sqrt(edges));
      const root = heap.root(heap.allocArray(Refs, size));
      heap.setRefAt(root.get(), 0, root.get());
      for (let i = 1; i < size; i++) {
        const member = heap.allocArray(Refs, size);
        heap.setRefAt(root.get(), i, member);
      }
      for (let i = 1; i < size; i++) heap.copyArray(root.get(), 0, heap.getRefAt(root.get(), i), 0, size);
      return { edges: size * size, changes: [(): void => root.release()] };
    },
    'separate rings': (edges): Graph => rings(Math.ceil(edges / RING_NODES), false),
    'linked rings': (edges): Graph => rings(Math.ceil(edges / (RING_NODES + 1)), true),
  };
}
