/*
 * A small ray tracer in the manner of Java Grande's: 64 spheres, every vector an object. Almost nothing survives
 * but the scene and the rows of the image.
 */
import type { Ref } from '@tricolor/heap';
import { MIB, type Parameters, type Run, scaled, type Workload } from './workload';

const GRID = 4;
const SPHERES = GRID ** 3;
const LIGHTS = [
  [60, 80, -90],
  [-90, 40, -60],
];
const EYE_Z = -34;
const MAX_BOUNCES = 2;
const REFLECTANCE = 0.3;
const EPSILON = 1e-6;
/** What a ray that leaves the scene hits. */
const NOTHING = -1;

/** The objects of a scene, and a stack that keeps those that are needed across an allocation. */
interface Objects<T> {
  vector(x: number, y: number, z: number): T;
  dot(a: T, b: T): number;
  /** A new vector, a + times * b. */
  along(a: T, times: number, b: T): T;
  /** Replaces the vector on top of the stack by a sphere with that centre. */
  wrapInSphere(radius: number): void;
  centre(sphere: T): T;
  radius(sphere: T): number;
  row(length: number): T;
  pixel(row: T, column: number): number;
  setPixel(row: T, column: number, value: number): void;
  push(obj: T): number;
  at(slot: number): T;
  /** Drops the objects on top of the stack for good. */
  pop(count: number): void;
  /** Says that an object is dead, where that is of use. */
  hint?(obj: T): void;
}

const sideOf = (scale: number): number => scaled(150, Math.sqrt(scale));

function raytraceOf<T>(objects: Objects<T>, { scale }: Parameters): Run {
  const { vector, dot, along, push, at, pop, hint } = objects;
  const side = sideOf(scale);
  let firstSphere = 0;
  let hitDistance = 0;

  function unit(a: T): T {
    const length = Math.sqrt(dot(a, a));
    hint?.(a);
    return along(a, 1 / length - 1, a);
  }

  /** The slot of the first sphere on a ray, whose origin and direction are in slots. Sets `hitDistance`. */
  function intersect(origin: number, direction: number): number {
    let nearest = NOTHING;
    let least = Number.POSITIVE_INFINITY;
    for (let sphere = firstSphere; sphere < firstSphere + SPHERES; sphere++) {
      const offset = along(objects.centre(at(sphere)), -1, at(origin));
      const ahead = dot(offset, at(direction));
      const square = ahead * ahead - dot(offset, offset) + objects.radius(at(sphere)) ** 2;
      hint?.(offset);
      const distance = square < 0 ? 0 : ahead - Math.sqrt(square);
      if (distance <= EPSILON || distance >= least) continue;
      nearest = sphere;
      least = distance;
    }
    hitDistance = least;
    return nearest;
  }

  function brightness(origin: number, direction: number, bounces: number): number {
    const sphere = intersect(origin, direction);
    if (sphere === NOTHING) return 0;
    const point = push(along(at(origin), hitDistance, at(direction)));
    const normal = push(unit(along(at(point), -1, objects.centre(at(sphere)))));
    let sum = 0;
    for (let light = firstSphere + SPHERES; light < firstSphere + SPHERES + LIGHTS.length; light++) {
      const towards = push(unit(along(at(light), -1, at(point))));
      const facing = dot(at(normal), at(towards));
      if (facing > 0 && intersect(point, towards) === NOTHING) sum += facing / LIGHTS.length;
      pop(1);
    }
    const mirrored = push(along(at(direction), -2 * dot(at(direction), at(normal)), at(normal)));
    if (bounces > 0) sum += REFLECTANCE * brightness(point, mirrored, bounces - 1);
    pop(3);
    return sum;
  }

  return (): number => {
    const eye = push(vector(3, 4, EYE_Z));
    firstSphere = eye + 1;
    for (let i = 0; i < SPHERES; i++) {
      const place = (axis: number): number => 5 * (Math.floor(i / GRID ** axis) % GRID) - 7.5;
      push(vector(place(0), place(1), place(2)));
      objects.wrapInSphere(1.5 + (i % 3) / 4);
    }
    for (const [lx, ly, lz] of LIGHTS) push(vector(lx, ly, lz));
    let checksum = 0;
    for (let line = 0; line < side; line++) {
      const row = push(objects.row(side));
      for (let column = 0; column < side; column++) {
        const direction = push(unit(vector(column / side - 0.6, line / side - 0.6, 1.2)));
        const value = Math.round(255 * brightness(eye, direction, MAX_BOUNCES));
        objects.setPixel(at(row), column, value);
        pop(1);
      }
    }
    for (let line = 0; line < side; line++) {
      const row = at(firstSphere + SPHERES + LIGHTS.length + line);
      for (let column = 0; column < side; column++)
        checksum = (checksum * 31 + objects.pixel(row, column)) % 1_000_003;
    }
    pop(1 + SPHERES + LIGHTS.length + side);
    return checksum;
  };
}

