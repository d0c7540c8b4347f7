import { catalog } from '@tricolor/catalog';
import { expect, test } from 'vitest';
import { stressThreads } from './stress.mjs';

const names = Object.keys(catalog).filter(
  (name) => name !== 'default' && catalog[name]().capabilities.threads,
);

test('the collectors that threads must be able to share say so', () => {
  const promised = Object.keys(catalog).filter((name) => /^(parallel|incremental|concurrent)-/.test(name));
  expect(names).toEqual(
    expect.arrayContaining(['mark-sweep', 'semispace', 'immix', 'gen-immix', 'baker', 'brooks', ...promised]),
  );
});

test.each(names)('three threads mutate one heap under %s (seed 1)', async (name) => {
  expect((await stressThreads(name, { steps: 500 })).collections).toBeGreaterThan(5);
});
