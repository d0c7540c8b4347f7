/* Measurements of the longest time for which a program stands still, by its own clock. */
import { createHeap, type Heap, type HeapEvent, OutOfMemoryError } from '@tricolor/heap';
import { loadPrograms, runScheme } from '@tricolor/scheme';
import { loadCollector } from '../collectors';
import { besideForest, forestOn } from '../workloads/beside-forest';
import { check, MIB, type Parameters, scaled } from '../workloads/workload';

/** What a row of the table runs. */
interface Row {
  /** Without it, the heap grows from 1 MiB. */
  heapBytes?(scale: number): number;
  run(heap: Heap, parameters: Required<Parameters>): void;
}

export interface Gaps {
  /** The longest time between two ticks, in a first run at a sixteenth of the size, and then in the real one. */
  coldMs: number;
  longestMs: number;
  /** The longest that the heap reported, and the most work in one that did not collect the whole heap. */
  pauseMs: number;
  work: number;
  wholePauses: number;
}

const WARM_UP = 1 / 16;

/** Recursion a million calls deep, while a tree of pairs is rebuilt piece by piece. */
const DEEP = `
  (define (tree depth) (if (= depth 0) '() (cons (tree (- depth 1)) (tree (- depth 1)))))
  (define (size t) (if (null? t) 0 (+ 1 (size (car t)) (size (cdr t)))))
  (define (trees n) (if (= n 0) '() (let ((t (tree 3))) (cons t (trees (- n 1))))))
  (define (total l) (if (null? l) 0 (+ (size (car l)) (total (cdr l)))))
  (define (renew l) (if (null? l) '() (let ((t (tree 3))) (cons t (renew (cdr l))))))
  (let loop ((l (trees (read))) (rounds 6)) (if (= rounds 0) (display (total l)) (loop (renew l) (- rounds 1))))`;

/** The Scheme machine runs the finalizers every 20,000 calls, which is the only tick that it has. */
function scheme(heap: Heap, source: string, input: string, tick: () => void): string {
  const runFinalizers = heap.runFinalizers.bind(heap);
  let isTiming = false;
  heap.runFinalizers = (): number => {
    isTiming = true;
    tick();
    return runFinalizers();
  };
  return runScheme(heap, source, { input, onOutput: () => isTiming && tick() });
}

export const rows: Readonly<Record<string, Row>> = {
  ...Object.fromEntries(
    Object.entries(besideForest).map(([name, { heapBytes, onHeap }]): [string, Row] => [
      name.replace('beside-', ''),
      { heapBytes, run: (heap, parameters): void => void onHeap(heap, parameters)() },
    ]),
  ),
  growth: { run: (heap, parameters): void => void besideForest['beside-plain'].onHeap(heap, parameters)() },
  'scheme-deep': {
    run(heap, { scale, tick }): void {
      const count = scaled(1_000_000, scale);
      check('The total', Number(scheme(heap, DEEP, `${count}`, tick)), 7 * count);
    },
  },
  ...Object.fromEntries(
    ['avl', 'words', 'rings'].map((name): [string, Row] => [
      `scheme-${name}`,
      {
        run(heap, { scale, tick }): void {
          const program = loadPrograms(scale < 0.5 ? 'small' : 'large').find((each) => each.name === name);
          const output = scheme(heap, program?.source ?? '', program?.input ?? '', tick);
          check('The wrong outputs', Number(output !== program?.expected), 0);
        },
      },
    ]),
  ),
};

async function gapsOf(row: Row, collector: string, scale: number): Promise<Omit<Gaps, 'coldMs'>> {
  let [lastMs, longestMs, wholePauses] = [0, 0, 0];
  const onEvent = (event: HeapEvent): void => {
    if (event.type === 'pause' && event.reason !== undefined) wholePauses++;
  };
  const size = row.heapBytes?.(scale);
  const heap = createHeap({
    collector: await loadCollector(collector),
    size: size ?? MIB,
    maxSize: size ?? 2 ** 32,
    onEvent,
  });
  await heap.ready;
  const tick = (): void => {
    const nowMs = performance.now();
    if (lastMs !== 0) longestMs = Math.max(longestMs, nowMs - lastMs);
    lastMs = nowMs;
  };
  row.run(heap, { scale, seed: 1, tick });
  const { maxPauseMs, maxPauseWork } = heap.stats();
  heap.dispose();
  return { longestMs, pauseMs: maxPauseMs, work: maxPauseWork, wholePauses };
}

export const trials = {
  /** The shortest of three whole collections of the forest, under `default`. */
  async whole({ scale }: { scale: number }): Promise<number> {
    const heap = createHeap({
      collector: await loadCollector('default'),
      size: besideForest['beside-plain'].heapBytes(scale),
    });
    forestOn(heap, { scale, seed: 1 }).plant();
    const times = [0, 1, 2].map(() => {
      const startMs = performance.now();
      heap.collect();
      return performance.now() - startMs;
    });
    return Math.min(...times);
  },

  /** `null` if it ran out of memory. */
  async gaps({
    row,
    collector,
    scale,
  }: {
    row: string;
    collector: string;
    scale: number;
  }): Promise<Gaps | null> {
    try {
      const cold = await gapsOf(rows[row], collector, WARM_UP * Math.max(scale, 1));
      return { coldMs: cold.longestMs, ...(await gapsOf(rows[row], collector, scale)) };
    } catch (error) {
      if (error instanceof OutOfMemoryError) return null;
      throw error;
    }
  },
};
