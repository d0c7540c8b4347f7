/* A cycle of made-up stages, in a plan that collects nothing in them, so that each call can be seen. */
import { BlockPool, LargeObjectSpace } from '@tricolor/allocators';
import { byTime, byWork, Cycle } from '@tricolor/cycle';
import { createHeap } from '@tricolor/heap';
import { SpacePlan } from '@tricolor/heap/collector';
import { withCrew } from '@tricolor/threads/collector';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

const WORDS = 64_000;

function open({ stages, pacing = byWork({ sliceBytes: 4000 }), ...options }) {
  const log = [];
  let cycle = null;
  let isPaused = false;
  const stageOf = ({ name, ...rest }) => {
    let left = 0;
    const note = (what) => log.push(`${name}.${what}${isPaused ? ' in a pause' : ''}`);
    return {
      name,
      begin() {
        note('begin');
        left = WORDS;
        return { words: WORDS, runwayWords: 8192 };
      },
      advance(words) {
        const done = Math.min(left, Math.max(words, 1));
        left -= done;
        totals.done += done;
        return done;
      },
      isDone: () => left === 0,
      end: () => note('end'),
      ...rest,
    };
  };
  const totals = { done: 0 };
  const create = (host, crew) => {
    const pages = new BlockPool(host.memory);
    const space = new LargeObjectSpace(pages);
    const plan = new SpacePlan(host, { pages, main: space, fixed: space });
    const pause = host.pause.bind(host);
    host.pause = (work) => {
      const outer = isPaused;
      isPaused = true;
      const result = pause(work);
      isPaused = outer;
      return result;
    };
    cycle = new Cycle(plan, { host, crew, pacing, stages: stages.map(stageOf), ...options });
    return plan;
  };
  const capabilities = { moves: false, pins: true, cycles: true, threads: false };
  const heap = createHeap({
    collector: withCrew(undefined, { name: 'made-up', capabilities, create }),
    size: 2 ** 24,
  });
  return { heap, cycle, log, totals };
}

test('stages run in their order, and stop the world only where they ask to', () => {
  const { heap, cycle, log } = open({
    stages: [{ name: 'a' }, { name: 'b', pause: 'at-end' }, { name: 'c' }],
  });
  cycle.start();
  const seen = new Set([cycle.stage]);
  while (heap.step(1e-6)) seen.add(cycle.stage);
  expect([...seen, cycle.stage]).toEqual(['a', 'b', 'c', undefined]);
  expect(log).toEqual([
    'a.begin in a pause',
    'a.end',
    'b.begin',
    'b.end in a pause',
    'c.begin in a pause',
    'c.end',
  ]);
});

test('a stage can end the cycle early, or refuse to end', () => {
  let refusals = 2;
  const stages = [
    { name: 'a', mayEnd: () => refusals-- === 0 },
    { name: 'b', begin: () => null },
    { name: 'c' },
  ];
  const { heap, cycle, log } = open({ stages });
  cycle.start();
  while (heap.step(1));
  expect([refusals, log]).toEqual([-1, ['a.begin in a pause', 'a.end']]);
});

test.each([1, 8])('by work, a stage of speed %i keeps level with its runway, and ends with it', (speed) => {
  const { heap, cycle, totals } = open({ stages: [{ name: 'a', speed }] });
  cycle.start();
  for (let i = 0; i < 100; i++) heap.safepoint();
  expect(totals.done).toBe(0);
  for (let allocated = 64; allocated <= 8192; allocated += 64) {
    cycle.noteAllocation(64);
    heap.safepoint();
    const debt = (WORDS * allocated) / 8192 - totals.done;
    expect([debt >= 0 - speed, debt <= 1000 * speed]).toEqual([true, true]);
  }
  expect(cycle.stage).toBe(undefined);
});

test('by time, a slice waits for the program to have had its turn', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const advance = () => ++now;
  const stages = [{ name: 'a', advance, isDone: () => false }];
  const { heap, cycle } = open({ stages, pacing: byTime({ utilisation: 0.75, sliceMs: 2, windowMs: 16 }) });
  cycle.start();
  for (; now < 800; now++) heap.safepoint();
  expect([cycle.totals.slices, heap.stats().totalPauseMs]).toEqual([100, 200]);
});

test('a backlog is worked off between cycles, and step tells of it', () => {
  let left = 3;
  const backlog = {
    get hasWork() {
      return left > 0;
    },
    advance: () => left--,
  };
  const { heap } = open({ stages: [{ name: 'a' }], backlog });
  heap.safepoint();
  heap.safepoint();
  expect([left, heap.step(0), heap.step(0)]).toEqual([2, true, false]);
});

