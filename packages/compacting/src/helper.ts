/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads/collector';
import { compressor } from './collectors';

serveHelper(compressor, import.meta.releaseMark);
