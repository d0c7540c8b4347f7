/* The heaps of Reames's Table 2.1 and Figure 2.4. Nothing collects while one is built, so nothing needs a root. */
import { type ArrayType, type Field, type Heap, NULL, type Ref, type StructType } from '@tricolor/heap';
import { MIB, randomSource, scaled } from '../../workloads/workload';

const MILLION = 1_000_000;
const LINK_BYTES = 16;
const OCTREE_LEVELS = 6;
const OCTANTS = 8;
const BRANCHES = 500;
const TWIG_LENGTH = 50;
const FRAGMENTS = 40_000;
/** One in so many of the objects that fragment the heap stays. */
const TURNOVER = 10;

/** Builds and hints the pieces of a shape. */
export class Builder {
  /** The bytes of the objects that were hinted and are dead. */
  deadHintedBytes = 0;
  private readonly Link: StructType;
  private readonly Refs: ArrayType;
  private readonly next: Field<'ref'>;

  constructor(
    readonly heap: Heap,
    private readonly scale: number,
  ) {
    const Link = heap.defineStruct('Link', { next: 'ref', value: 'i32' });
    this.Link = Link;
    this.next = Link.fields.next;
    this.Refs = heap.defineArray('Refs', 'ref');
  }

  /** Leaves survivors at random places among free cells, of links or also of the nodes of octrees. */
  fragment(octrees: boolean): void {
    const random = randomSource(1);
    const count = this.count(FRAGMENTS);
    for (const make of [(): Ref => this.link(NULL), ...(octrees ? [(): Ref => this.octree(1)] : [])]) {
      const table = this.heap.root(this.heap.allocArray(this.Refs, count)).get();
      for (let i = 0; i < TURNOVER * count; i++) this.heap.setRefAt(table, random(count), make());
    }
    this.heap.collect();
  }

  count(atFullScale: number): number {
    return scaled(atFullScale, this.scale);
  }

  link(next: Ref): Ref {
    const link = this.heap.alloc(this.Link);
    this.heap.setRef(link, this.next, next);
    return link;
  }

  list(length: number, tail: Ref = NULL): Ref {
    let head = tail;
    for (let i = 0; i < length; i++) head = this.link(head);
    return head;
  }

  table(length: number, make: (index: number) => Ref): Ref {
    const table = this.heap.allocArray(this.Refs, length);
    for (let i = 0; i < length; i++) this.heap.setRefAt(table, i, make(i));
    return table;
  }

  octree(levels: number): Ref {
    const node = this.heap.allocArray(this.Refs, OCTANTS);
    for (let i = 0; levels > 1 && i < OCTANTS; i++) this.heap.setRefAt(node, i, this.octree(levels - 1));
    return node;
  }

  cutAfter(link: Ref): void {
    this.heap.setRef(link, this.next, NULL);
  }

  /** Hints a list as a program would free it: its own references stay as they are. */
  hintList(head: Ref, dead: boolean): void {
    for (let link = head; link !== NULL; link = this.heap.getRef(link, this.next))
      this.hint(link, LINK_BYTES, dead);
  }

  hintTable(table: Ref, dead: boolean, hintElement: (element: Ref) => void): void {
    const length = this.heap.length(table);
    for (let i = 0; i < length; i++) hintElement(this.heap.getRefAt(table, i));
    this.hint(table, 8 + 8 * Math.ceil(length / 2), dead);
  }

  hint(obj: Ref, bytes: number, dead: boolean): void {
    this.heap.hint(obj);
    if (dead) this.deadHintedBytes += bytes;
  }
}

export interface Shape {
  readonly name: string;
  /** More than it takes at full scale. */
  readonly mebibytes: number;
  readonly octrees?: boolean;
  build(builder: Builder): void;
}

/** A row of Tables 2.1 and 2.2. */
export interface TableShape extends Shape {
  readonly paperSpeedup: number | null;
  /** All that is alive is unhinted, and there is much of it: where hinted collection is claimed to win. */
  readonly favourable: boolean;
}

