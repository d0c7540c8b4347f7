import { type Field, type Heap, NULL, type Ref, type Root, type StructType } from '@tricolor/heap';
import { expectSame, expectTrue } from '../expect';

const NONE = -1;
/** The node that only a weak reference leads to. */
const WEAK = 4;
/** As the holder of a store: a root that starts empty. */
const REGISTER = -1;

/** Puts a node, or `NONE`, in a slot of another. */
export type Store = readonly [holder: number, slot: 0 | 1, value: number];

/*
 *   root --> 0 --> 2 <--> 3        root --> 1        weak reference ..> 4
 */
const EDGES = [
  [2, NONE],
  [NONE, NONE],
  [3, NONE],
  [2, NONE],
  [NONE, NONE],
];
const PLACES = [
  [REGISTER, 0],
  [1, 0],
  [0, 1],
  [3, 1],
] as const;

/** Stores that may put an object behind the collector, and those that may then cut its only other path (handbook 15.1). */
export const INSERTIONS: Store[] = PLACES.flatMap((place) =>
  [2, 3, WEAK].map((value): Store => [...place, value]),
);
export const DELETIONS: Store[] = [
  [0, 0, NONE],
  [2, 0, NONE],
];

export function describeStore([holder, slot, value]: Store): string {
  const source =
    value === NONE ? 'NULL' : value === WEAK ? 'the target of a weak reference' : `node ${value}`;
  return `store ${source} in ${holder === REGISTER ? 'a root' : `slot ${slot} of node ${holder}`}`;
}

/** Five nodes in a heap, and a model of them. */
export class SmallGraph {
  private readonly Node: StructType;
  private readonly slots: Field<'ref'>[];
  private readonly id: Field<'i32'>;
  /** How often a node has been stored, which shows if a copy has missed a number. */
  private readonly writes: Field<'i32'>;
  private readonly roots: Root[];
  private readonly weak: Root;
  private edges: number[][] = [];
  private rooted: number[] = [];
  private writeCounts: number[] = [];

  constructor(private readonly heap: Heap) {
    const Node = heap.defineStruct('SmallNode', { a: 'ref', b: 'ref', id: 'i32', writes: 'i32' });
    this.Node = Node;
    this.slots = [Node.fields.a, Node.fields.b];
    this.id = Node.fields.id;
    this.writes = Node.fields.writes;
    this.weak = heap.root(NULL);
    this.roots = [0, 1, 2].map(() => heap.root(NULL));
  }

  /** Makes the graph anew, and old. `first` says which of the two rooted nodes has the first root. */
  reset(first: 0 | 1): void {
    const { heap } = this;
    const locals = EDGES.map(() => heap.push(heap.alloc(this.Node)));
    const node = (id: number): Ref => (id === NONE ? NULL : heap.local(locals[id]));
    this.weak.set(heap.weakRef(node(WEAK)));
    this.edges = EDGES.map((targets) => [...targets]);
    this.writeCounts = EDGES.map(() => 0);
    this.rooted = [first, 1 - first, NONE];
    for (const [id, targets] of EDGES.entries()) {
      heap.setI32(node(id), this.id, id);
      for (const [slot, target] of targets.entries()) heap.setRef(node(id), this.slots[slot], node(target));
    }
    for (const [i, id] of this.rooted.entries()) this.roots[i].set(node(id));
    heap.collect();
    heap.pop(locals.length);
  }

  /** It does nothing if either node is out of the program's reach. */
  store([holder, slot, value]: Store): void {
    const target = value === WEAK ? this.heap.deref(this.weak.get()) : this.reach(value);
    const obj = this.reach(holder);
    if ((target === NULL && value !== NONE) || (obj === NULL && holder !== REGISTER)) return;
    if (target !== NULL) this.heap.setI32(target, this.writes, ++this.writeCounts[value]);
    if (holder === REGISTER) {
      this.roots[2].set(target);
      this.rooted[2] = value;
      return;
    }
    this.heap.setRef(obj, this.slots[slot], target);
    this.edges[holder][slot] = value;
  }

  /** Compares all that the roots reach with the model. */
  check(): void {
    const { heap } = this;
    const found = new Map<number, Ref>();
    const meet = (ref: Ref, id: number): void => {
      const actual = ref === NULL ? NONE : heap.getI32(ref, this.id);
      expectTrue(
        actual === id && (found.get(id) ?? ref) === ref,
        `Node ${id} was lost, or has two addresses.`,
      );
      if (id !== NONE) found.set(id, ref);
    };
    for (const [i, root] of this.roots.entries()) meet(root.get(), this.rooted[i]);
    for (const [id, ref] of found) {
      expectSame(`A number in node ${id}`, heap.getI32(ref, this.writes), this.writeCounts[id]);
      for (const [slot, field] of this.slots.entries()) meet(heap.getRef(ref, field), this.edges[id][slot]);
    }
  }

  /** A node by the shortest path to it, so that only the loads on that path meet a read barrier. */
  private reach(wanted: number): Ref {
    const loads = new Map<number, () => Ref>([[NONE, (): Ref => NULL]]);
    for (const [i, id] of this.rooted.entries()) if (!loads.has(id)) loads.set(id, () => this.roots[i].get());
    for (const [id, load] of loads) {
      for (const [slot, target] of (this.edges[id] ?? []).entries())
        if (!loads.has(target)) loads.set(target, () => this.heap.getRef(load(), this.slots[slot]));
    }
    return loads.get(wanted)?.() ?? NULL;
  }
}