test('a stage that only a minor collection can end waits for one, until step offers the time or its runway ends', () => {
  for (const push of [(f) => f.heap.step(0), (f) => [f.cycle.noteAllocation(200), f.heap.safepoint()]]) {
    const minor = { isDue: () => false, collect: () => f.cycle.tryToEnd() };
    const begin = () => ({ words: 2 * WORDS, runwayWords: 8192 });
    const isDone = () => f.totals.done >= 1000;
    const advance = (words) => {
      f.totals.done += words;
      return words;
    };
    const f = open({ stages: [{ name: 'a', endsInMinor: true, begin, advance, isDone }], minor });
    f.cycle.start();
    f.cycle.noteAllocation(8000);
    for (let i = 0; i < 100; i++) f.heap.safepoint();
    expect([isDone(), f.cycle.stage, f.heap.stats().collections]).toEqual([true, 'a', 0]);
    push(f);
    expect([f.cycle.stage, f.heap.stats().collections]).toEqual([undefined, 1]);
  }
});

test('by time, the program keeps its share of every window while it allocates, and an overrun is paid back', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const busy = [];
  const advance = () => {
    const ms = busy.length === 100 ? 5 : 0.1;
    busy.push([now, now + ms]);
    now += ms;
    return 1;
  };
  const begin = () => ({ words: WORDS, runwayWords: 2 ** 28 });
  const { heap, cycle } = open({
    stages: [{ name: 'a', begin, advance, isDone: () => false }],
    pacing: byTime(),
  });
  const Box = heap.defineStruct('Box', {});
  cycle.start();
  for (; now < 300; now += 0.0005) [heap.alloc(Box), cycle.noteAllocation(4)];
  const overrunEnd = busy[100][1];
  const pausedIn = (from, to) =>
    busy.reduce((sum, [start, end]) => sum + Math.max(0, Math.min(end, to) - Math.max(start, from)), 0);
  const windows = busy.filter(([start]) => start > overrunEnd || start < busy[100][0] - 10);
  // A slice may run over by one step, which is 0.1 ms here.
  expect(Math.max(...windows.map(([start]) => pausedIn(start, start + 10)))).toBeLessThan(3.11);
  expect(busy[101][0] - overrunEnd).toBeGreaterThan((5 * 0.7) / 0.3);
  expect(pausedIn(0, 300) / 300).toBeGreaterThan(0.24);
  expect(() => byTime({ sliceMs: 2, windowMs: 1 })).toThrow(/windowMs/);
});

test.each([
  ['partial', 1],
  ['full', 2],
])(
  'a %s collection in mid-cycle ends %i cycles, and leaves their counting to the heap',
  (request, cycles) => {
    let ends = 0;
    const f = open({ stages: [{ name: 'a', end: () => [ends++, f.cycle.noteCollection()] }] });
    f.cycle.start();
    expect([f.cycle.collect(request), ends, f.heap.stats().collections]).toEqual(['full', cycles, 0]);
  },
);

test('a stage that the cycle does not have is refused', () => {
  const { cycle } = open({ stages: [{ name: 'a' }] });
  expect(() => cycle.run('b')).toThrow(/name of a stage must be one of "a", not "b"/);
  expect(() => cycle.finish('b')).toThrow(/name of a stage/);
});

test.each([
  ['ends', { end: () => JSON.parse('{') }, /SyntaxError/],
  ['begins', { begin() {} }, /What begin returns must be/],
  ['advances', { advance: () => 0 }, /advance returned 0, though no other thread/],
  ['advances for ever', { advance: () => 1 }, /not done, however much it works/],
])('a stage that goes wrong as it %s gives the heap up, and is named', (_when, members, complaint) => {
  const { heap, cycle } = open({ stages: [{ name: 'a' }, { name: 'b', ...members }] });
  cycle.start();
  expect(() => cycle.finish()).toThrow(complaint);
  expect(() => heap.collect()).toThrow(/given up: the stage "b" of its collector has failed/);
});

test.each([
  [{ stages: [] }, /number of stages/],
  [{ stages: [{ name: 'a', isDone: undefined }] }, /It lacks isDone/],
  [{ stages: [{ name: 'a', pause: 'atEnd' }] }, /The pause of a must be one of/],
  [{ stages: [{ name: 'a' }], crew: undefined }, /crew must be/],
])('a cycle refuses bad parts: %#', (options, complaint) => {
  expect(() => open(options)).toThrow(complaint);
});
