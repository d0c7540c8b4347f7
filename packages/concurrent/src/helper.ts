/* The entry point of a helper thread. */
import { serveHelper, type ThreadCount } from '@tricolor/threads';
import { concurrentCompact, concurrentMarkSweep } from './collectors';

serveHelper(({ compacts, threads }: { compacts: boolean; threads: ThreadCount }) =>
  (compacts ? concurrentCompact : concurrentMarkSweep)({ threads }),
);
