import { steele } from '@tricolor/barriers';
import { baker, colourOf, incrementalMarkSweep } from '@tricolor/concurrent';
import { createHeap, UnsupportedError } from '@tricolor/heap';
import { expect, test } from 'vitest';

test('an object goes from white through grey to black, and grey again when Steele reverts it', () => {
  const collector = incrementalMarkSweep({ barrier: steele(), headroom: 1 });
  const heap = createHeap({ collector, size: 2 ** 16 });
  const Link = heap.defineStruct('Link', { next: 'ref' });
  const chain = [0, 1, 2].map(() => heap.local(heap.push(heap.alloc(Link))));
  heap.setRef(chain[0], Link.fields.next, chain[1]);
  heap.setRef(chain[1], Link.fields.next, chain[2]);
  heap.root(chain[0]);
  heap.pop(3);
  heap.collect();
  const colours = () => chain.map((obj) => colourOf(heap, obj)).join(' ');

  expect(colours()).toBe('white white white');
  heap.step(0);
  expect(colours()).toBe('grey white white');
  heap.step(0);
  expect(colours()).toBe('black grey white');
  heap.setRef(chain[0], Link.fields.next, chain[2]);
  expect(colours()).toBe('grey grey white');
});

test('colourOf refuses a collector that does not mark', () => {
  const heap = createHeap({ collector: baker(), size: 2 ** 16 });
  expect(() => colourOf(heap, heap.alloc(heap.defineStruct('Box', {})))).toThrow(UnsupportedError);
});