type PlainVector = { x: number; y: number; z: number };
type PlainSphere = { centre: PlainVector; radius: number };

export const raytrace: Workload = {
  description: 'Renders 64 spheres at 150 by 150 pixels, with an object for every vector',
  heapBytes: (scale): number => Math.max(4, Math.ceil(scale)) * MIB,
  liveBytes: (scale): number => sideOf(scale) * (8 + 4 * sideOf(scale)) + 64 * SPHERES,

  onHeap(heap, parameters): Run {
    const Vector = heap.defineStruct('Vector', { x: 'f64', y: 'f64', z: 'f64' });
    const Sphere = heap.defineStruct('Sphere', { centre: 'ref', radius: 'f64' });
    const Row = heap.defineArray('Row', 'i32');
    const { x, y, z } = Vector.fields;
    const { centre, radius } = Sphere.fields;
    let top = 0;
    function hintTop(count: number): void {
      for (let slot = top; slot > top - count; slot--) {
        const obj = heap.local(slot);
        if (heap.typeOf(obj) === Sphere) heap.hint(heap.getRef(obj, centre));
        heap.hint(obj);
      }
    }
    const { hints } = heap.capabilities;
    function vector(vx: number, vy: number, vz: number): Ref {
      const made = heap.alloc(Vector);
      heap.setF64(made, x, vx);
      heap.setF64(made, y, vy);
      heap.setF64(made, z, vz);
      return made;
    }
    const objects: Objects<Ref> = {
      vector,
      dot: (a, b): number =>
        heap.getF64(a, x) * heap.getF64(b, x) +
        heap.getF64(a, y) * heap.getF64(b, y) +
        heap.getF64(a, z) * heap.getF64(b, z),
      // Both are read before the allocation, which may move them.
      along: (a, times, b): Ref =>
        vector(
          heap.getF64(a, x) + times * heap.getF64(b, x),
          heap.getF64(a, y) + times * heap.getF64(b, y),
          heap.getF64(a, z) + times * heap.getF64(b, z),
        ),
      wrapInSphere(size): void {
        const sphere = heap.alloc(Sphere);
        heap.setRef(sphere, centre, heap.local(top));
        heap.setF64(sphere, radius, size);
        heap.setLocal(top, sphere);
      },
      centre: (sphere): Ref => heap.getRef(sphere, centre),
      radius: (sphere): number => heap.getF64(sphere, radius),
      row: (length): Ref => heap.allocArray(Row, length),
      pixel: (row, column): number => heap.getI32At(row, column),
      setPixel: (row, column, value): void => heap.setI32At(row, column, value),
      push(obj): number {
        top = heap.push(obj);
        return top;
      },
      at: (slot): Ref => heap.local(slot),
      pop(count): void {
        if (hints) hintTop(count);
        heap.pop(count);
        top -= count;
      },
      hint: hints ? (obj): void => heap.hint(obj) : undefined,
    };
    return raytraceOf(objects, parameters);
  },

  plain(parameters): Run {
    const stack: object[] = [];
    const objects: Objects<object> = {
      vector: (x, y, z): PlainVector => ({ x, y, z }),
      dot: (a: PlainVector, b: PlainVector): number => a.x * b.x + a.y * b.y + a.z * b.z,
      along: (a: PlainVector, times, b: PlainVector): PlainVector => ({
        x: a.x + times * b.x,
        y: a.y + times * b.y,
        z: a.z + times * b.z,
      }),
      wrapInSphere(radius): void {
        stack.push({ centre: stack.pop(), radius });
      },
      centre: (sphere): object => (sphere as PlainSphere).centre,
      radius: (sphere): number => (sphere as PlainSphere).radius,
      row: (length): object => new Int32Array(length),
      pixel: (row, column): number => (row as Int32Array)[column],
      setPixel(row, column, value): void {
        (row as Int32Array)[column] = value;
      },
      push: (obj): number => stack.push(obj) - 1,
      at: (slot): object => stack[slot],
      pop(count): void {
        for (let i = 0; i < count; i++) stack.pop();
      },
    };
    return raytraceOf(objects, parameters);
  },
};
