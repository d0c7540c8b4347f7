import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalog } from '@tricolor/catalog';
import { createHeap } from '@tricolor/heap';
import { expect, test } from 'vitest';
import {
  integerFrom,
  parseCollectors,
  parseFactors,
  parseHeapSize,
  parseShard,
  parseSize,
} from '../src/arguments';
import { record } from '../src/measure/measure-cells';
import { hasFailed } from '../src/results/cells';
import { workloads } from '../src/workloads';
import { scratch, TINY, tricolor } from './command';

const QUICK = '--scale 0.02 --rounds 1 --warmup 0 --repetitions 1';
/** On Linux, CI installs the collector. Elsewhere it may be missing. */
const needsBoehm = Boolean(process.env.CI) && process.platform === 'linux';

test('list names every collector and workload', () => {
  const { stdout } = tricolor('list');
  for (const name of [...Object.keys(catalog), ...Object.keys(workloads), 'v8', 'boehm'])
    expect(stdout).toContain(name);
});

test('gcbench makes the specified number of nodes on every side', () => {
  const { stdout, status } = tricolor(
    'run gcbench -c immix --heap 64 MiB --rounds 1 --warmup 0 --repetitions 1 --json',
  );
  const { version, cells } = JSON.parse(stdout);
  expect([status, version, cells[0].heapBytes]).toEqual([0, 1, 2 ** 26]);
  expect(cells.map((cell) => cell.collector)).toEqual(['v8', 'boehm', 'immix']);
  for (const { samples, figures } of cells.filter(({ status }) => needsBoehm || status !== 'unavailable')) {
    expect(samples[0].result).toBe(14_809_575);
    expect(Math.min(figures.pauseMs.max, figures.cpuMs.mean)).toBeGreaterThan(0);
    expect(figures.mutatorMs.mean + figures.collectorMs.mean).toBeCloseTo(figures.timeMs.mean);
    expect(figures.utilisation[0].minimum).toBe(0);
  }
  expect(cells[2].samples[0].counters.markedBytes).toBeGreaterThan(0);
  expect(cells[2].samples[0].allocatedBytes / (14_809_575 * 24 + 4e6)).toBeCloseTo(1, 2);
});

test.each(Object.keys(workloads))('%s keeps the rooting rule, and agrees with its twin', (name) => {
  const parameters = { scale: 0.004, seed: 3 };
  const { onHeap, plain, heapBytes } = workloads[name];
  const heap = createHeap({
    collector: catalog.semispace(),
    size: heapBytes(parameters.scale),
    checked: true,
  });
  const result = onHeap(heap, parameters)();
  if (plain === undefined) expect(result).toBeGreaterThan(0);
  else expect(result).toBe(plain(parameters)());
});

test('running out of memory and a missing compiler are rows', () => {
  const { stdout, status } = tricolor(`run gcbench -c semispace,mark-sweep --heap 12mb ${QUICK}`, {
    env: { CC: 'no-such-cc' },
  });
  expect(stdout).toMatch(/^semispace +out of memory$/m);
  expect(stdout).toMatch(/^boehm +unavailable$/m);
  expect(stdout).toMatch(/^mark-sweep +\d.*x$/m);
  expect(status).toBe(0);
  expect(tricolor(`run gcbench -c semispace --heap 1M --no-peers ${QUICK}`).status).toBe(1);
});

