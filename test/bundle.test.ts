import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';

/** The minified bundle of a program, and the modules that have code in it. */
async function bundle(program) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === 'program' ? id : null),
        load: (id) => (id === 'program' ? program : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: 'program' } },
  });
  const [main] = output;
  const packages = Object.entries(main.modules)
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .flatMap(([id]) => /packages\/([^/]+)\/dist/.exec(id)?.[1] ?? []);
  return { output, packages: [...new Set(packages)].sort() };
}

test('a bundle of heap and semispace holds no other collector, and has about its published size', async () => {
  const { output, packages } = await bundle(`
    import { semispace } from '@tricolor/copying';
    import { createHeap } from '@tricolor/heap';
    createHeap({ collector: semispace(), size: 2 ** 20 }).collect();
  `);
  const texts = output.map((file) => file.code ?? file.source);
  expect(packages).toEqual(['allocators', 'copying', 'heap', 'threads']);
  for (const text of texts) expect(text).not.toMatch(/mark-sweep|immix|first-fit/);
  expect(gzipSync(texts[0]).length).toBeLessThan(27 * 1024);
});
