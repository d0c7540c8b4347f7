import { catalog } from '@tricolor/catalog';
import { bytesFor, type HeapSize } from '../arguments';
import { compare, hasFailed, type Row, type Setting } from '../measure/compare';
import { relativeTimes } from '../measure/relative-times';
import { mebibytes, printJson, printRows, printTable } from '../output';
import { workloads } from '../workloads';

export interface RunOptions {
  collector?: string[];
  heap?: HeapSize;
  scale: number;
  seed: number;
  rounds?: number;
  warmup?: number;
  repetitions?: number;
  /** False with `--no-peers`. */
  peers: boolean;
  json?: boolean;
}

type Result = Setting & { rows: Row[] };

export function run(names: string[], options: RunOptions): void {
  const askedFor = options.collector ?? Object.keys(catalog);
  const results = names.map((name) => {
    const result = measure(name, askedFor, options);
    if (!options.json) printResult(result);
    return result;
  });
  if (options.json) printJson('run', results.length === 1 ? results[0] : { results });
  else if (results.length > 1) printRelativeTimes(results);
  if (results.some(({ rows }) => hasFailed(rows, askedFor))) process.exitCode = 1;
}

function measure(name: string, askedFor: string[], options: RunOptions): Result {
  const workload = workloads[name];
  const { heap, scale, seed } = options;
  const setting: Setting = {
    workload: name,
    heapBytes: heap === undefined ? workload.heapBytes(scale) : bytesFor(heap, workload.liveBytes(scale)),
    scale,
    seed,
    rounds: options.rounds ?? workload.runs?.rounds ?? 3,
    warmup: options.warmup ?? workload.runs?.warmup ?? 3,
    repetitions: options.repetitions ?? workload.runs?.repetitions ?? 3,
  };
  const peers = [...(workload.plain ? ['v8'] : []), ...(name === 'gcbench' ? ['boehm'] : [])];
  return { ...setting, rows: compare(setting, [...new Set([...(options.peers ? peers : []), ...askedFor])]) };
}

function printResult({ workload, heapBytes, rounds, repetitions, rows }: Result): void {
  console.log(
    `${workload} in ${mebibytes(heapBytes)}. Times in ms: the median of ${rounds} x ${repetitions} warm runs.\n`,
  );
  const peers = Object.keys(rows.find((row) => row.status === 'ok')?.ratios ?? {});
  const head = ['Collector', 'Time', 'Cold', 'In GC', 'Pause p50', 'p99', 'max', 'Peak memory'];
  printRows([...head, ...peers.map((peer) => `vs ${peer}`)], rows, (row) => [
    ...[row.timeMs, row.coldMs, row.collectionMs].map((ms) => ms.toFixed(1)),
    ...Object.values(row.pauseMs).map((ms) => ms.toFixed(2)),
    mebibytes(row.peakBytes),
    ...peers.map((peer) => `${row.ratios[peer].toFixed(2)}x`),
  ]);
}

function printRelativeTimes(results: Result[]): void {
  const { baseline, collectors } = relativeTimes(results.map(({ rows }) => rows));
  const show = (ratio: number | null): string => ratio?.toFixed(2) ?? '-';
  console.log(`Time as a ratio to ${baseline}. A mean leaves out the workloads marked "-" in its row.\n`);
  printTable([
    ['Collector', ...results.map(({ workload }) => workload), 'Geometric mean'],
    ...collectors.map(({ collector, ratios, mean }) => [collector, ...ratios.map(show), show(mean)]),
  ]);
}
