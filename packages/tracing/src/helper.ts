/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads/collector';
import { markSweep } from './mark-sweep';

serveHelper(markSweep, import.meta.releaseMark);
