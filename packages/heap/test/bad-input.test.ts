import { semispace } from '@tricolor/copying';
import { createHeap, NULL, tagInt, untagInt } from '@tricolor/heap';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const named = (name, message) =>
  expect.objectContaining({ name: `${name}Error`, message: expect.stringMatching(message) });

test.each([
  [{ size: '64M' }, /size.*not "64M"/],
  [{ size: 2 ** 32 + 8 }, /4 GiB/],
  [{ maxSize: MIB / 2 }, /maxSize/],
  [{ maxSize: 2 ** 33 }, /maxSize/],
  [{ maxsize: MIB }, /no option "maxsize"/],
  [{ collector: semispace }, /Call it/],
  [{ stress: -1 }, /stress/],
  [{ checked: 'yes' }, /checked/],
  [{ memory: new Uint8Array(MIB) }, /memory must be/],
  [{ memory: new ArrayBuffer(MIB), byteOffset: 8 }, /needs memory up to byte 1048584/],
  [{ memory: new ArrayBuffer(2 * MIB), byteOffset: 4 }, /multiple of 8/],
  [{ memory: new WebAssembly.Memory({ initial: 1, maximum: 2 }) }, /cannot grow/],
])('createHeap refuses bad options (%#)', (options, message) => {
  expect(() => createHeap({ collector: semispace(), size: MIB, ...options })).toThrow(
    named('InvalidArgument', message),
  );
});

const mistakes = [
  ['InvalidArgument', /"int"/, ({ heap }) => heap.defineStruct('T', { a: 'int' })],
  ['InvalidArgument', /takes a name/, ({ heap }) => heap.defineStruct({ a: 'ref' })],
  ['InvalidArgument', /not undefined/, ({ heap }) => heap.alloc(undefined)],
  ['TypeMismatch', /allocArray/, ({ heap, Refs }) => heap.alloc(Refs)],
  ['TypeMismatch', /another heap/, ({ heap }) => heap.alloc(open().Node)],
  ['OutOfBounds', /Index 3 .* length 3/, ({ heap, Refs }) => heap.getRefAt(heap.allocArray(Refs, 3), 3)],
  ['OutOfBounds', /Index -1/, ({ heap, Bytes }) => heap.setU8At(heap.allocArray(Bytes, 3), -1, 0)],
  ['OutOfBounds', /Index 0.5/, ({ heap, Refs }) => heap.setRefAt(heap.allocArray(Refs, 3), 0.5, NULL)],
  ['OutOfBounds', /4 elements/, ({ heap, Refs }) => heap.fillArray(heap.allocArray(Refs, 3), NULL, 0, 4)],
  ['TypeMismatch', /are u8, not f64/, ({ heap, Bytes }) => heap.setF64At(heap.allocArray(Bytes, 3), 2, 1)],
  ['TypeMismatch', /is a Node/, ({ heap, Node }) => heap.length(heap.alloc(Node))],
  ['InvalidReference', /NULL/, ({ heap }) => heap.length(NULL)],
  ['InvalidReference', /immediate 4/, ({ heap }) => heap.weakRef(tagInt(4))],
  ['TypeMismatch', /Expected a WeakRef/, ({ heap, Node }) => heap.deref(heap.alloc(Node))],
  ['OutOfBounds', /is empty/, ({ heap }) => heap.pop(1)],
  ['OutOfBounds', /Slot 0/, ({ heap }) => heap.local(0)],
  ['InvalidArgument', /"minor"/, ({ heap }) => heap.collect('minor')],
  ['InvalidArgument', /not pinned/, ({ heap, Node }) => heap.unpin(heap.alloc(Node))],
  ['InvalidArgument', /may move/, ({ heap, Node }) => heap.bytesOf(heap.alloc(Node))],
  ['InvalidArgument', /2\^30/, () => tagInt(2 ** 30)],
  ['InvalidArgument', /NULL/, () => untagInt(NULL)],
];