test.each([
  ['run gcbnech', /Did you mean gcbench/],
  ['lsit', /Did you mean list/],
  ['report missing.json', /^error: There is no file missing.json.\n$/],
])('%s fails with the cause', (line, message) => {
  expect(tricolor(line)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test.each([
  ['default,semispce', parseCollectors, /Did you mean semispace/],
  ['constructor', parseCollectors, /no collector "constructor"/],
  ['./missing.js', parseCollectors, /no file ".\/missing.js"/],
  ['residency:evacuationThreshold=7', parseCollectors, /evacuationThreshold must be/],
  ['gen-copy:colour=red', parseCollectors, /colour/],
  ['lots', parseHeapSize, /like 64M/],
  ['1TB', parseHeapSize, /4 GiB/],
  ['0.5x', parseHeapSize, /from 1x/],
  ['0', integerFrom(1, 9), /from 1/],
  ['3/2', parseShard, /like 2\/4/],
  ['2,,3', parseFactors, /like 1.5,2,4/],
])('the argument %s is refused with the cause', (text, parse, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('sizes may be spelt in many ways', () => {
  for (const text of ['64M', '64mb', '64 MiB', ' 65536k', '0.0625G', '67108864'])
    expect(parseSize(text)).toBe(2 ** 26);
});

test('runs that disagree fail the command', () => {
  const wrong = { collector: 'b', status: 'pending', samples: [] };
  record(wrong, { status: 'ok', runs: [{ result: 1 }, { result: 2 }], peakBytes: 1 });
  expect(wrong.status).toBe('wrong-result');
  expect(hasFailed([{ collector: 'a', status: 'ok' }, wrong], ['a', 'b'])).toBe(true);
});

test('scaling measures n and ten times n objects', () => {
  const { cells } = JSON.parse(tricolor('scaling -c semispace --scale 0.04 --json').stdout);
  const [small, large] = [0, 1].map((side) => cells.filter((_, i) => i % 2 === side));
  expect(small.map(({ workload }) => workload)).toEqual([
    'trees',
    'list',
    'wide-array',
    'clique',
    'cycle-chain',
  ]);
  for (const [i, { samples }] of large.entries())
    expect(samples[0].result / small[i].samples[0].result).toBeCloseTo(10, 0);
});

test('minheap finds a heap that fits, just above one that does not', () => {
  const [{ heapBytes, liveBytes }] = JSON.parse(
    tricolor('minheap -c mark-sweep --scale 0.02 --json').stdout,
  ).rows;
  const statusIn = (bytes) =>
    tricolor(`run gcbench -c mark-sweep --heap ${bytes} --no-peers ${QUICK}`).status;
  expect([statusIn(heapBytes), statusIn(Math.round(heapBytes * 0.98))]).toEqual([0, 1]);
  expect(liveBytes / workloads.gcbench.liveBytes(0.02)).toBeCloseTo(1, 1);
});

test('several workloads at a multiple of their live data end in a geometric mean', () => {
  const { stdout } = tricolor(`run gcbench cycles -c mark-sweep,semispace --heap 3x --no-peers ${QUICK}`);
  expect(stdout).toContain('gcbench in 29.44 MiB');
  const [, a, b, mean] = /^semispace +([\d.]+) +([\d.]+) +([\d.]+)$/m.exec(stdout).map(Number);
  expect(mean).toBeCloseTo(Math.sqrt(a * b), 1);
});

test('a module that is no collector, or fails to load, is a row that says so', () => {
  const cwd = scratch({
    'empty.mjs': 'console.log("loading"); export default {};',
    'broken.mjs': 'export default (',
  });
  const { stdout, status } = tricolor(`run cycles -c empty.mjs,broken.mjs --no-peers ${QUICK}`, { cwd });
  expect(stdout).toMatch(/empty\.mjs must be a collector/);
  expect(stdout).toMatch(/broken\.mjs: Unexpected end/);
  expect(status).toBe(1);
});

test("a user's workload is measured under collectors with options, and its space figures are right", () => {
  const mine = 'export default (options) => { throw new Error(JSON.stringify(options)); };';
  const cwd = scratch({ 'tiny.mjs': TINY, 'mine.mjs': mine });
  const line = 'run tiny.mjs -c semispace,rc,./mine.mjs:a=2M:b=true:c=0.5:d=x --heap 4M --rounds 1 --json';
  const [semispace, rc, own] = JSON.parse(tricolor(line, { cwd }).stdout).cells;
  expect(semispace.samples[0].allocatedBytes / (16 * 400_000)).toBeCloseTo(1, 1);
  expect(semispace.figures.fragmentation.mean).toBeCloseTo(0.5, 1);
  // Each collection copies 0.3 MiB, and frees the other 1.7 of a half.
  expect(semispace.figures.markCons.mean).toBeCloseTo(0.3 / 1.7, 1);
  expect(rc.figures.markCons).toBeNull();
  expect(own.message).toBe('{"a":2097152,"b":true,"c":0.5,"d":"x"}');
});

test('a trace has the phases of the mutator inside its pauses, and a track for a helper', () => {
  const cwd = scratch();
  tricolor(`run gcbench -c mark-sweep:threads=2 --no-peers --heap 12M --trace t.json ${QUICK} --scale 0.1`, {
    cwd,
  });
  const { traceEvents } = JSON.parse(readFileSync(join(cwd, 't.json'), 'utf8'));
  const on = (thread) => {
    const { tid } = traceEvents.find(({ name, args }) => name === 'thread_name' && args.name === thread);
    return traceEvents.filter((event) => event.ph === 'X' && event.tid === tid);
  };
  const pauses = on('mutator').filter(({ name }) => name === 'pause');
  const phases = [...on('mutator').filter(({ name }) => name === 'trace'), ...on('helper 1')];
  expect(new Set(phases.map(({ name }) => name))).toEqual(new Set(['trace', 'parallel work']));
  for (const { ts, dur } of phases) {
    const middle = ts + dur / 2;
    expect(pauses.some((pause) => pause.ts - 100 <= middle && middle <= pause.ts + pause.dur + 100)).toBe(
      true,
    );
  }
});

test('memory sweeps the occupancy, and measures a leak and a spike', () => {
  const { tables, claims } = JSON.parse(
    tricolor('memory --live 98,50% --scale 0.01 --rounds 1 --json').stdout,
  );
  const [sweep, leak, spike] = tables.map(({ rows }) => rows);
  expect([sweep[0][0], sweep.at(-1)[0]]).toEqual(['50%', '98%']);
  expect([sweep[0][4] > 0, sweep.at(-1)[4]]).toEqual([true, null]);
  expect(leak[0][2]).toBeGreaterThan(leak[0][1]);
  expect([spike[0][3], claims.length]).toEqual([5 / 8, 3]);
  expect(tricolor('memory --live 0.5').stderr).toMatch(/integer from 1 to 99/);
});

test('objects compares each part with its rival, on the documents that it is given', () => {
  const cwd = scratch({ 'rows.json': '\ufeff[{ "name": "Ada", "at": [0.5, 2] }]', 'bad.json': '{' });
  const { tables, claims } = JSON.parse(
    tricolor('objects --file rows.json --scale 0.002 --rounds 1 --json', { cwd }).stdout,
  );
  const [name, ...ratios] = tables[1].rows[0];
  expect([name, ratios.length, tables.length, claims.length]).toEqual(['rows.json', 5, 5, 9]);
  expect(
    [...ratios.slice(1), ...tables.slice(2).map(({ rows }) => rows[0].at(-1))].every((ratio) => ratio > 0),
  ).toBe(true);
  expect(tricolor('objects --part jsno').stderr).toMatch(/json/);
  expect(tricolor('objects --file bad.json', { cwd }).stderr).toMatch(/^error: bad.json is not JSON/);
});

test('pauses measures each row, counts whole pauses, and judges the gaps', () => {
  const command = 'pauses -c default,semispace --row stack,scheme-deep --scale 0.02 --rounds 1 --json';
  const { tables, claims } = JSON.parse(tricolor(command).stdout);
  const wholePauses = tables.map(({ rows }) => rows.map((row) => Number(row.at(-1)) > 0));
  expect(wholePauses).toEqual([
    [false, false],
    [true, true],
  ]);
  expect([tables[0].rows.every(([, gapMs]) => gapMs > 0), claims.length]).toEqual([true, 4]);
  expect(tricolor('pauses --row stak').stderr).toMatch(/stack/);
});
