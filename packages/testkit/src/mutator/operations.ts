import { type ArrayType, NULL, OutOfMemoryError, type Ref, tagInt } from '@tricolor/heap';
import { expectSame, expectThrow, expectTrue } from '../expect';
import { Shadow, type Weakness } from './shadow';
import { LENGTHS, read, write } from './shapes';
import { REGISTERS, type World } from './world';

/** Makes sense of any three natural numbers, or does nothing, so every program and every shrunk one is valid. */
type Operation = (world: World, a: number, b: number, c: number) => void;

/** An operation on the first object at or after register `a`. */
function onObject(
  operation: (world: World, obj: Ref, shadow: Shadow, b: number, c: number) => void,
): Operation {
  return (world, a, b, c): void => {
    for (let register = a; register < a + REGISTERS; register++) {
      const shadow = world.valueIn(register);
      if (typeof shadow === 'number') continue;
      operation(world, world.get(register), shadow, b, c);
      return;
    }
  };
}

/** Runs an allocation. Fragmentation and copy reserve may explain a failure, but not in a nearly empty heap. */
function allocating(world: World, allocate: () => Ref): Ref {
  world.mayCollect();
  try {
    return allocate();
  } catch (error) {
    const { usedBytes, heapBytes } = world.heap.stats();
    if (!(error instanceof OutOfMemoryError) || usedBytes < heapBytes / 8) throw error;
    return NULL;
  }
}

function allocation(fixed: boolean): Operation {
  return (world, a, b, c): void => {
    const { heap } = world;
    const type = world.types[b % world.types.length];
    const length =
      type.kind === 'array' ? LENGTHS[Math.min(c % LENGTHS.length, (c >> 4) % 16)] : type.layout.length;
    const obj = allocating(world, () =>
      type.kind === 'array'
        ? heap[fixed ? 'allocFixedArray' : 'allocArray'](type, length)
        : heap[fixed ? 'allocFixed' : 'alloc'](type),
    );
    if (obj === NULL) return;
    const refCount =
      type.kind === 'array'
        ? type.elementKind === 'ref'
          ? length
          : 0
        : type.layout.filter((f) => f.kind === 'ref').length;
    const shadow = new Shadow(type, new Array(length).fill(0), refCount);
    if (fixed) shadow.address = obj;
    // Keeping what the register held makes the graph grow deep.
    if (refCount > 0 && c % 4 !== 0) {
      write(heap, obj, type, 0, world.get(a));
      shadow.slots[0] = world.valueIn(a);
    }
    world.set(a, obj, shadow);
  };
}

function weakness(kind: Weakness): Operation {
  return onObject((world, key, keyShadow, b, c) => {
    const { heap } = world;
    const weak = allocating(world, () =>
      kind === 'ephemeron' ? heap.ephemeron(key, world.get(c)) : heap[`${kind}Ref`](key),
    );
    if (weak === NULL) return;
    const shadow = new Shadow(heap.typeOf(weak), [], 0, kind);
    shadow.key = keyShadow;
    if (kind === 'ephemeron') shadow.value = world.valueIn(c);
    world.weaks.push(shadow);
    world.set(b, weak, shadow);
  });
}

function collecting(collect: (world: World) => void): Operation {
  return (world): void => {
    world.mayCollect();
    collect(world);
    world.heap.verify();
    world.compare();
  };
}

