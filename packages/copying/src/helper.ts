/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads/collector';
import { semispace } from './semispace';

serveHelper(semispace, import.meta.releaseMark);
