import { type Heap, NULL, type Ref, type StructType } from '@tricolor/heap';
import { gcbench } from '../../workloads/gcbench';
import { type Run, randomSource, scaled } from '../../workloads/workload';

const LISTS = 30_000;
const KEPT_LISTS = 256;
const LONGEST = 2000;

/** Lists of random length, in which a link in four points back (thesis 7.2). */
function lists(heap: Heap, scale: number): Run {
  const Link = heap.defineStruct('Link', { next: 'ref', back: 'ref', i: 'i32', j: 'i32' });
  const Lists = heap.defineArray('Lists', 'ref');
  const { next, back } = Link.fields;
  return (): number => {
    const random = randomSource(1);
    const kept = heap.push(heap.allocArray(Lists, KEPT_LISTS));
    const head = heap.push(NULL);
    for (let list = 0; list < scaled(LISTS, scale); list++) {
      heap.setLocal(head, NULL);
      for (let left = 1 + random(LONGEST); left > 0; left--) {
        const link = heap.alloc(Link);
        const rest = heap.local(head);
        heap.setRef(link, next, rest);
        if (rest !== NULL && random(4) === 0) heap.setRef(rest, back, link);
        heap.setLocal(head, link);
      }
      heap.setRefAt(heap.local(kept), list % KEPT_LISTS, heap.local(head));
    }
    let links = 0;
    for (let list = 0; list < KEPT_LISTS; list++)
      for (let link = heap.getRefAt(heap.local(kept), list); link !== NULL; link = heap.getRef(link, next))
        links += heap.getRef(link, back) === NULL ? 1 : 2;
    heap.pop(2);
    return links;
  };
}

/** `gcbench` with a dead node before each of its own. */
function holes(heap: Heap, scale: number): Run {
  const alloc = heap.alloc.bind(heap);
  heap.alloc = (type: StructType): Ref => {
    alloc(type);
    return alloc(type);
  };
  return gcbench.onHeap(heap, { scale, seed: 1 });
}

export const programs = {
  lists,
  holes,
  gcbench: (heap: Heap, scale: number): Run => gcbench.onHeap(heap, { scale, seed: 1 }),
};

export interface Setting {
  program: keyof typeof programs;
  heapBytes: number;
  scale: number;
  /** They follow two that warm up. */
  runs: number;
}

/** The mean of the runs. */
export interface Sample {
  result: number;
  timeMs: number;
  cycles: number;
  collectorMs?: number;
}
