/* The entry point of a helper thread. */
import { serveHelper } from '@tricolor/threads';
import { hinted } from './hinted';

serveHelper(hinted);
