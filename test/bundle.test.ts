import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { published } from '../scripts/workspace';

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
  expect(gzipSync(texts[0]).length).toBeLessThan(40 * 1024);
});

const scripts = published().flatMap(({ folder }) =>
  readdirSync(join(folder, 'dist'))
    .filter((file) => /^tricolor-.*\.js$/.test(file))
    .map((file) => ({ file, dist: join(folder, 'dist') })),
);

test("the threads' scripts can all stand in one folder", () => {
  expect(new Set(scripts.map(({ file }) => file)).size).toBe(10);
});

// Turbopack never finishes a build in which a worker's script leads to the code that starts that worker.
test.each(scripts)('no import or worker leads from $file back to it', ({ file, dist }) => {
  const namedIn = (each) =>
    [...readFileSync(join(dist, each), 'utf8').matchAll(/"\.\/([\w-]+\.js)"/g)].map(([, name]) => name);
  const reached = new Set(namedIn(file));
  for (const each of reached) for (const name of namedIn(each)) reached.add(name);
  expect([...reached]).not.toContain(file);
});
