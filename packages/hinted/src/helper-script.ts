import type { HelperScript } from '@tricolor/threads/collector';
import base from './module-url';

/** Bundlers find a worker by this very expression, so each package has to spell it out. */
export const helperScript: HelperScript = {
  base,
  file: 'tricolor-hinted-helper.js',
  mark: import.meta.releaseMark,
  inBrowser: (): Worker =>
    new Worker(new URL('./tricolor-hinted-helper.js', import.meta.url), { type: 'module' }),
};
