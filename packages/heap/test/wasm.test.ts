import { readFileSync } from 'node:fs';
import { catalog } from '@tricolor/catalog';
import { semispace } from '@tricolor/copying';
import { createHeap, NULL, OutOfMemoryError, StaleReferenceError } from '@tricolor/heap';
import { HEADER_TAG } from '@tricolor/heap/collector';
import { ABI_VERSION, instantiate } from '@tricolor/heap/wasm';
import { describe, expect, test } from 'vitest';
import loadWabt from 'wabt';

const wabt = await loadWabt();
const TREES = readFileSync(new URL('trees.wat', import.meta.url), 'utf8');
const assemble = (text) => wabt.parseWat('test.wat', text, { threads: true }).toBinary({}).buffer;
const unshared = new WebAssembly.Module(assemble(TREES));
const shared = new WebAssembly.Module(assemble(TREES.replace('(memory 1)', '(memory 1 65536 shared)')));
const sizeOf = (depth) => 2 ** (depth + 1) - 1;

function prepare(collector, { share = false, ...options } = {}) {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 65_536, shared: share });
  const heap = createHeap({ collector, size: 2 ** 20, memory, byteOffset: 1024, ...options });
  const Node = heap.defineStruct('Node', { left: 'ref', right: 'ref', depth: 'i32' });
  return { memory, heap, Node, types: [Node, heap.defineArray('Forest', 'ref')] };
}

async function open(collector, { stackSlots, onHostTree, ...options } = {}) {
  const { memory, heap, Node, types } = prepare(collector, options);
  const { left, right, depth: depthField } = Node.fields;
  // JavaScript makes the node, and Wasm its subtrees.
  const tree = (depth) => {
    onHostTree?.(depth);
    const node = heap.root(heap.alloc(Node));
    heap.setI32(node.get(), depthField, depth);
    for (const field of depth > 0 ? [left, right] : []) {
      const child = instance.exports.top_down(depth - 1, 1);
      heap.setRef(node.get(), field, child);
    }
    const result = node.get();
    node.release();
    return result;
  };
  const count = (node) =>
    node === NULL ? 0 : 1 + count(heap.getRef(node, left)) + count(heap.getRef(node, right));
  const imports = { host: { tree } };
  const instance = await instantiate(heap, options.share ? shared : unshared, {
    memory,
    types,
    imports,
    stackSlots,
  });
  return { heap, memory, types, Node, instance, wasm: instance.exports, tree, count };
}

/** A semispace collector with more barriers. */
function withBarriers(barriersFor) {
  const sound = semispace();
  const create = (host) => Object.assign(sound.create(host), { barriers: barriersFor(host.memory) });
  return { ...sound, name: 'nosy', create };
}

describe.each(Object.keys(catalog))('%s', (name) => {
  test.each([
    ['plain', {}, 48, 9],
    ['under stress', { stress: 11 }, 4, 3],
    ['checked', { checked: true }, 4, 4],
  ])(
    'a module builds and checks trees, alone and in turns with JavaScript: %s',
    async (_, options, rounds, depth) => {
      const { heap, wasm, tree, count } = await open(catalog[name](), { share: true, ...options });
      const kept = heap.root(tree(depth));
      expect(wasm.forest(rounds, depth)).toBe(4 * sizeOf(depth));
      expect(wasm.check(kept.get(), depth)).toBe(sizeOf(depth));
      expect(count(wasm.bottom_up(depth))).toBe(sizeOf(depth));
      heap.verify();
      heap.dispose();
    },
  );
});

describe.each(['semispace', 'gen-copy', 'gen-mark-sweep'])('in an unshared memory, under %s', (name) => {
  test('nearly every allocation is an inline bump, across many collections', async () => {
    const { heap, wasm } = await open(catalog[name]());
    expect(wasm.forest(200, 10)).toBe(4 * sizeOf(10));
    expect(heap.stats().collections).toBeGreaterThan(10);
    expect(wasm.slow_allocations.value).toBeLessThan((200 * sizeOf(10)) / 100);
  });

  test('JavaScript and Wasm take turns in one buffer, and waste nothing', async () => {
    const { heap, wasm, Node } = await open(catalog[name]());
    const refs = [heap.alloc(Node), wasm.bottom_up(0), heap.alloc(Node), wasm.bottom_up(0)];
    expect(refs.map((ref) => ref - refs[0])).toEqual([0, 4, 8, 12]);
    expect(wasm.slow_allocations.value).toBe(0);
  });

  test('the module may grow the memory', async () => {
    const { wasm, count } = await open(catalog[name]());
    expect(count(wasm.grow_and_collect(6))).toBe(sizeOf(6));
  });

  test('out of memory unwinds the shadow stack, and the heap goes on', async () => {
    const { heap, wasm } = await open(catalog[name]());
    const before = heap.stats().usedBytes;
    expect(() => wasm.top_down(17, 0)).toThrow(OutOfMemoryError);
    heap.collect();
    expect(heap.stats().usedBytes).toBe(before);
    expect(wasm.forest(8, 8)).toBe(4 * sizeOf(8));
    heap.verify();
  });
});

