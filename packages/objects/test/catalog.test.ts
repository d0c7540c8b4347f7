import { catalog } from '@tricolor/catalog';
import { OutOfMemoryError } from '@tricolor/heap';
import { hashMap } from '@tricolor/objects';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MIB, Notes, open, Person, Point, person } from './fixtures';

const ada = person('Ada', { extra: { list: [1.5, 2n, '\udc00'] } });
ada.boss = ada;
ada.teams.push({ title: 'Core', scores: new Map([[ada, 3]]) });
const origin = open().store;
const image = origin.save(origin.create(Person, ada));

describe.each(Object.keys(catalog))('%s', (collector) => {
  function openHere(options = {}) {
    const opened = open({ collector, ...options });
    onTestFinished(() => opened.heap.dispose());
    return opened;
  }

  test('imports, loads and saves the same image, checked and under stress', () => {
    const { heap, store } = openHere({ checked: true, stress: 5 });
    for (const handle of [store.create(Person, ada), store.load(image, Person)]) {
      expect(handle.teams.get(0).scores.get(handle.boss)).toBe(3);
      expect(store.save(handle)).toEqual(image);
    }
    heap.verify();
  });

  test('parses JSON with shared shapes, and changes it, while collections come and go', () => {
    const { heap, store, liveBytes } = openHere({ size: 2 * MIB });
    const rows = Array.from({ length: 300 }, (_, n) => ({
      name: `row ${n % 50}`,
      at: [n / 3, n],
      score: n / 7,
    }));
    const text = JSON.stringify(rows);
    for (let round = 0; round < 40; round++) {
      store.scope(() => {
        const doc = store.parseJSON(text.replaceAll('row', `row ${round}`));
        doc.forEach((row) => void row.set('round', row.get('name')));
        expect(doc.shift().round).toBe(`row ${round} 0`);
        expect(store.export(doc.at(-1))).toEqual({
          ...rows[299],
          name: `row ${round} 49`,
          round: `row ${round} 49`,
        });
      });
    }
    heap.verify();
    expect(liveBytes()).toBe(0);
  });

  test('iterates a map across deletions and collections', () => {
    const { heap, store, liveBytes } = openHere();
    const map = store.create(hashMap('string', Point));
    for (let x = 0; x < 200; x++) map.set(`k${x}`, { x });
    const seen = [];
    map.forEach(({ x }, key) => {
      seen.push(x);
      map.delete(key);
      map.delete(`k${x + 1}`);
      if (x % 50 === 0) heap.collect(x % 100 === 0 ? 'full' : 'partial');
    });
    expect(seen).toEqual(Array.from({ length: 100 }, (_, n) => 2 * n));
    store.release(map);
    expect(liveBytes()).toBe(0);
  });

  test('drops a weak entry with its key, even if its value refers to the key', () => {
    const { heap, store, liveBytes } = openHere();
    const [notes, key] = [store.create(Notes), store.create(Point, { x: 1 })];
    notes.set(key, 'stays');
    store.scope(() => {
      const doomed = store.create(Point, { x: 2 });
      notes.set(doomed, [heap.capabilities.cycles ? doomed : null, 'x'.repeat(50_000)]);
      expect(liveBytes()).toBeGreaterThan(50_000);
    });
    expect(liveBytes()).toBeLessThan(50_000);
    expect(notes.get(key)).toBe('stays');
  });

  test('keeps a map whole when memory runs out, and goes on', () => {
    const { heap, store } = openHere({ size: MIB / 2 });
    const map = store.create(hashMap('i32', 'string'));
    const text = (n) => `${n}`.padEnd(1500, '.');
    let size = 0;
    expect(() => {
      for (; ; size++) map.set(size, text(size));
    }).toThrow(OutOfMemoryError);
    expect([map.size, [...map].every(([n, value]) => value === text(n))]).toEqual([size, true]);
    map.clear();
    map.set(0, text(0));
    heap.verify();
  });
});
