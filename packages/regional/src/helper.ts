/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads/collector';
import { g1 } from './g1';

serveHelper(g1, import.meta.releaseMark);
