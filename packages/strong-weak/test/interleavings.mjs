/*
 * Tries every schedule of several collector threads on a small graph. It drives the built package's own collectors,
 * one step at a time, and goes back to earlier states by restoring the memory and the few fields of each thread.
 */
import { createHeap, NULL } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { strongWeakParallel } from '@tricolor/strong-weak';
import { seeded } from './random.mjs';

const NODE_WORDS = 10;
const STATE = 7;
const OWNER_SHIFT = 8;
const SUSPECT_COUNT = 2;
const MEMBERS = 16;
const THREAD_FIELDS = 5;

const range = (start, length) => Array.from({ length }, (_, i) => start + i);

function reachable({ links, roots }) {
  const live = new Set(roots);
  for (const node of live) for (const target of links[node]) if (target >= 0) live.add(target);
  return live;
}

/**
 * `links[i]` has the targets of node i, with -1 for none. All roots but `roots` are dropped at once. The longer the
 * `past` of the nodes, the fewer links are strong: with 1 each has been a target, and with 2 a source as well.
 */
function prepare({ links, roots, past }) {
  const heap = createHeap({ collector: strongWeakParallel({ threads: 1 }), size: 2 ** 16 });
  const Node = heap.defineStruct('Node', { a: 'ref', b: 'ref' });
  const fields = [Node.fields.a, Node.fields.b];
  const handles = links.map(() => heap.root(heap.alloc(Node)));
  const nodes = handles.map((handle) => handle.get());
  for (const node of past > 0 ? nodes : [])
    heap.setRef(past === 1 ? heap.alloc(Node) : node, fields[0], node);
  heap.collect();
  for (const [i, targets] of links.entries())
    for (const [slot, target] of targets.entries())
      heap.setRef(nodes[i], fields[slot], nodes[target] ?? NULL);
  heap.collect();
  for (const [i, handle] of handles.entries()) if (!roots.includes(i)) handle.release();
  const plan = planOf(heap);
  plan.endEpoch();
  // Empty groups would only add idle steps.
  plan.board.size = Math.max(
    1,
    Math.min(plan.board.size, plan.parts.memory.words[plan.group + SUSPECT_COUNT]),
  );
  plan.board.divide(plan.group);
  return { heap, plan, nodes };
}

