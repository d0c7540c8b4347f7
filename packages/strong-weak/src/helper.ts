/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads/collector';
import { type StrongWeakParallelOptions, strongWeakConcurrent, strongWeakParallel } from './collectors';

serveHelper(
  ({ isConcurrent, threads }: StrongWeakParallelOptions & { isConcurrent?: boolean }) =>
    isConcurrent ? strongWeakConcurrent() : strongWeakParallel({ threads }),
  import.meta.releaseMark,
);
