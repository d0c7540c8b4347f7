import type { Collector, Heap, HeapEvent } from '@tricolor/heap';
import { type CollectionKind, WORD_BYTES } from '@tricolor/heap/collector';
import { type HintedOptions, type HintFigures, hinted, hintReport } from '@tricolor/hinted';
import { markSweep } from '@tricolor/tracing';
import { workloads } from '../../workloads';
import { heapTrees } from '../../workloads/trees';
import { check, MIB } from '../../workloads/workload';
import { Arena } from '../arena';
import { createPaperHeap } from '../paper-heap';
import { watched } from '../watched';
import { Builder, type Shape, scalingShapes, tableShapes } from './heap-shapes';

/** Enough for the widest shape, so that neither collector is timed on its recovery from overflow. */
const markStackCapacity = 2 ** 21;
const MARKING_PHASES = ['roots', 'scan', 'trace'];
const WARMUP_SCALE = 0.01;
const WARMUPS = 3;

/** One collection of one shape. */
export interface ShapeSample {
  markMs: number;
  pauseMs: number;
  deadHintedBytes: number;
  reclaimedBytes: number;
}

/** With room for the side tables, and for what fragments the heap. */
const heapBytesFor = (shape: Shape, scale: number): number =>
  Math.ceil((1.15 * shape.mebibytes + 32) * scale + 4) * MIB;

/** `events` gets those of the heap, which is empty. */
function measureShape(heap: Heap, events: HeapEvent[], shape: Shape, scale: number): ShapeSample {
  const { collections } = heap.stats();
  const builder = new Builder(heap, scale);
  builder.fragment(shape.octrees ?? false);
  shape.build(builder);
  const before = heap.stats();
  check(`The number of collections in building "${shape.name}"`, before.collections - collections, 1);
  events.length = 0;
  heap.collect('partial');
  const after = heap.stats();
  const phases = events.filter((event) => event.type === 'phase');
  return {
    markMs: phases.reduce(
      (ms, { name, durationMs }) => ms + (MARKING_PHASES.includes(name) ? durationMs : 0),
      0,
    ),
    pauseMs: after.totalPauseMs - before.totalPauseMs,
    deadHintedBytes: builder.deadHintedBytes,
    reclaimedBytes: before.usedBytes - after.usedBytes,
  };
}

function collectShape(arena: Arena, collector: Collector, shape: Shape, scale: number): ShapeSample {
  const events: HeapEvent[] = [];
  const options = {
    size: heapBytesFor(shape, scale),
    onEvent: (event: HeapEvent): number => events.push(event),
  };
  return arena.withHeap(collector, options, (heap) => measureShape(heap, events, shape, scale));
}

/** Each heap has helpers of its own, so their code is warmed in that heap, on a tree that is then dropped. */
async function collectShapeHelped(
  memory: SharedArrayBuffer,
  collector: Collector,
  shape: Shape,
  scale: number,
): Promise<ShapeSample> {
  const events: HeapEvent[] = [];
  const heap = createPaperHeap({
    collector,
    memory,
    size: heapBytesFor(shape, scale),
    onEvent: (event): number => events.push(event),
  });
  await heap.ready;
  const tree = heap.root(heapTrees(heap).bottomUp(scale < 0.1 ? 8 : 16));
  for (let i = 0; i < 20; i++) {
    heap.hint(tree.get());
    heap.collect('partial');
  }
  tree.release();
  heap.collect();
  const sample = measureShape(heap, events, shape, scale);
  heap.dispose();
  return sample;
}

export const trials = {
  /** Collects each shape once, under `hinted` with some options, or with `null` under mark-sweep. */
  shapes(job: { options: HintedOptions | null; scaling: boolean; scale: number }): ShapeSample[] {
    // As in the thesis, the profitability check is off: it would skip every shape without a hint.
    const collector =
      job.options === null
        ? markSweep({ markStackCapacity })
        : hinted({ ...job.options, profitabilityCheck: false, markStackCapacity });
    const shapes = [...tableShapes, ...(job.scaling ? scalingShapes : [])];
    const arena = new Arena(Math.max(...shapes.map((shape) => heapBytesFor(shape, job.scale))));
    for (let i = 0; i < WARMUPS; i++)
      for (const shape of tableShapes)
        collectShape(arena, collector, shape, Math.min(job.scale, WARMUP_SCALE));
    return shapes.map((shape) => collectShape(arena, collector, shape, job.scale));
  },

  /** Collects each shape of the tables once, on some threads, with hints or under mark-sweep. */
  async parallelShapes({
    hints,
    threads,
    scale,
  }: {
    hints: boolean;
    threads: number;
    scale: number;
  }): Promise<ShapeSample[]> {
    const options = { markStackCapacity, threads };
    const collector = hints ? hinted({ ...options, profitabilityCheck: false }) : markSweep(options);
    const memory = new SharedArrayBuffer(Math.max(...tableShapes.map((shape) => heapBytesFor(shape, scale))));
    new Int32Array(memory).fill(1);
    const samples: ShapeSample[] = [];
    for (const shape of tableShapes) samples.push(await collectShapeHelped(memory, collector, shape, scale));
    return samples;
  },

  /** Runs a workload with its hints. As in the thesis, a backup trace follows each hinted collection. */
  accuracy({ workload, scale }: { workload: string; scale: number }): HintFigures {
    const { heapBytes, onHeap } = workloads[workload];
    const policy = (): 'hinted' => 'hinted';
    let reclaimedBytes = 0;
    const collector = watched(hinted({ report: true, policy }), (plan) => {
      const collect = plan.collect.bind(plan);
      plan.collect = (): CollectionKind => {
        const usedWords = plan.usedWords();
        collect('partial');
        reclaimedBytes += (usedWords - plan.usedWords()) * WORD_BYTES;
        return collect('full');
      };
    });
    const heap = createPaperHeap({ collector, size: heapBytes(scale) });
    onHeap(heap, { scale, seed: 1 })();
    heap.collect();
    const { total } = hintReport(heap);
    check('What the report gives as reclaimed', total.reclaimedBytes, reclaimedBytes);
    return total;
  },
};