/** Throws at the first fault, and else returns what it has seen. `damage` may break each collector first. */
function checkInterleavings(graph, threadCount = 2, damage = () => {}) {
  const { heap, plan, nodes } = prepare(graph);
  const { board, parts } = plan;
  const { words } = parts.memory;
  const threads = range(0, threadCount).map(() => new plan.collector.constructor(parts, board));
  for (const thread of threads) damage(thread);
  const live = reachable(graph);
  const linkWords = nodes.flatMap((node) =>
    [1, 2].map((slot) => (parts.links.base + ((node + slot) >> 1)) >> 2),
  );
  const addresses = [
    ...nodes.flatMap((node) => range(node, NODE_WORDS)),
    ...new Set(linkWords),
    ...range(board.statuses, board.size + 1),
    ...[plan.group, ...range(1, board.size).map((id) => board.groupOf(id))].flatMap((at) =>
      range(at, MEMBERS + 1),
    ),
    parts.space.freed.address,
  ];
  const save = () => {
    const state = new Int32Array(addresses.length + THREAD_FIELDS * threadCount);
    let at = 0;
    for (const address of addresses) state[at++] = words[address];
    for (const { id, tried, phases } of threads) {
      state.set([id, tried, phases.met, id && phases.counts.group, phases.counts.freedWords], at);
      at += THREAD_FIELDS;
    }
    return state;
  };
  const restore = (state) => {
    let at = 0;
    for (const address of addresses) words[address] = state[at++];
    for (const thread of threads) {
      thread.id = state[at++];
      thread.tried = state[at++];
      thread.phases.met = state[at++];
      thread.phases.counts.group = state[at++];
      thread.phases.counts.freedWords = state[at++];
    }
  };
  const fail = (fault) => {
    throw new Error(`${fault}, with ${threadCount} threads on ${JSON.stringify(graph)}`);
  };
  const checkLive = () => {
    for (const i of live) {
      const isWhole = graph.links[i].every(
        (target, slot) => words[nodes[i] + 1 + slot] === (nodes[target] ?? NULL),
      );
      if (words[nodes[i]] === 1 || !isWhole) fail(`Live node ${i} was cleaned`);
    }
  };
  /** Plain accesses cannot race if each object that changes was the thread's own, or was claimed in this step. */
  const checkAccesses = (before, members, swaps) => {
    if (swaps.length > 1) fail('One step made two racing accesses');
    for (const [i, node] of nodes.entries()) {
      let changed = false;
      for (let word = 0; word < NODE_WORDS; word++)
        changed ||= before[i * NODE_WORDS + word] !== words[node + word];
      const owner = before[i * NODE_WORDS + STATE] >> OWNER_SHIFT;
      if (changed && !(owner === 0 ? swaps[0] === node + STATE : (members >> owner) & 1))
        fail(`Node ${i} was changed by a thread that does not own it`);
    }
  };
  const checkEnd = () => {
    for (const thread of threads) thread.finish(false);
    board.gather(plan.group);
    plan.finishRound();
    checkLive();
    heap.verify();
    if (heap.stats().usedBytes !== 4 * NODE_WORDS * live.size) fail('Garbage is left');
    for (const i of live) if (words[nodes[i] + STATE] >> OWNER_SHIFT !== 0) fail(`Node ${i} is still owned`);
  };

  const { compareExchange } = Atomics;
  let swaps = [];
  Atomics.compareExchange = (view, index, expected, value) => {
    swaps.push(index);
    return compareExchange(view, index, expected, value);
  };
  // A state is mapped to true while it is on the path, so a schedule that never ends shows as a return to one.
  const onPath = new Map();
  const visit = (state) => {
    const key = Buffer.from(state.buffer).toString('latin1');
    if (onPath.get(key)) fail('A schedule loops');
    if (onPath.has(key)) return;
    onPath.set(key, true);
    let isEnd = true;
    for (const thread of threads) {
      restore(state);
      const { id } = thread;
      swaps = [];
      if (!thread.step(1)) continue;
      isEnd = false;
      checkAccesses(state, id && words[board.groupOf(id) + MEMBERS], swaps);
      checkLive();
      visit(save());
    }
    if (isEnd) checkEnd();
    onPath.set(key, false);
  };
  try {
    visit(save());
  } finally {
    Atomics.compareExchange = compareExchange;
  }
  const { merges, parkedGroups } = heap.stats().counters;
  return { states: onPath.size, merges, parkedGroups };
}

/** Every graph of so many nodes and slots, with every choice of roots that drops at least two. */
export function* allGraphs(nodeCount, slotCount) {
  const choices = nodeCount + 1;
  for (let code = 0; code < choices ** (nodeCount * slotCount); code++) {
    const links = range(0, nodeCount).map((node) =>
      range(node * slotCount, slotCount).map((digit) => (Math.floor(code / choices ** digit) % choices) - 1),
    );
    for (let mask = 0; mask < 2 ** nodeCount; mask++) {
      const roots = range(0, nodeCount).filter((node) => (mask >> node) & 1);
      if (roots.length <= nodeCount - 2) for (const past of [0, 1, 2]) yield { links, roots, past };
    }
  }
}

export function* randomGraphs(seed, count, nodeCount) {
  const random = seeded(seed);
  for (let i = 0; i < count; i++) {
    const links = range(0, nodeCount).map(() => [random(nodeCount), random(nodeCount + 2) - 2]);
    yield { links, roots: random(3) === 0 ? [] : [random(nodeCount)], past: 1 + random(2) };
  }
}

/** Adds up what `checkInterleavings` returns. */
export function checkAll(graphs, threadCount, damage) {
  const total = { graphs: 0, states: 0, merges: 0, parkedGroups: 0 };
  for (const graph of graphs) {
    total.graphs++;
    for (const [name, count] of Object.entries(checkInterleavings(graph, threadCount, damage)))
      total[name] += count;
  }
  return total;
}