function linkedList(live: boolean, hinted: boolean, paperSpeedup: number): TableShape {
  return {
    name: `Linked list (${live ? 'live' : 'dead'}, ${hinted ? 'hinted' : 'unhinted'})`,
    mebibytes: 16,
    paperSpeedup,
    favourable: live && !hinted,
    build(b): void {
      const head = b.list(b.count(MILLION));
      if (live) b.heap.root(head);
      if (hinted) b.hintList(head, !live);
    },
  };
}

function fanIn(live: boolean, hinted: boolean, paperSpeedup: number | null): TableShape {
  return {
    name: `Fan in (${live ? 'live' : 'dead'}, ${hinted ? 'hinted' : 'unhinted'})`,
    mebibytes: 20,
    paperSpeedup,
    favourable: live && !hinted,
    build(b): void {
      const sink = b.link(NULL);
      const top = b.table(b.count(MILLION), () => b.link(sink));
      if (live) b.heap.root(top);
      if (!hinted) return;
      b.hintTable(top, !live, (link) => b.hint(link, LINK_BYTES, !live));
      b.hintList(sink, !live);
    },
  };
}

function manyLists(count: number, length: number, paperSpeedup: number): TableShape {
  return {
    name: `${count} lists of ${length}`,
    mebibytes: 40,
    paperSpeedup,
    favourable: true,
    build(b): void {
      for (let i = b.count(count); i > 0; i--) b.heap.root(b.list(length));
    },
  };
}

function unbalanced(listsLive: boolean, paperSpeedup: number): TableShape {
  return {
    name: `Unbalanced (${listsLive ? 'live' : 'partly dead'})`,
    mebibytes: 390,
    octrees: true,
    paperSpeedup,
    favourable: true,
    build(b): void {
      for (let i = b.count(256); i > 0; i--) {
        b.heap.root(b.octree(OCTREE_LEVELS));
        const list = b.list(1000);
        if (listsLive) b.heap.root(list);
        else b.hintList(list, true);
      }
    },
  };
}

export const tableShapes: readonly TableShape[] = [
  linkedList(false, true, 0.72),
  linkedList(false, false, 0.18),
  linkedList(true, true, 0.99),
  linkedList(true, false, 1.64),
  fanIn(false, true, null),
  fanIn(true, true, 1),
  fanIn(true, false, 1.52),
  manyLists(2560, 1000, 1.6),
  manyLists(256, 10_000, 1.64),
  {
    name: 'A third cleaned up',
    mebibytes: 92,
    paperSpeedup: 1.57,
    favourable: true,
    build(b): void {
      for (let i = 0; i < 6; i++) {
        const list = b.list(b.count(MILLION));
        if (i % 3 === 1) b.hintList(list, true);
        else b.heap.root(list);
      }
    },
  },
  {
    name: 'Deep turnover',
    mebibytes: 16,
    paperSpeedup: 1.67,
    favourable: true,
    build(b): void {
      const end = b.list(1000);
      const last = b.link(end);
      b.heap.root(b.list(b.count(MILLION - 1001), last));
      b.cutAfter(last);
      b.hintList(end, true);
    },
  },
  unbalanced(true, 1.43),
  unbalanced(false, 1.41),
];

/** A wide tree of depth 2 with a short list on each leaf. One in `oneIn` of the root's children is freed. */
function wideTree(mebibytes: number, oneIn: number): Shape {
  return {
    name: `${mebibytes} MiB, ${100 / oneIn}% freed`,
    mebibytes: mebibytes + 4,
    build(b): void {
      const children = b.count((mebibytes * MIB) / (BRANCHES * TWIG_LENGTH * LINK_BYTES));
      const top = b.table(children, () => b.table(BRANCHES, () => b.list(TWIG_LENGTH)));
      b.heap.root(top);
      for (let i = oneIn - 1; i < children; i += oneIn) {
        b.hintTable(b.heap.getRefAt(top, i), true, (list) => b.hintList(list, true));
        b.heap.setRefAt(top, i, NULL);
      }
    },
  };
}

export const scalingShapes: readonly Shape[] = [10, 2].flatMap((oneIn) =>
  [25, 100, 400].map((mebibytes) => wideTree(mebibytes, oneIn)),
);