test('a heap above 2 GiB works', async () => {
  const { wasm } = await open(catalog.default(), { byteOffset: 2 ** 31 + 8 });
  expect(wasm.forest(40, 10)).toBe(4 * sizeOf(10));
});

test('a call through a table is slow but right', async () => {
  const { heap, wasm, count } = await open(catalog.default());
  wasm.bottom_up(1);
  wasm.slow_allocations.value = 0;
  expect(count(wasm.table.get(0)(5))).toBe(sizeOf(5));
  expect(wasm.slow_allocations.value).toBe(sizeOf(5));
  heap.verify();
});

test('leaving the module by any way but an import is detected', async () => {
  const { heap, wasm, Node, memory, types } = await open(catalog.default());
  const other = await instantiate(heap, unshared, { memory, types, imports: { host: { tree: () => NULL } } });
  wasm.table.set(0, other.exports.table.get(0));
  heap.alloc(Node);
  expect(() => wasm.call_table(0)).toThrow('only through its imports');
});

test('barriers on loads, stores and scalars see every access of the module', async () => {
  const seen = { reads: 0, writes: 0, scalars: [] };
  const { wasm } = await open(
    withBarriers((memory) => ({
      read: (_, slot) => ++seen.reads && memory.words[slot],
      write: {
        trap: HEADER_TAG,
        write: (_, slot, value) => ++seen.writes && memory.words.set([value], slot),
      },
      writeScalars: (obj, start, end) => seen.scalars.push([start - obj, end - obj]),
      writeRoot: () => {},
    })),
  );
  expect(wasm.check(wasm.bottom_up(2), 2)).toBe(7);
  expect(seen).toEqual({ reads: 14, writes: 6, scalars: Array(7).fill([3, 4]) });
});

test('a checked heap catches a stale reference in the module', async () => {
  const { wasm } = await open(catalog.default(), { checked: true });
  const stale = wasm.bottom_up(1);
  wasm.bottom_up(0);
  expect(() => wasm.check(stale, 1)).toThrow(StaleReferenceError);
  expect(() => wasm.set_ref(wasm.bottom_up(0), 3, NULL)).toThrow('Word 3 of a Node is not a reference');
});

test('a full shadow stack is an error that leaves the instance usable', async () => {
  const { wasm } = await open(catalog.default(), { stackSlots: 4 });
  expect(() => wasm.top_down(4, 0)).toThrow('full at 4 slots');
  expect(wasm.check(wasm.top_down(3, 0), 3)).toBe(15);
});

test('an instance ends with release, or with its heap', async () => {
  const { heap, instance, wasm } = await open(catalog.default(), { onHostTree: () => instance.release() });
  expect(() => wasm.top_down(1, 1)).toThrow('while it is running');
  instance.release();
  expect(() => wasm.bottom_up(0)).toThrow('was released');
  heap.collect();
  expect(heap.stats().usedBytes).toBe(0);

  const other = await open(catalog.default());
  other.heap.dispose();
  expect(() => other.wasm.bottom_up(0)).toThrow('disposed');
  other.instance.release();
});

describe('instantiate refuses', () => {
  const MEMORY = `(import "tricolor_v${ABI_VERSION}" "memory" (memory 1))`;
  const stranger = prepare(semispace());

  test.each([
    [catalog['gen-copy'](), MEMORY, {}, /gen-copy needs a barrier on stores of references.*write_ref/],
    [withBarriers(() => ({ read() {} })), MEMORY, {}, /nosy needs a barrier on loads.*read_ref/],
    [withBarriers(() => ({ writeScalars() {} })), MEMORY, {}, /stores of numbers.*write_scalars/],
    [semispace(), '(import "tricolor_v2" "memory" (memory 1))', {}, /tricolor_v2.*offers tricolor_v1/],
    [semispace(), '(memory 1)', {}, /must import "memory"/],
    [
      semispace(),
      `${MEMORY} (import "tricolor_v1" "size:Leaf" (global i32))`,
      {},
      /"size:Leaf".*Node, Forest/,
    ],
    [semispace(), `${MEMORY} (import "host" "absent" (func))`, {}, /absent/],
    [semispace(), MEMORY, { memory: stranger.memory }, /not created in this memory/],
    [semispace(), MEMORY, { memory: undefined }, /must be the heap's WebAssembly.Memory/],
    [semispace(), MEMORY, { types: stranger.types }, /"Node" is not a type of this heap/],
    [semispace(), MEMORY, { stackSlots: -1 }, /stackSlots must be/],
    [semispace(), MEMORY, { stack: 1 }, /no option "stack"/],
  ])('case %#, and keeps nothing', async (collector, body, options, reason) => {
    const { heap, memory, types } = prepare(collector);
    const source = assemble(`(module ${body})`);
    await expect(instantiate(heap, source, { memory, types, ...options })).rejects.toThrow(reason);
    heap.collect();
    expect(heap.stats().usedBytes).toBe(0);
  });
});
