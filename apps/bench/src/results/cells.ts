import { mebibytes } from '../sizes';
import type { Cell } from './schema';

/** The cells with the same key did the same work in the same heap, under different collectors. */
export function settingKey({ workload, scale, seed, heapFactor, heapBytes }: Cell): string {
  return JSON.stringify([workload, scale, seed, heapFactor === undefined ? heapBytes : `${heapFactor}x`]);
}

export function cellKey(cell: Cell): string {
  return settingKey(cell) + cell.collector;
}

export function showHeap({ heapFactor, heapBytes }: Pick<Cell, 'heapFactor' | 'heapBytes'>): string {
  return heapFactor === undefined ? mebibytes(heapBytes) : `${heapFactor}x (${mebibytes(heapBytes)})`;
}

export function showStatus({ status }: { status: string }): string {
  return status.replaceAll('-', ' ');
}

/** In the order of first appearance. */
export function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Whether the command should fail: a row crashed or was wrong, or no collector that was asked for finished. */
export function hasFailed(rows: Pick<Cell, 'collector' | 'status'>[], askedFor: string[]): boolean {
  if (rows.some((row) => row.status === 'failed' || row.status === 'wrong-result')) return true;
  return rows.length > 0 && !rows.some((row) => row.status === 'ok' && askedFor.includes(row.collector));
}
