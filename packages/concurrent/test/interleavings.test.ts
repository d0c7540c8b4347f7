/* With `headroom: 1` and `step(0)`, a cycle starts at once and scans one object at a time, so a test can place each store. */
import { dijkstra, steele, yuasa } from '@tricolor/barriers';
import { baker, brooks, incrementalMarkSweep } from '@tricolor/concurrent';
import { createHeap, NULL } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { describe, expect, test } from 'vitest';

const headroom = 1;
const marking = (barrier) => incrementalMarkSweep({ barrier, headroom });
/** The same collector, with some of its barriers taken away. */
const without = (collector, ...names) => ({
  ...collector,
  create(host) {
    const plan = collector.create(host);
    for (const name of names) delete plan.barriers[name];
    return plan;
  },
});

const collectors = [
  ['dijkstra', marking(dijkstra()), 'write'],
  ['steele', marking(steele()), 'write'],
  ['yuasa', marking(yuasa()), 'write'],
  ['baker', baker({ headroom }), 'read'],
  ['brooks', brooks({ headroom }), 'write'],
];

/**
 * A graph of nodes with two slots, in a heap and as a model. Nodes 0 and 1 have roots, and register 2 is a root too.
 * An operation is [target, slot, source, sourceSlot]. It copies a slot, where -1 is the register or NULL.
 */
class Graph {
  constructor(collector) {
    this.heap = createHeap({ collector, size: 2 ** 16 });
    this.Node = this.heap.defineStruct('Node', { a: 'ref', b: 'ref', id: 'i32' });
    this.slots = [this.Node.fields.a, this.Node.fields.b];
    this.roots = [0, 1, 2].map(() => this.heap.root(NULL));
  }

  reset(edges) {
    const { heap } = this;
    const nodes = edges.map(() => heap.push(heap.alloc(this.Node)));
    for (const [id, targets] of edges.entries()) {
      heap.setI32(heap.local(nodes[id]), this.Node.fields.id, id);
      for (const [i, to] of targets.entries())
        heap.setRef(heap.local(nodes[id]), this.slots[i], to < 0 ? NULL : heap.local(nodes[to]));
    }
    for (const [i, root] of this.roots.entries()) root.set(i < 2 ? heap.local(nodes[i]) : NULL);
    heap.pop(nodes.length);
    heap.collect();
    this.edges = edges.map((targets) => [...targets]);
    this.held = [0, 1, -1];
  }

  /** The reachable nodes by id, found by the program's own loads, and checked against the model. */
  walk() {
    const found = new Map();
    const meet = (ref, id) => {
      const actual = ref === NULL ? -1 : this.heap.getI32(ref, this.Node.fields.id);
      if (actual !== id || (found.has(id) && found.get(id) !== ref)) throw new Error(`Node ${id} was lost.`);
      if (id >= 0) found.set(id, ref);
    };
    for (const [i, root] of this.roots.entries()) meet(root.get(), this.held[i]);
    for (const [id, ref] of found)
      for (const i of [0, 1]) meet(this.heap.getRef(ref, this.slots[i]), this.edges[id][i]);
    return found;
  }

  /** A node by the shortest path to it, so that only the loads on that path meet a read barrier. */
  reach(id) {
    const paths = new Map(this.held.map((node, i) => [node, [i]]).reverse());
    paths.delete(-1);
    for (const [node, path] of paths)
      for (const i of [0, 1])
        if (this.edges[node][i] >= 0 && !paths.has(this.edges[node][i]))
          paths.set(this.edges[node][i], [...path, i]);
    const [root, ...steps] = paths.get(id) ?? [];
    return root === undefined
      ? undefined
      : steps.reduce((ref, i) => this.heap.getRef(ref, this.slots[i]), this.roots[root].get());
  }

  /** Stores a node, or with -1 NULL, in a slot or with -1 in the register. It does nothing if either is out of reach. */
  store([target, slot, value]) {
    const [holder, ref] = [target < 0 ? NULL : this.reach(target), value < 0 ? NULL : this.reach(value)];
    if (holder === undefined || ref === undefined) return;
    if (target < 0) {
      this.roots[2].set(ref);
      this.held[2] = value;
    } else {
      this.heap.setRef(holder, this.slots[slot], ref);
      this.edges[target][slot] = value;
    }
  }

