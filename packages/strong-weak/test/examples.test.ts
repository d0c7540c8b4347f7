import { expect, test } from 'vitest';
import { Scene } from './scene';

test('2.1: a simple cycle is phantomized, fails to recover, and is cleaned', () => {
  const scene = new Scene('abc').play('c.0=b; b.0=a; a.0=c; -a; -b');
  expect(scene.picture()).toBe('a->c b=>a c=>b');
  expect(scene.view('c')).toMatchObject({ strong: 1, weak: 1, phantom: 0, which: 0 });
  scene.act('-c').step();
  // The toggle has made the link from a strong, with no change to a.
  expect(scene.picture()).toBe('a=>c b=>a C=>b');
  expect(scene.view('c')).toMatchObject({ strong: 1, weak: 0, phantom: 1, which: 1 });
  expect(scene.film()).toEqual([
    'phantomize: a=>c b=>a C..b',
    'phantomize: a=>c B=>a C..b',
    'phantomize: a=>c B..a C..b',
    'phantomize: A=>c B..a C..b',
    'phantomize: A..c B..a C..b',
    'clean: A B..a C..b',
    'clean: B C..b',
    'clean: C',
    'clean:',
  ]);
});

test('2.2: the six links of a doubly linked list all become phantom before any is cleaned', () => {
  const scene = new Scene('abcd').play('a.0=b; b.0=c; c.0=d; b.1=a; c.1=b; d.1=c; -b; -c; -d');
  expect(scene.picture()).toBe('a=>b b=>c b->a c=>d c->b d->c');
  const frames = scene.act('-a').film();
  expect(frames.filter((frame) => !frame.startsWith('clean'))).toEqual([
    'phantomize: A=>b b=>c b=>a c=>d c->b d->c',
    'phantomize: A..b b=>c b=>a c=>d c->b d->c',
    'phantomize: A..b B=>c B=>a c=>d c=>b d->c',
    'phantomize: A..b B..c B=>a c=>d c=>b d->c',
    'phantomize: A..b B..c B..a c=>d c=>b d->c',
    'phantomize: A..b B..c B..a C=>d C=>b d=>c',
    'phantomize: A..b B..c B..a C..d C=>b d=>c',
    'phantomize: A..b B..c B..a C..d C..b d=>c',
    'phantomize: A..b B..c B..a C..d C..b D=>c',
    'phantomize: A..b B..c B..a C..d C..b D..c',
  ]);
  expect(frames.at(-1)).toBe('clean:');
});

test('2.3: a doubly linked list that keeps only its far root turns its strong links round', () => {
  const scene = new Scene('abcd').play('a.0=b; b.0=c; c.0=d; b.1=a; c.1=b; d.1=c; -b; -c');
  expect(scene.act('-a').film().slice(7)).toEqual([
    'phantomize: A..b B..c B..a C..d C..b d=>c',
    'recover: A..b B..c B..a c..d c..b d=>c',
    'recover: A..b B..c B..a c->d c..b d=>c',
    'recover: A..b B..c B..a c->d c=>b d=>c',
    'recover: A..b b..c b..a c->d c=>b d=>c',
    'recover: A..b b->c b..a c->d c=>b d=>c',
    'recover: A..b b->c b=>a c->d c=>b d=>c',
    'recover: a..b b->c b=>a c->d c=>b d=>c',
    'recover: a->b b->c b=>a c->d c=>b d=>c',
  ]);
});

test('2.4: an object recovers with no walk round its cycle', () => {
  const scene = new Scene('abcd').play('a.0=b; b.0=c; c.0=d; d.0=a; -c; -d');
  expect(scene.act('-a').film()).toEqual([
    'phantomize: A=>b b=>c c=>d d=>a',
    'phantomize: A..b b=>c c=>d d=>a',
    'recover: a..b b=>c c=>d d=>a',
    'recover: a->b b=>c c=>d d=>a',
  ]);
  expect(scene.heap.stats().counters).toMatchObject({ phantomizedObjects: 1, recoveredObjects: 1 });
});
