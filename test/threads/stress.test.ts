import { catalog } from '@tricolor/catalog';
import { expect, test } from 'vitest';
import { stressThreads } from './stress.mjs';

const names = Object.keys(catalog).filter(
  (name) => name !== 'default' && catalog[name]().capabilities.threads,
);

test('the collectors that threads must be able to share say so', () => {
  const promised = [
    'default',
    'mark-sweep',
    'semispace',
    'immix',
    'gen-immix',
    'parallel-mark-sweep',
    'parallel-copy',
    'parallel-compressor',
    'parallel-hinted',
    'incremental-mark-sweep',
    'concurrent-mark-sweep',
    'baker',
    'brooks',
    'replicating',
  ];
  expect(promised.filter((name) => !catalog[name]().capabilities.threads)).toEqual([]);
});

test.each(names)('three threads mutate one heap under %s (seed 1)', async (name) => {
  expect((await stressThreads(name, { steps: 500 })).collections).toBeGreaterThan(5);
});