  /** Runs one cycle, with `gaps[i]` collector steps before store i, and checks the graph when it has ended. */
  run(edges, stores, gaps) {
    this.reset(edges);
    let running = this.heap.step(0);
    for (const [i, store] of stores.entries()) {
      for (let steps = gaps[i]; steps > 0 && running; steps--) running = this.heap.step(0);
      this.store(store);
    }
    while (running) running = this.heap.step(0);
    this.heap.verify();
    this.walk();
  }
}

/** Every way to put up to `steps` collector steps before `count` stores. */
function* schedules(count, steps) {
  if (count === 0) yield [];
  else
    for (let first = 0; first <= steps; first++)
      for (const rest of schedules(count - 1, steps - first)) yield [first, ...rest];
}

/** The two cases of handbook 15.1, with the scanned and the unscanned root either way round. */
const lostObjectCases = [0, 1].flatMap((black) => {
  const grey = 1 - black;
  const graph = (...rest) => [...[0, 1].map((node) => [node === grey ? 2 : -1, -1]), ...rest];
  return [
    [
      'direct',
      graph([-1, -1]),
      [
        [black, 0, 2],
        [grey, 0, -1],
      ],
    ],
    [
      'transitive',
      graph([3, -1], [-1, -1]),
      [
        [black, 0, 3],
        [grey, 0, -1],
      ],
    ],
  ];
});

function losses(collector, kind) {
  let count = 0;
  for (const [, edges, stores] of lostObjectCases.filter(([name]) => name === kind)) {
    for (const gaps of schedules(2, 5)) {
      try {
        new Graph(collector).run(edges, stores, gaps);
      } catch (error) {
        if (!/was lost|no object|fromspace/.test(error.message)) throw error;
        count++;
      }
    }
  }
  return count;
}

describe.each(collectors)('%s', (_name, collector, barrier) => {
  test.each(['direct', 'transitive'])(
    'the %s lost object is lost without the barrier, and kept with it',
    (kind) => {
      expect(losses(without(collector, barrier), kind)).toBeGreaterThan(0);
      expect(losses(collector, kind)).toBe(0);
    },
  );

  test('every pair of stores, in every interleaving with a cycle, loses nothing', () => {
    const graph = new Graph(collector);
    const edges = [
      [2, -1],
      [-1, -1],
      [3, 0],
      [2, -1],
    ];
    const places = [
      [-1, 0],
      [0, 0],
      [1, 0],
      [2, 0],
      [3, 1],
    ];
    const stores = places.flatMap((place) => [-1, 2, 3].map((value) => [...place, value]));
    let runs = 0;
    for (const first of stores) {
      for (const second of stores) {
        for (const gaps of schedules(2, 4)) {
          graph.run(edges, [first, second], gaps);
          runs++;
        }
      }
    }
    expect(runs).toBe(15 * 15 * 15);
  });

  test('seeded interleavings on larger graphs lose nothing (seed 1)', () => {
    const graph = new Graph(collector);
    let state = 1;
    const random = (bound) => {
      state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
      return (state >>> 8) % bound;
    };
    for (let round = 0; round < 40; round++) {
      const edges = Array.from({ length: 120 }, () => [random(120), random(120)]);
      const stores = Array.from({ length: 120 }, () => [
        random(121) - 1,
        random(2),
        random(8) === 0 ? -1 : random(120),
      ]);
      graph.run(
        edges,
        stores,
        stores.map(() => random(3)),
      );
      expect(planOf(graph.heap).cycle.stage).toBe(undefined);
    }
  });
});

test.each([
  ['steele', [false, false]],
  ['dijkstra', [true, false]],
  ['yuasa', [true, true]],
])('%s keeps these as floating garbage: stored and dropped, only dropped', (name, expected) => {
  const kept = [true, false].map((stored) => {
    const graph = new Graph(collectors.find(([each]) => each === name)[1]);
    const stores = [...(stored ? [[1, 0, 2]] : []), [0, 0, -1], [1, 0, -1]];
    graph.run(
      [
        [2, -1],
        [-1, -1],
        [-1, -1],
      ],
      stores,
      [1, 0, 0],
    );
    return graph.heap.stats().usedBytes === 48;
  });
  expect(kept).toEqual(expected);
});
