import { defineConfig } from 'vite';

/** These give the page shared memory, which helper threads need. */
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export default defineConfig({ base: './', server: { headers }, preview: { headers } });
