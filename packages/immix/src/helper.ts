/* The entry point of a helper thread. */
import type { ThreadCount } from '@tricolor/threads';
import { serveHelper } from '@tricolor/threads/collector';
import { incrementalImmix, lxr } from './collectors';

serveHelper(
  ({ counts, threads }: { counts: boolean; threads: ThreadCount }) =>
    (counts ? lxr : incrementalImmix)({ threads }),
  import.meta.releaseMark,
);
