/* Graphs on a heap, and their purity by brute force. The soak script runs the long enumeration. */
import { createHeap, NULL } from '@tricolor/heap';
import { freeze, isPure, replicating } from '@tricolor/replicating';

export function randomSource(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 2) % bound;
  };
}

export function open(options = {}, size = 2 ** 21) {
  const heap = createHeap({ collector: replicating(options), size });
  const refs = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`r${i}`, 'ref']));
  const Node = heap.defineStruct('Node', { ...refs(5), id: 'i32' });
  const Wide = heap.defineStruct('Wide', { ...refs(40), id: 'i32' });
  const Refs = heap.defineArray('Refs', 'ref');
  const link = (from, i, to) => {
    const type = heap.typeOf(from);
    if (type === Refs) heap.setRefAt(from, i, to);
    else heap.setRef(from, type.fields[`r${type === Wide ? 35 + i : i}`], to);
  };
  /** Returns a root for each node. `edges[i]` lists the targets of node i, in the order of its slots. */
  const build = (edges, isFrozen, mixed = false) => {
    const make = [() => heap.alloc(Node), () => heap.alloc(Wide), () => heap.allocArray(Refs, 5)];
    const nodes = edges.map((_, i) => heap.root(make[mixed ? i % 3 : 0]()));
    for (const [from, targets] of edges.entries())
      for (const [i, to] of targets.entries()) link(nodes[from].get(), i, nodes[to].get());
    for (const [i, node] of nodes.entries()) if (isFrozen(i)) freeze(heap, node.get());
    return nodes;
  };
  return { heap, Node, Refs, build, verdicts: (nodes) => nodes.map((node) => isPure(heap, node.get())) };
}

export function purityOf(edges, isFrozen) {
  const pure = edges.map((_, i) => isFrozen(i));
  for (let changed = true; changed; ) {
    changed = false;
    for (const [i, targets] of edges.entries()) {
      if (!pure[i] || targets.every((to) => pure[to])) continue;
      pure[i] = false;
      changed = true;
    }
  }
  return pure;
}

/** Checks every graph of `count` nodes under every choice of frozen ones, and returns how many cases that was. */
export function checkAllGraphs(count, selfEdges) {
  const { heap, Node, Refs } = open({ threads: 1 });
  const ids = Array.from({ length: count }, (_, i) => i);
  const pairs = ids.flatMap((from) => ids.flatMap((to) => (selfEdges || from !== to ? [[from, to]] : [])));
  const table = heap.root(NULL);
  for (let graph = 0; graph < 2 ** pairs.length; graph++) {
    const edges = ids.map((id) =>
      pairs.flatMap(([from, to], bit) => (from === id && (graph >> bit) & 1 ? [to] : [])),
    );
    table.set(heap.allocArray(Refs, count << count));
    const at = (frozen, id) => heap.getRefAt(table.get(), frozen * count + id);
    for (let i = 0; i < count << count; i++) {
      const node = heap.alloc(Node);
      heap.setRefAt(table.get(), i, node);
    }
    for (let frozen = 0; frozen < 1 << count; frozen++) {
      for (const id of ids) {
        for (const [i, to] of edges[id].entries())
          heap.setRef(at(frozen, id), Node.fields[`r${i}`], at(frozen, to));
        if ((frozen >> id) & 1) freeze(heap, at(frozen, id));
      }
    }
    heap.collect();
    for (let frozen = 0; frozen < 1 << count; frozen++) {
      const expected = purityOf(edges, (id) => ((frozen >> id) & 1) === 1);
      if (ids.some((id) => isPure(heap, at(frozen, id)) !== expected[id]))
        throw new Error(`A wrong verdict in ${JSON.stringify(edges)}, with the frozen set ${frozen}.`);
    }
  }
  heap.verify();
  return 2 ** (pairs.length + count);
}
