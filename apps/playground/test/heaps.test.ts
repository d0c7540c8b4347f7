import { catalog } from '@tricolor/catalog';
import { PAGE_SHIFT } from '@tricolor/heap/collector';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { Comparison } from '../src/heaps/comparison';
import { WORKLOADS } from '../src/heaps/workloads';
import { makeCollector, optionsOf } from '../src/settings/collector-options';

const KIB = 1024;
const names = Object.keys(catalog);
/** As on a page that is not isolated: the heap's memory is not shared, so no helper starts. */
const alone = (collector) => () => ({ ...collector, hasHelpers: false });
const initial = (name) => Object.fromEntries(optionsOf(name).map((each) => [each.key, each.initial]));
const compare = (collectors, workload = 'young', heapKib = 256, liveKib = 24) =>
  new Comparison(collectors, {
    workload: WORKLOADS[workload],
    heapBytes: heapKib * KIB,
    liveBytes: liveKib * KIB,
  });
const count = (run, ...fates) => run.census.objects.filter(({ fate }) => fates.includes(fate)).length;

/** Some collectors steer by the clock. This one ticks at each reading, so they do the same on any machine. */
let ticks = 0;
beforeAll(() => vi.stubGlobal('performance', { now: () => ticks++ / 1024 }));
afterAll(() => vi.unstubAllGlobals());

function expectSameMapAsMarkSweep(collector, workload, heapKib) {
  const comparison = compare([alone(collector), catalog['mark-sweep']], workload, heapKib);
  const [run, peer] = comparison.runs;
  for (let census = 0; census < 5; census++) {
    comparison.advance(60 * KIB);
    expect(run.failure).toBeNull();
    expect(count(run, 'live', 'moved')).toBe(count(peer, 'live'));
  }
  const { blocks, objects } = run.census;
  const isMapped = (page) => blocks.some((block) => block.firstPage <= page && page < block.endPage);
  expect(objects.every(({ address }) => isMapped(address >> PAGE_SHIFT))).toBe(true);
  comparison.collect('full');
  expect(run.census.bytes.dead).toBe(0);
  if (!collector.capabilities.moves) expect(run.census.bytes.moved).toBe(0);
  run.heap.verify();
  comparison.dispose();
}

test.each(Object.keys(WORKLOADS))('the workload %s does the same when its objects move', (workload) =>
  expectSameMapAsMarkSweep(catalog['gen-copy'](), workload, 384),
);

describe.each(names)('%s', (name) => {
  test('maps the same live objects as mark-sweep, each inside a block, and none dead after a collection', () =>
    expectSameMapAsMarkSweep(catalog[name](), 'trees', 256));

  test('its controls start at the defaults of the catalog, and it accepts each of their values', () => {
    const comparison = compare([alone(catalog[name]()), alone(makeCollector(name, initial(name)))]);
    comparison.advance(300 * KIB);
    const [theirs, ours] = comparison.runs.map((run) => [run.census, run.heap.stats().collections]);
    expect(JSON.stringify(ours)).toBe(JSON.stringify(theirs));
    comparison.dispose();
    for (const { key, values } of optionsOf(name))
      for (const value of values)
        expect(makeCollector(name, { ...initial(name), [key]: value }).create).toBeTypeOf('function');
  });
});

test('a collector that the table of options does not know has none', () => {
  expect(optionsOf('invented-tomorrow')).toEqual([]);
});

test('objects count as moved until the next collection that leaves them in place', () => {
  const comparison = compare([catalog['gen-mark-sweep']]);
  const [run] = comparison.runs;
  const survivors = count(run, 'live');
  comparison.collect('partial');
  expect([count(run, 'live'), count(run, 'moved')]).toEqual([0, survivors]);
  comparison.advance(4 * KIB);
  expect(count(run, 'moved')).toBeGreaterThan(0.9 * survivors);
  expect(new Set(run.census.blocks.map(({ space }) => space))).toEqual(new Set(['nursery', 'mark-sweep']));
  comparison.collect('partial');
  expect(count(run, 'moved')).toBeGreaterThan(0);
  expect(count(run, 'moved')).toBeLessThan(0.1 * survivors);
  expect(run.history.pauses.map(({ kind }) => kind)).toEqual(['partial', 'partial']);
});

test('taking a census does not change what a collector with a read barrier does', () => {
  const comparison = compare([catalog.baker, catalog.baker], 'trees');
  const [watched, unwatched] = comparison.runs;
  const spaces = new Set();
  for (let step = 0; step < 100; step++) {
    comparison.advance(4 * KIB);
    for (const { space } of watched.census.blocks) spaces.add(space);
  }
  expect(spaces).toContain('fromspace');
  expect(watched.heap.stats().counters).toEqual(unwatched.heap.stats().counters);
});

test('the residency thresholds reach from semispace to mark-sweep', () => {
  const at = (evacuationThreshold) => () =>
    makeCollector('residency', { ...initial('residency'), evacuationThreshold });
  const comparison = compare([at('1'), at('0')]);
  comparison.collect('full');
  expect(comparison.runs.map((run) => [count(run, 'live') > 0, count(run, 'moved') > 0])).toEqual([
    [false, true],
    [true, false],
  ]);
});

test('hints are given, so that a hinted collection reclaims all the garbage', () => {
  const comparison = compare([catalog.hinted], 'rings');
  comparison.advance(64 * KIB);
  expect(count(comparison.runs[0], 'dead')).toBeGreaterThan(0);
  comparison.collect('partial');
  expect(count(comparison.runs[0], 'dead')).toBe(0);
  expect(comparison.runs[0].heap.stats().fullCollections).toBe(0);
});

test('a side that runs out of memory or cannot start says why, and the other goes on', () => {
  const refused = () => makeCollector('semispace', { order: 'sideways' });
  const comparison = compare([catalog.rc, refused, catalog.semispace], 'rings');
  comparison.advance(512 * KIB);
  const [leaky, refusal, sound] = comparison.outcomes;
  expect(leaky.failure).toMatch(/^Out of memory.*does not reclaim cycles/);
  expect(refusal).toMatch(/cannot start.*sideways/);
  expect(sound.allocatedBytes).toBeGreaterThan(512 * KIB);
  expect(comparison.hasStopped).toBe(false);
});