export const operations = {
  alloc: allocation(false),
  allocFixed: allocation(true),
  weakRef: weakness('weak'),
  softRef: weakness('soft'),
  ephemeron: weakness('ephemeron'),
  drop: (world, a): void => world.set(a, NULL, 0),
  immediate: (world, a, b): void => world.set(a, tagInt(b), tagInt(b)),
  store: onObject((world, obj, { type, slots, refCount }, b, c) => {
    if (slots.length === 0) return;
    const index = b % slots.length;
    write(world.heap, obj, type, index, index < refCount ? world.get(c) : c & 0xff);
    slots[index] = index < refCount ? world.valueIn(c) : c & 0xff;
  }),
  load: onObject((world, obj, shadow, b, c) => {
    const { type, slots, refCount } = shadow;
    if (refCount > 0) world.set(c, read(world.heap, obj, type, b % refCount) as Ref, slots[b % refCount]);
    if (shadow.weakness !== 'weak' && shadow.weakness !== 'soft') return;
    world.compare();
    world.set(c, world.heap.deref(obj), shadow.key ?? 0);
  }),
  fill: onObject((world, obj, { type, slots, refCount }, b, c) => {
    if (type.kind !== 'array') return;
    world.heap.fillArray(obj, refCount > 0 ? world.get(c) : c & 0xff, b % (slots.length + 1));
    slots.fill(refCount > 0 ? world.valueIn(c) : c & 0xff, b % (slots.length + 1));
  }),
  copy: onObject((world, obj, target, b, c) => {
    const other = world.valueIn(b);
    const source = typeof other !== 'number' && other.type === target.type ? other : target;
    if (target.type.kind !== 'array') return;
    const from = b % (source.slots.length + 1);
    const to = c % (target.slots.length + 1);
    const count = Math.min(source.slots.length - from, target.slots.length - to);
    world.heap.copyArray(source === target ? obj : world.get(b), from, obj, to, count);
    target.slots.splice(to, count, ...source.slots.slice(from, from + count));
  }),
  hash: onObject((world, obj, shadow) => {
    shadow.hash ??= world.heap.identityHash(obj);
  }),
  own: onObject((world, obj, shadow, b) => {
    shadow.ownedBytes = (b % 8) ** 9;
    shadow.mayOwnNothing = false;
    world.owners.add(shadow);
    world.heap.setOwnedBytes(obj, shadow.ownedBytes);
  }),
  hint: onObject((world, obj) => world.heap.hint(obj)),
  pin: onObject((world, obj, shadow) => {
    if (!world.heap.capabilities.pins) return;
    world.heap.pin(obj);
    world.pins.push({ obj, shadow });
  }),
  unpin(world, a): void {
    for (const { obj } of world.pins.splice(a % (world.pins.length || 1), 1)) world.heap.unpin(obj);
  },
  pointInto: onObject((world, obj, shadow, b) => {
    if (!world.heap.capabilities.pins) return;
    world.ambiguous[0] = obj + (b % 4);
    world.ambiguousTarget = { obj, shadow };
  }),
  addFinalizer: onObject((world, target, shadow, b, c) => {
    const finalizer = { shadow, mayRun: false };
    world.finalizers.add(finalizer);
    world.heap.addFinalizer(target, (obj) => {
      expectTrue(finalizer.mayRun, 'A reachable object was finalized.');
      expectSame('The first run of a finalizer', world.finalizers.delete(finalizer), true);
      world.compare({ obj, shadow });
      if (b % 3 === 0) world.set(c, obj, shadow);
    });
  }),
  runFinalizers: (world): void => void world.heap.runFinalizers(),
  churn(world, a): void {
    const array = world.types[1] as ArrayType;
    allocating(world, () => {
      for (let i = 0; i < 40; i++) world.heap.allocArray(array, (a * i) % 900);
      return NULL;
    });
  },
  exhaust: collecting((world) => {
    const { heap, types } = world;
    const chain = heap.root(NULL);
    expectThrow(OutOfMemoryError, () => {
      for (let i = 0; ; i++) {
        const link = heap.allocArray(types[1] as ArrayType, 1 + ((i * 397) % 2500));
        heap.setRefAt(link, 0, chain.get());
        chain.set(link);
      }
    });
    world.clearUnless(world.mayCollect());
    heap.verify();
    chain.release();
  }),
  collectPartial: collecting(({ heap }) => heap.collect('partial')),
  trim: collecting(({ heap }) => heap.trim()),
  step: collecting(({ heap }) => heap.step(0.01)),
  safepoint: collecting(({ heap }) => heap.safepoint()),
  collect: collecting((world) => world.collectExactly()),
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof operations;
