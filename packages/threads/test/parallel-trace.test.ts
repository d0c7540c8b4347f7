import { hinted } from '@tricolor/hinted';
import { checkWithHelpers } from '@tricolor/testkit';
import { markSweep } from '@tricolor/tracing';
import { expect, onTestFinished, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';
import { ownParallel } from './own-space.mjs';

async function helped(collector) {
  const f = open({ collector, size: 32 * MIB });
  onTestFinished(() => f.heap.dispose());
  await f.heap.ready;
  return f;
}

test("a helper takes part in tracing a space of one's own (seed 1)", async () => {
  await checkWithHelpers(ownParallel({ threads: 2 }), { runs: 2 });
  const f = await helped(ownParallel({ threads: 2 }));
  const tree = f.heap.root(f.tree(17));
  do f.heap.collect();
  while (f.counters().helperSteps === 0);
  expect([f.count(tree.get()), f.heap.stats().usedBytes]).toEqual([2 ** 18 - 1, 16 * (2 ** 18 - 1)]);
});

test.each([markSweep, hinted])(
  'markStackCapacity bounds the stacks of %o with threads, and loses nothing',
  async (make) => {
    const f = await helped(make({ threads: 2, markStackCapacity: 4 }));
    const table = f.heap.root(f.heap.allocArray(f.Refs, 1000));
    for (let i = 0; i < 1000; i++) {
      const tree = f.tree(7);
      f.heap.setRefAt(table.get(), i, tree);
    }
    const { stack } = f.heap.engine.plan.tracer.shared;
    let deepest = 0;
    const push = stack.push.bind(stack);
    stack.push = (entry) => {
      push(entry);
      deepest = Math.max(deepest, stack.length);
    };
    do f.heap.collect();
    while (f.counters().helperSteps === 0);
    f.heap.verify();
    expect([deepest, f.counters().markStackOverflows > 0]).toEqual([4, true]);
    expect(f.heap.stats().usedBytes).toBe(4008 + 1000 * 255 * 16);
  },
);
