import { catalog } from '@tricolor/catalog';
import { createHeap } from '@tricolor/heap';
import { createStore, hashMap, nullable, struct, vector, weakMap } from '@tricolor/objects';
import fc from 'fast-check';

export const MIB = 2 ** 20;
export const SEED = Number(process.env.SEED ?? 20_261);

export const Person = struct('Person', {
  name: 'string',
  age: 'i32',
  height: 'f64',
  admin: 'bool',
  extra: 'any',
  boss: () => nullable(Person),
  teams: () => vector(Team),
});
const Team = struct('Team', { title: nullable('string'), scores: () => hashMap(Person, 'f64') });
export const Point = struct('Point', { x: 'i32', label: nullable('string') });
export const Notes = weakMap(Point, 'any');

export const person = (name, rest = {}) => ({
  name,
  age: 30,
  height: 1.75,
  admin: false,
  teams: [],
  ...rest,
});

export function open({ collector = 'default', schemas, ...options } = {}) {
  const heap = createHeap({ collector: catalog[collector](), size: MIB, ...options });
  const liveBytes = () => {
    heap.collect();
    return heap.stats().usedBytes;
  };
  return { heap, store: createStore(heap, { schemas }), liveBytes };
}

/** A failure prints the seed. */
export function forAll(arbitrary, numRuns, check) {
  fc.assert(fc.property(arbitrary, check), { seed: SEED, numRuns });
}

/** Any code units, so lone surrogates too. */
export const anyString = fc
  .array(fc.oneof(fc.nat(2), fc.nat(255), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff })))
  .map((units) => String.fromCharCode(...units));

const edges = [0, 1, 2, 3, 4].flatMap((n) => [-(2 ** 30) + n - 1, 2 ** 30 - n, 2 ** 31 - n, -(2 ** 31) - n]);
export const anyPrimitive = fc.oneof(
  anyString,
  fc.string(),
  fc.double(),
  fc.bigInt(),
  fc.constantFrom(null, undefined, true, false, 0, -0, Number.NaN, '__proto__', 'constructor', ...edges),
);

/** A string or bytes in chunks of one size. `between` runs before each. */
export async function* chunksOf(whole, size, between = () => {}) {
  for (let start = 0; start < whole.length; start += size) {
    between();
    yield whole.slice(start, start + size);
  }
}

/** Integers below a bound, from a seed. It is for long runs, which shrinking would not help. */
export function randomFrom(seed) {
  let state = (seed % 2_147_483_646) + 1;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}