test.each([false, true].flatMap((checked) => mistakes.map((mistake) => [...mistake, checked])))(
  'a mistake is a %sError with %s, and does no harm',
  (name, message, mistake, checked) => {
    const f = open({ checked });
    const kept = f.heap.root(f.tree(3));
    expect(() => mistake(f)).toThrow(named(name, message));
    f.heap.collect();
    f.heap.verify();
    expect(f.count(kept.get())).toBe(15);
  },
);

test.each([false, true])('a released root and a disposed heap refuse use (checked: %s)', (checked) => {
  const { heap, Node, id } = open({ checked });
  const node = heap.alloc(Node);
  const [released, kept] = [heap.root(node), heap.root(node)];
  released.release();
  for (const use of ['get', 'set', 'release'])
    expect(() => released[use](NULL)).toThrow(named('ReleasedRoot', /released/));
  heap.dispose();
  heap.dispose();
  for (const use of [
    () => heap.alloc(Node),
    () => heap.getI32(node, id),
    () => heap.stats(),
    () => kept.get(),
  ]) {
    expect(use).toThrow(named('HeapState', /disposed/));
  }
  kept.release();
});

test('checked mode says which mistake it found', () => {
  const { heap, Node, left, id } = open({ checked: true });
  const Other = heap.defineStruct('Other', { next: 'ref' });
  const stale = heap.alloc(Node);
  const node = heap.alloc(Node);
  expect(() => heap.setRef(node, left, stale)).toThrow(
    named('StaleReference', new RegExp(`${stale} is stale.*alloc`)),
  );
  expect(() => heap.getI32(node, left)).toThrow(named('TypeMismatch', /Node.left is ref, not i32/));
  expect(() => heap.getRef(node, Other.fields.next)).toThrow(
    named('TypeMismatch', /Other.next was used on a Node/),
  );
  expect(() => heap.getI32(node, undefined)).toThrow(named('TypeMismatch', /not a field/));
  expect(() => heap.getI32(node + 2, id)).toThrow(named('InvalidReference', /not an object/));
  expect(() => heap.push(undefined)).toThrow(named('InvalidReference', /neither/));
});

test('a collector that cannot pin says so, and still has fixed objects', () => {
  const collector = { ...semispace(), capabilities: { ...semispace().capabilities, pins: false } };
  const { heap, Node } = open({ collector });
  expect(() => heap.pin(heap.alloc(Node))).toThrow(named('Unsupported', /cannot pin/));
  expect(() => heap.addRootProvider(() => [], { ambiguous: true })).toThrow(
    named('Unsupported', /ambiguous/),
  );
  expect(heap.bytesOf(heap.allocFixed(Node))).toHaveLength(4);
});

function detachedView() {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const view = new Int32Array(memory.buffer);
  memory.grow(1);
  return view;
}

test('two providers may not give the same slot', () => {
  const { heap } = open();
  const slots = new Int32Array(8);
  heap.addRootProvider(() => slots.subarray(0, 4));
  heap.addRootProvider(() => slots.subarray(4));
  heap.collect();
  heap.addRootProvider(() => slots.subarray(3, 4));
  expect(() => heap.collect()).toThrow(/same slots/);
});

test('a hint may be NULL or an immediate', () => {
  for (const value of [NULL, tagInt(2)]) expect(() => open().heap.hint(value)).not.toThrow();
});

test.each([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['returns a detached view', detachedView, /detached/],
  ['returns no slots', () => 5, /must return/],
])('a root provider that %s stops the collection before it starts', (_, provider, message) => {
  const { heap, tree, count } = open();
  const kept = heap.root(tree(3));
  const added = heap.addRootProvider(provider);
  expect(() => heap.collect()).toThrow(message);
  added.release();
  heap.collect();
  expect(count(kept.get())).toBe(15);
});

test('verify finds a dangling reference, and a store through NULL', () => {
  const { heap, Node, left } = open();
  const node = heap.root(heap.alloc(Node));
  heap.setRef(node.get(), left, node.get() + 2);
  expect(() => heap.verify()).toThrow(named('CorruptHeap', /The Node at \d+ refers to/));
  heap.setRef(NULL, left, tagInt(1));
  expect(() => heap.verify()).toThrow(named('CorruptHeap', /field of NULL/));
});
