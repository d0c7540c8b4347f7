import type { Options } from 'tsup';

/** The report's script and style, with the charting library inside, for `tricolor report` to put in each page. */
export default {
  entry: { main: 'src/report/page/main.ts', style: 'src/report/page/style.css' },
  outDir: 'dist/page',
  outExtension: () => ({ js: '.js' }),
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  minify: true,
} satisfies Options;
