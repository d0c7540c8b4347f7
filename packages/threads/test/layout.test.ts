import { spaceCollector } from '@tricolor/allocators';
import { catalog } from '@tricolor/catalog';
import { CopySpace, semispace } from '@tricolor/copying';
import { crewOf } from '@tricolor/threads/collector';
import { markSweep } from '@tricolor/tracing';
import { expect, onTestFinished, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** The helpers that come up, and why others do not. The heap must work in either case. */
async function helpersOf(collector) {
  const f = open({ collector, size: 8 * MIB });
  onTestFinished(() => f.heap.dispose());
  await f.heap.ready;
  const tree = f.heap.root(f.tree(14));
  for (let i = 0; i < 3; i++) f.heap.collect();
  f.heap.verify();
  expect(f.count(tree.get())).toBe(32_767);
  return [f.counters().helpers, f.heap.stats().missingHelpers];
}

const helped = Object.keys(catalog).filter((name) => catalog[name]().hasHelpers);

test.each(helped)('a helper of %s stays down if a cell has shifted the tables', async (name) => {
  const collector = catalog[name]();
  const create = (host) => host.memory.cell() && collector.create(host);
  expect(await helpersOf({ ...collector, create })).toEqual([
    0,
    expect.stringMatching(/side tables take \d+ words, and not \d+. The helper's script must make the same/),
  ]);
});

test.each(['parallel-copy', 'parallel-hinted', 'g1'])(
  'a wrapper of %s may reserve cells after the plan',
  async (name) => {
    const collector = catalog[name]({ threads: 2 });
    const create = (host) => [collector.create(host), host.memory.cell()][0];
    expect(await helpersOf({ ...collector, create })).toEqual([1, undefined]);
  },
);

test('a crew that is borrowed from another collector does not trace a space with cells of its own', async () => {
  const createSpace = (pool, crew) => pool.memory.cell() && new CopySpace(pool, { crew });
  const [helpers] = await helpersOf(spaceCollector({ ...semispace({ threads: 2 }).space, createSpace }));
  expect(helpers).toBe(0);
});

test('a helper that is given other options says which', async () => {
  const { createCrew } = markSweep({ threads: 2 }).space;
  const collector = spaceCollector({ ...markSweep({ threads: 2, sweep: 'eager' }).space, createCrew });
  expect(await helpersOf(collector)).toEqual([0, expect.stringMatching(/its sweep is eager, and not lazy/)]);
});

test('a script that is no URL is refused', () => {
  expect(() => crewOf(2, './helper.js')).toThrow(/need a script, such as new URL.*not "\.\/helper\.js"/);
});
