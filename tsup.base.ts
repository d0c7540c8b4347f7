import type { Options } from 'tsup';

/** The build that every package shares. Declarations come from a second run, with `--dts-only`. */
export function bundle(entry: Record<string, string> = { index: 'src/index.ts' }): Options {
  return {
    entry,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    // Inlines masks and shifts: bundling turns `const` into `var`, which V8 does not fold.
    minifySyntax: true,
  };
}
