/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads/collector';
import { hinted } from './hinted';

serveHelper(hinted, import.meta.releaseMark);
