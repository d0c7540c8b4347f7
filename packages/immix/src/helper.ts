/* The entry point of a helper thread. */
import { serveHelper, type ThreadCount } from '@tricolor/threads';
import { incrementalImmix, lxr } from './collectors';

serveHelper(({ counting, threads }: { counting: boolean; threads: ThreadCount }) =>
  (counting ? lxr : incrementalImmix)({ threads }),
);
