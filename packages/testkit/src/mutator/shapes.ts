import type { FieldKind, Heap, HeapType, Ref } from '@tricolor/heap';

/** Lengths around the limits of inline allocation, of the size classes and of small objects. */
export const LENGTHS: readonly number[] = [0, 1, 2, 3, 7, 30, 60, 61, 130, 700, 2046, 2047, 2600];

/** Types of every layout. Each struct declares its references first. */
export function defineShapes(heap: Heap): HeapType[] {
  const wide: Record<string, FieldKind> = {};
  for (let i = 0; i < 40; i++) wide[`f${i}`] = i < 35 ? 'ref' : i % 2 === 0 ? 'f64' : 'i32';
  const Pair = heap.defineStruct('Pair', { a: 'ref', b: 'ref', n: 'i32' });
  const Refs = heap.defineArray('Refs', 'ref');
  return [
    Pair,
    Refs,
    Pair,
    heap.defineStruct('Mixed', { a: 'ref', b: 'ref', c: 'ref', x: 'f64', n: 'i32' }),
    heap.defineStruct('Empty', {}),
    heap.defineStruct('Wide', wide),
    heap.defineStruct('Tenured', { a: 'ref', n: 'i32' }, { pretenure: true }),
    Refs,
    heap.defineArray('Ints', 'i32'),
    heap.defineArray('Doubles', 'f64'),
    heap.defineArray('Bytes', 'u8'),
  ];
}

/** Reads a field or element by its position. */
export function read(heap: Heap, obj: Ref, type: HeapType, index: number): number {
  if (type.kind === 'array') {
    return heap[
      ({ ref: 'getRefAt', i32: 'getI32At', f64: 'getF64At', u8: 'getU8At' } as const)[type.elementKind]
    ](obj, index);
  }
  const { name, kind } = type.layout[index];
  return heap[({ ref: 'getRef', i32: 'getI32', f64: 'getF64' } as const)[kind]](
    obj,
    type.fields[name] as never,
  );
}

export function write(heap: Heap, obj: Ref, type: HeapType, index: number, value: number): void {
  if (type.kind === 'array') {
    const set = ({ ref: 'setRefAt', i32: 'setI32At', f64: 'setF64At', u8: 'setU8At' } as const)[
      type.elementKind
    ];
    heap[set](obj, index, value as Ref);
    return;
  }
  const { name, kind } = type.layout[index];
  heap[({ ref: 'setRef', i32: 'setI32', f64: 'setF64' } as const)[kind]](
    obj,
    type.fields[name] as never,
    value as Ref,
  );
}
