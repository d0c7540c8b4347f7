import type { HeapStats } from '@tricolor/heap';

export function stressThreads(
  name: string,
  options?: { workers?: number; steps?: number; seed?: number; stress?: number },
): Promise<HeapStats>;
