/* Measurements of heaps that are nearly full, that leak, and that have had a spike of live data. */
import { createHeap, type Heap, NULL, OutOfMemoryError, type Root } from '@tricolor/heap';
import { loadCollector } from '../collectors';
import { check, MIB } from '../workloads/workload';

interface Setting {
  collector: string;
  scale: number;
}

interface CacheRun {
  ms: number;
  fullCollections: number;
}

/** The cache's values have from 8 to 407 bytes. With its header and its slot, an entry takes this many on average. */
const VALUE_BYTES = { least: 8, range: 400, perEntry: 223 };
/** The cache replaces values of this many times the heap's size in all. */
const TURNOVER = 4;
/** The leak keeps one object in this many. */
const LEAK_PERIOD = 21;
/** The leak is timed from its start to this share of the heap, and to its error. */
const NEARLY_FULL = 0.8;
const CELL_BYTES = 16;
/** One cell in this many outlives the spike. */
const SPIKE_PERIOD = 8;
/** The engine frees a dropped buffer in its own time. */
const SETTLE_MS = 1500;

function sizeOf(mebibytes: number, scale: number): number {
  return Math.max(1, Math.round(mebibytes * scale)) * MIB;
}

/** Returns a function that puts a new cell at the front of a list, and one that makes a dead cell. */
function cellsOn(heap: Heap): { prepend(list: Root): void; waste(): void } {
  const Cell = heap.defineStruct('Cell', { next: 'ref' });
  return {
    prepend(list): void {
      const cell = heap.alloc(Cell);
      heap.setRef(cell, Cell.fields.next, list.get());
      list.set(cell);
    },
    waste: (): void => void heap.alloc(Cell),
  };
}

async function runCache(collector: string, size: number, occupancy: number): Promise<CacheRun> {
  const heap = createHeap({ collector: await loadCollector(collector), size });
  await heap.ready;
  const Bytes = heap.defineArray('Bytes', 'u8');
  const count = Math.round((occupancy * size) / VALUE_BYTES.perEntry);
  const table = heap.root(heap.allocArray(heap.defineArray('Table', 'ref'), count));
  let seed = 1;
  const random = (below: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const startMs = performance.now();
  for (let i = 0; i < count + (TURNOVER * size) / VALUE_BYTES.perEntry; i++) {
    const index = i < count ? i : random(count);
    const value = heap.allocArray(Bytes, VALUE_BYTES.least + random(VALUE_BYTES.range));
    heap.setU8At(value, 0, index);
    heap.setRefAt(table.get(), index, value);
  }
  const result = { ms: performance.now() - startMs, fullCollections: heap.stats().fullCollections };
  for (let i = 0; i < count; i++) check('A byte', heap.getU8At(heap.getRefAt(table.get(), i), 0), i & 0xff);
  heap.dispose();
  return result;
}

export const trials = {
  /** A cache of mixed sizes that fills a share of the heap, after a run at a quarter of the size. `null` if it ran out of memory. */
  async occupancy({
    collector,
    scale,
    occupancy,
  }: Setting & { occupancy: number }): Promise<CacheRun | null> {
    const run = (size: number): Promise<CacheRun | null> =>
      runCache(collector, size, occupancy).catch((error) => {
        if (error instanceof OutOfMemoryError) return null;
        throw error;
      });
    await run(sizeOf(8, scale));
    return run(sizeOf(32, scale));
  },

  /** A collector with a copy reserve never gets 80% full, and then has no `nearlyFullMs`. */
  async leak({
    collector,
    scale,
  }: Setting): Promise<{ nearlyFullMs?: number; errorMs: number; share: number }> {
    const size = sizeOf(32, scale);
    const heap = createHeap({ collector: await loadCollector(collector), size });
    await heap.ready;
    const { prepend, waste } = cellsOn(heap);
    const list = heap.root(NULL);
    const startMs = performance.now();
    let nearlyFullMs: number | undefined;
    for (let kept = 0; ; kept++) {
      try {
        prepend(list);
        for (let i = 1; i < LEAK_PERIOD; i++) waste();
      } catch (error) {
        if (!(error instanceof OutOfMemoryError)) throw error;
        return { nearlyFullMs, errorMs: performance.now() - startMs, share: heap.stats().usedBytes / size };
      }
      if (kept * CELL_BYTES > NEARLY_FULL * size) nearlyFullMs ??= performance.now() - startMs;
    }
  },

  /** The survivors of the spike are spread all through it. Resident bytes count from the process at its start. */
  async spike({
    collector,
    scale,
  }: Setting): Promise<{ peakBytes: number; trimmedBytes: number; liveBytes: number; trimMs: number }> {
    const spikeBytes = sizeOf(512, scale);
    const heap = createHeap({
      collector: await loadCollector(collector),
      size: MIB,
      maxSize: Math.min(4 * spikeBytes + 8 * MIB, 2 ** 32),
    });
    await heap.ready;
    const startBytes = process.memoryUsage.rss();
    const { prepend } = cellsOn(heap);
    const [kept, dropped] = [heap.root(NULL), heap.root(NULL)];
    for (let i = 0; i < spikeBytes / CELL_BYTES; i++) prepend(i % SPIKE_PERIOD === 0 ? kept : dropped);
    const peakBytes = process.memoryUsage.rss() - startBytes;
    dropped.release();
    const startMs = performance.now();
    heap.trim();
    const trimMs = performance.now() - startMs;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS * Math.min(1, scale)));
    return {
      peakBytes,
      trimmedBytes: process.memoryUsage.rss() - startBytes,
      liveBytes: heap.stats().usedBytes,
      trimMs,
    };
  },
};
