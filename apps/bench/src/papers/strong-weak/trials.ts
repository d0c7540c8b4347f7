import { catalog } from '@tricolor/catalog';
import type { Collector, Heap } from '@tricolor/heap';
import { strongWeakParallel } from '@tricolor/strong-weak';
import { check, MIB } from '../../workloads/workload';
import { createPaperHeap } from '../paper-heap';
import { type Builder, buildersFor, type GraphName } from './graphs';

const BYTES_PER_EDGE = 64;
/** The first runs warm the code and touch the memory. */
const RUNS_PER_PROCESS = 5;

/** What the collections of one graph cost. */
export interface Sample {
  edges: number;
  /** The best time of all its collections together. */
  ms: number;
  /** What each counter gained in that run. */
  counters: Record<string, number>;
}

function open(collector: Collector, edges: number): Heap {
  return createPaperHeap({ collector, size: 4 * MIB + edges * BYTES_PER_EDGE });
}

function runOnce(heap: Heap, build: Builder, size: number): Sample {
  const { edges, changes } = build(size);
  heap.collect();
  const before = heap.stats().counters;
  const startMs = performance.now();
  for (const change of changes) {
    change();
    heap.collect();
  }
  const ms = performance.now() - startMs;
  const { counters, usedBytes } = heap.stats();
  check('The bytes left of a dropped graph', usedBytes, 0);
  const gains = Object.entries(counters).map(([name, count]) => [name, count - before[name]]);
  return { edges, ms, counters: Object.fromEntries(gains) };
}

function bestOf(runs: number, run: () => Sample): Sample {
  return Array.from({ length: runs }, run).reduce((best, sample) => (sample.ms < best.ms ? sample : best));
}

export const trials = {
  /** By size. The largest runs first, untimed, to warm the code. */
  sizes({
    collector,
    graph,
    sizes,
    rounds,
  }: {
    collector: string;
    graph: GraphName;
    sizes: number[];
    rounds: number;
  }): Sample[] {
    const largest = Math.max(...sizes);
    runOnce(...prepared(catalog[collector](), graph, largest), largest);
    return sizes.map((size) => {
      const [heap, build] = prepared(catalog[collector](), graph, size);
      return bestOf(rounds + 1, () => runOnce(heap, build, size));
    });
  },

  async threads({
    threads,
    graph,
    edges,
  }: {
    threads: number;
    graph: GraphName;
    edges: number;
  }): Promise<Sample> {
    const [heap, build] = prepared(strongWeakParallel({ threads }), graph, edges);
    await heap.ready;
    const best = bestOf(RUNS_PER_PROCESS, () => runOnce(heap, build, edges));
    heap.dispose();
    return best;
  },
};

function prepared(collector: Collector, graph: GraphName, edges: number): [Heap, Builder] {
  const heap = open(collector, edges);
  return [heap, buildersFor(heap)[graph]];
}
