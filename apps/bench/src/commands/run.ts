import { catalog } from '@tricolor/catalog';
import { compare, hasFailed, type Row, type Setting } from '../measure/compare';
import { mebibytes, printJson, printTable } from '../output';
import { workloads } from '../workloads';

export interface RunOptions {
  collector?: string[];
  heap?: number;
  scale: number;
  seed: number;
  rounds?: number;
  warmup?: number;
  repetitions?: number;
  /** False with `--no-peers`. */
  peers: boolean;
  json?: boolean;
}

export function run(name: string, options: RunOptions): void {
  const workload = workloads[name];
  const setting: Setting = {
    workload: name,
    heapBytes: options.heap ?? workload.heapBytes(options.scale),
    scale: options.scale,
    seed: options.seed,
    rounds: options.rounds ?? workload.runs?.rounds ?? 3,
    warmup: options.warmup ?? workload.runs?.warmup ?? 3,
    repetitions: options.repetitions ?? workload.runs?.repetitions ?? 3,
  };
  const askedFor = options.collector ?? Object.keys(catalog);
  const peers = [...(workload.plain ? ['v8'] : []), ...(name === 'gcbench' ? ['boehm'] : [])];
  const rows = compare(setting, [...new Set([...(options.peers ? peers : []), ...askedFor])]);
  if (options.json) printJson('run', { ...setting, rows });
  else printRows(setting, rows);
  if (hasFailed(rows, askedFor)) process.exitCode = 1;
}

function printRows({ workload, heapBytes, rounds, repetitions }: Setting, rows: Row[]): void {
  console.log(
    `${workload} in ${mebibytes(heapBytes)}. Times in ms: the median of ${rounds} x ${repetitions} warm runs.\n`,
  );
  const peers = Object.keys(rows.find((row) => row.status === 'ok')?.ratios ?? {});
  const head = [
    'Collector',
    'Time',
    'Cold',
    'In GC',
    'Pause p50',
    'p99',
    'max',
    'Peak memory',
    ...peers.map((p) => `vs ${p}`),
  ];
  const cellsOf = (row: Row): string[] => {
    if (row.status !== 'ok') return [row.status.replaceAll('-', ' ')];
    return [
      ...[row.timeMs, row.coldMs, row.collectionMs].map((ms) => ms.toFixed(1)),
      ...Object.values(row.pauseMs).map((ms) => ms.toFixed(2)),
      mebibytes(row.peakBytes),
      ...peers.map((peer) => `${row.ratios[peer].toFixed(2)}x`),
    ];
  };
  const lines = rows.map((row) => [row.collector, ...cellsOf(row)]);
  printTable([head, ...lines.map((cells) => head.map((_, column) => cells[column] ?? ''))]);
  for (const row of rows) if (row.status !== 'ok') console.log(`${row.collector}: ${row.message}`);
}
