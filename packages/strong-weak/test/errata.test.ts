/* The sequences on which the paper's pseudocode or prose goes wrong. A scene checks the heap after every step. */
import { strongWeak } from '@tricolor/strong-weak';
import { expect, test } from 'vitest';
import { open } from '../../../test/fixtures';
import { seeded } from './random.mjs';
import { Scene } from './scene';

const marked = (names) => (scene) => [...names].every((name) => scene.view(name).phantomized);
const hasPhantomLink = (scene, name) => scene.view(name).links.some(({ kind }) => kind === 'phantom');

test.each([
  ["a slot's old bit does not pick the count", 'ab', 'a.0=a; a.0=b; -b; -a', ''],
  ['phantomizing a link takes it out of its old count', 'a', 'a.0=a; -a', ''],
  ['cleanup releases each link once', 'a', 'a.0=a; a.1=a; -a', ''],
  ['cleanup drops no hold that was not taken', 'abc', 'a.0=c; -c; b.0=a; -a; b.1=a; b.0=null', 'abc'],
  ['a collector does not merge with itself', 'abc', 'b.0=c; c.0=b; a.0=c; -b; -c', 'abc'],
  ['a second suspect does not start cleanup early', 'abc', 'a.1=a; b.0=a; a.0=c; -c; c.0=c; -a', 'abc'],
  ['cleanup frees only at zero counts', 'ab', 'a.0=b; b.0=a; -a; -b', ''],
])('%s', (_title, names, script, survivors) => {
  for (const held of [true, false]) {
    const scene = new Scene(names, held).play(script);
    expect([...names].filter((name) => scene.view(name)).join('')).toBe(survivors);
  }
});

test.each([
  {
    title: 'an overwritten slot stops being phantom',
    before: ['ab', 'a.0=a; b.0=a', '-a'],
    pause: (scene) => !scene.view('a').phantomized && hasPhantomLink(scene, 'a'),
    after: ['a.0=b', '-b', ''],
  },
  {
    title: 'a link to a phantomized object is strong',
    before: ['abc', 'a.0=b; b.0=a; -b; c.0=a', '-a'],
    pause: marked('ab'),
    after: ['c.0=b', '', 'abc'],
  },
  {
    title: 'support that comes after the check for recovery counts',
    before: ['abc', 'a.0=c; b.0=a; c.0=b; -c', '-a'],
    pause: (scene) => scene.phase === 'recover' && marked('ac')(scene) && !scene.view('c').queued,
    after: ['+c; a.0=null; -b', '', 'abc'],
  },
  {
    title: 'a link from a phantomized object is phantom, whatever else holds',
    before: ['abc', 'b.1=b; a.0=b', '-b'],
    pause: marked('b'),
    after: ['b.0=c; c.0=b', '-c; -a', ''],
  },
  {
    title: 'a phantom count keeps an object',
    before: ['ab', 'a.0=b; b.0=a', '-a'],
    pause: (scene) => hasPhantomLink(scene, 'a'),
    after: ['+a; -b', '', 'ab'],
  },
  {
    title: 'an object that did not toggle is listed too',
    before: ['abc', 'a.0=b; b.0=c; c.0=a; -b', '-a'],
    pause: marked('b'),
    after: ['b.1=b; a.0=null', '', 'ac'],
  },
])('$title', ({ before: [names, script, drop], pause, after: [during, later, survivors] }) => {
  const scene = new Scene(names, true).play(script).act(drop).stepUntil(pause);
  for (const operation of during.split('; ')) scene.act(operation);
  scene.drain();
  if (later) scene.play(later);
  expect([...names].filter((name) => scene.view(name)).join('')).toBe(survivors);
});

test('a link to itself is weak, and is strong only while its object is phantomized', () => {
  const scene = new Scene('a').play('a.0=a');
  expect([scene.picture(), ...scene.act('-a').film()]).toEqual([
    'a->a',
    'phantomize: A=>a',
    'phantomize: A..a',
    'clean: A',
    'clean:',
  ]);
});

test('a hub is scanned once in recovery, however many links lead to it', () => {
  const stepsFor = (spokes) => {
    const { heap, Node, Refs, left, counters } = open({ collector: strongWeak() });
    const owner = heap.root(heap.alloc(Node));
    heap.setRef(owner.get(), left, owner.get());
    const hub = heap.root(heap.allocArray(Refs, spokes));
    for (let i = 0; i < spokes; i++) {
      const spoke = heap.alloc(Node);
      heap.setRefAt(hub.get(), i, spoke);
      heap.setRef(spoke, left, hub.get());
    }
    heap.setRef(owner.get(), left, hub.get());
    heap.collect();
    const before = counters();
    hub.release();
    heap.collect();
    expect(counters().recoveredObjects - before.recoveredObjects).toBe(spokes + 1);
    return counters().steps - before.steps;
  };
  expect([stepsFor(100), stepsFor(400)]).toEqual([903, 3603]);
});

test.each([1, 2])(
  'random operations between single steps lose nothing and leak nothing (seed %i)',
  (seed) => {
    const random = seeded(seed);
    let recovered = 0;
    for (let run = 0; run < 60; run++) {
      const scene = new Scene('abcd', run % 2 === 0);
      for (let turn = 0; turn < 24 && scene.reachable().length > 0; turn++) {
        const live = scene.reachable();
        const [name, other] = [live[random(live.length)], live[random(live.length)]];
        const choice = random(10);
        if (choice < 6) scene.act(`${name}.${random(2)}=${choice === 0 ? 'null' : other}`);
        else if (turn > 3) scene.act((scene.roots[name].length > 0 ? '-' : '+') + name);
        for (let steps = random(5); steps > 0 && scene.step(); steps--);
      }
      recovered += scene.drain().heap.stats().counters.recoveredObjects;
    }
    expect(recovered).toBeGreaterThan(10);
  },
);
