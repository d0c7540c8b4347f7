/* Measurements of the longest time for which a program stands still, by its own clock. */
import { createHeap, type Heap, type HeapEvent, OutOfMemoryError } from '@tricolor/heap';
import { runScheme } from '@tricolor/scheme';
import { loadCollector } from '../collectors';
import { workloads } from '../workloads';
import { besideForest, forestOn } from '../workloads/beside-forest';
import { check, MIB, type Parameters, scaled } from '../workloads/workload';
import { GapMeter, type Gaps } from './gaps';

/** What a row of the table runs. */
interface Row {
  /** Without it, the heap grows from 1 MiB. */
  heapBytes?(scale: number): number;
  /** It has a small and a large input, and no size that could be ten times another. */
  hasFixedSize?: boolean;
  run(heap: Heap, parameters: Parameters): void;
}

export interface Round {
  /** A first run at a sixteenth of the size, in which V8 compiles the collector, and then the real one. */
  cold: Gaps;
  warm: Gaps;
  /** The most work in a pause that did not collect the whole heap, and the number of those that did. */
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

export const rows: Readonly<Record<string, Row>> = {
  ...Object.fromEntries(
    Object.entries(besideForest).map(([name, { heapBytes, onHeap }]): [string, Row] => [
      name.replace('beside-', ''),
      { heapBytes, run: (heap, parameters): void => void onHeap(heap, parameters)() },
    ]),
  ),
  growth: { run: (heap, parameters): void => void besideForest['beside-plain'].onHeap(heap, parameters)() },
  'scheme-deep': {
    run(heap, { scale }): void {
      const count = scaled(1_000_000, scale);
      check('The total', Number(runScheme(heap, DEEP, { input: `${count}` })), 7 * count);
    },
  },
  ...Object.fromEntries(
    ['avl', 'orbits', 'words'].map((name): [string, Row] => [
      `scheme-${name}`,
      {
        hasFixedSize: true,
        run: (heap, parameters): void => void workloads[`scheme-${name}`].onHeap(heap, parameters)(),
      },
    ]),
  ),
};

async function runRow(row: Row, collector: string, scale: number): Promise<Omit<Round, 'cold'>> {
  const meter = new GapMeter();
  let wholePauses = 0;
  const onEvent = (event: HeapEvent): void => {
    meter.listen(event);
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
  row.run(heap, { scale, seed: 1, tick: meter.tick });
  const work = heap.stats().maxPauseWork;
  heap.dispose();
  return { warm: meter.gaps, work, wholePauses };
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
  }): Promise<Round | null> {
    try {
      const first = await runRow(
        rows[row],
        collector,
        rows[row].hasFixedSize ? scale : Math.min(WARM_UP, scale),
      );
      return { cold: first.warm, ...(await runRow(rows[row], collector, scale)) };
    } catch (error) {
      if (error instanceof OutOfMemoryError) return null;
      throw error;
    }
  },
};
