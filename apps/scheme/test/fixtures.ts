import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { catalog } from '@tricolor/catalog';
import { createHeap } from '@tricolor/heap';
import { runScheme } from '../dist/index.js';

export const MIB = 2 ** 20;
const CASES = fileURLToPath(new URL('cases/', import.meta.url));

/** Programs that go through the language. Their `.out` files are what Guile printed. */
export const cases = readdirSync(CASES)
  .filter((name) => name.endsWith('.scm'))
  .map((name) => ({
    name,
    file: CASES + name,
    source: readFileSync(CASES + name),
    expected: readFileSync(CASES + name.replace(/scm$/, 'out'), 'utf8'),
  }));

export function withHeap(options, use) {
  const heap = createHeap({ collector: catalog.default(), size: MIB, ...options });
  try {
    return use(heap);
  } finally {
    heap.dispose();
  }
}

export function run(source, options = {}, heapOptions = {}) {
  return withHeap(heapOptions, (heap) => runScheme(heap, source, { stackBytes: MIB, ...options }));
}

/** What `write` shows for the last expression. */
export const value = (source, ...options) => run(`(write (let () ${source}))`, ...options);
