/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads';
import { concurrentMarkSweep } from './collectors';

serveHelper(concurrentMarkSweep);
