import { dynamic, vector } from '@tricolor/objects';
import { expect, test } from 'vitest';
import { MIB, open, Point, randomFrom, SEED } from './fixtures';

const MIXED = [0, 1, 0.5, -0, 2 ** 40, Number.NaN, 'a', 'longer', null, undefined, true];

test.each([
  ['i32', (n) => n, 8, 600],
  ['string', (n) => `value ${n}`, 8, 600],
  ['any', (n) => MIXED[n % (n % 40 === 0 ? MIXED.length : 6)], 3, 1500],
  ['any', (n) => n / 4, 20_000, 25],
  ['string', (n) => `${n}`, 20_000, 25],
])(`a vector of %s agrees with an array, in run %# (seed ${SEED})`, (schema, make, span, steps) => {
  const { heap, store } = open(
    span > 100 ? { size: 32 * MIB } : { collector: 'semispace', checked: true, stress: 2 },
  );
  const [list, model, random] = [store.create(vector(schema)), [], randomFrom(SEED)];
  const value = () => make(random(1000));
  const index = () => random(2 * model.length + 5) - model.length - 2;
  const both = (method, ...args) => expect(list[method](...args), method).toEqual(model[method](...args));
  const actions = [
    () => both('splice', index(), random(span), ...Array.from({ length: random(2 * span) }, value)),
    () => both('splice', index()),
    () => both('slice', index(), random(3) ? index() : undefined),
    () => both('at', index()),
    () => both(['indexOf', 'includes'][random(2)], value(), index()),
    () =>
      both(['filter', 'find', 'findIndex', 'some', 'every', 'map'][random(6)], (each, n) =>
        n % 3 === 1 ? each : 0,
      ),
    () => both('reduce', (count, each, n) => count + (each ? n : 0), 0),
    () => both('join', '-'),
    () => [list, model].map((each) => each.sort()),
    () => [list, model].map((each) => each.sort((a, b) => String(a).length - String(b).length)),
    () => [list, model].map((each) => each.reverse()),
    (added = [value(), value()], method = ['push', 'unshift'][random(2)]) =>
      [list, model].map((each) => each[method](...added)),
    (added = value(), at = random(model.length + 1)) =>
      at < model.length && [list, model].map((each) => Reflect.set(each, at, added)),
    () => {
      const added = Array.from({ length: random(3 * span) }, value);
      for (const each of added) for (const target of [list, model]) target.push(each);
    },
    () => {
      const count = Math.min(random(2 * span), model.length);
      expect(Array.from({ length: count }, () => list.shift())).toEqual(model.splice(0, count));
    },
    () => both('pop'),
  ];
  for (let step = 0; step < steps; step++) {
    actions[step % 5 === 0 && span > 100 ? [13, 0, 14][(step / 5) % 3] : random(actions.length)]();
    if (list.length !== model.length || !list.every((each, n) => Object.is(each, model[n])))
      expect([...list.entries()]).toEqual([...model.entries()]);
  }
  heap.verify();
});

test('methods that test objects keep only the handles that they return', () => {
  const { store } = open();
  const points = store.create(
    vector(Point),
    [3, 1, 2].map((x) => ({ x })),
  );
  points.sort((a, b) => a.x - b.x);
  const [found, odd] = [points.find(({ x }) => x === 2), points.filter(({ x }) => x % 2)];
  expect([
    found.x,
    odd.map(({ x }) => x),
    points.indexOf(found),
    points.some(({ x }) => x > 2),
    store.handleCount,
  ]).toEqual([2, [1, 3], 1, true, 4]);
  expect(points.map((point) => ({ point }))[2].point.x).toBe(3);
});

test('a failed splice or sort changes nothing', () => {
  const { store } = open();
  const list = store.create(vector('i32'), [3, 1, 2]);
  expect(() => list.splice(0, 2, 5, 'six')).toThrow('must be i32');
  expect(() => list.sort(() => expect.fail('In the comparison'))).toThrow('In the comparison');
  expect([...list]).toEqual([3, 1, 2]);
  expect(() => list.sort(() => list.pop())).toThrow('changed while it was being sorted');
});

test('an array of doubles takes eight bytes for each, whether it is imported or pushed', () => {
  const { store, liveBytes } = open({ size: 4 * MIB });
  const numbers = Array.from({ length: 2 ** 15 }, (_, n) => n / 3);
  const pushed = store.create(dynamic.array);
  for (const n of numbers) pushed.push(n);
  const imported = store.import(numbers);
  expect(liveBytes() / numbers.length).toBeCloseTo(16, 1);
  imported.push('text');
  expect([[...pushed], [...imported]]).toEqual([numbers, [...numbers, 'text']]);
});
