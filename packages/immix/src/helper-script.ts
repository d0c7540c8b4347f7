import type { HelperScript } from '@tricolor/threads/internal';

/** Bundlers find a worker by this very expression, so each package has to spell it out. */
export const helperScript: HelperScript = {
  base: import.meta.url,
  inBrowser: (): Worker => new Worker(new URL('./helper.js', import.meta.url), { type: 'module' }),
};
