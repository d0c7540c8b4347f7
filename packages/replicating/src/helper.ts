/* The entry point of the collector thread. */
import { serveHelper } from '@tricolor/threads/collector';
import { replicating } from './replicating';

serveHelper(replicating, import.meta.releaseMark);
