/* The entry point of a helper thread. */
import type { ThreadCount } from '@tricolor/threads';
import { serveHelper } from '@tricolor/threads/collector';
import { concurrentCompact, concurrentMarkSweep } from './collectors';

serveHelper(
  ({ compacts, threads }: { compacts: boolean; threads: ThreadCount }) =>
    (compacts ? concurrentCompact : concurrentMarkSweep)({ threads }),
  import.meta.releaseMark,
);
