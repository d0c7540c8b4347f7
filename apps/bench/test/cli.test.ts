import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { catalog } from '@tricolor/catalog';
import { createHeap } from '@tricolor/heap';
import { expect, test } from 'vitest';
import { parseSize } from '../src/arguments';
import { hasFailed } from '../src/measure/compare';
import { summarise } from '../src/measure/summary';
import { workloads } from '../src/workloads';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const QUICK = '--scale 0.02 --rounds 1 --warmup 0 --repetitions 1';

function tricolor(line, env = {}) {
  return spawnSync(process.execPath, [CLI, ...line.split(' ')], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
}

test('list names every collector and workload', () => {
  const { stdout } = tricolor('list');
  for (const name of [...Object.keys(catalog), ...Object.keys(workloads), 'v8', 'boehm'])
    expect(stdout).toContain(name);
});

test('gcbench makes the specified number of nodes on every side', () => {
  const { stdout, status } = tricolor(
    'run gcbench -c default --heap 64 MiB --rounds 1 --warmup 0 --repetitions 1 --json',
  );
  const { version, heapBytes, rows } = JSON.parse(stdout);
  expect([status, version, heapBytes]).toEqual([0, 1, 2 ** 26]);
  expect(rows.map((row) => row.collector)).toEqual(['v8', 'boehm', 'default']);
  for (const row of rows.filter(({ status }) => process.env.CI || status !== 'unavailable')) {
    expect(row.result).toBe(14_809_575);
    expect(row.pauseMs.max).toBeGreaterThan(0);
    expect(row.ratios.v8).toBe(row.timeMs / rows[0].timeMs);
  }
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
    CC: 'no-such-cc',
  });
  expect(stdout).toMatch(/^semispace +out of memory$/m);
  expect(stdout).toMatch(/^boehm +unavailable$/m);
  expect(stdout).toMatch(/^mark-sweep +\d.*x$/m);
  expect(status).toBe(0);
  expect(tricolor(`run gcbench -c semispace --heap 1M --no-peers ${QUICK}`).status).toBe(1);
});

test.each([
  ['run gcbnech', /Did you mean gcbench/],
  ['run gcbench --collector default,semispce', /Did you mean semispace/],
  ['run gcbench --collector constructor', /no collector "constructor"/],
  ['run gcbench --heap lots', /like 64M/],
  ['run gcbench --heap 1TB', /4 GiB/],
  ['run gcbench --repetitions 0', /from 1/],
  ['run gcbench --collector ./missing.js', /no file ".\/missing.js"/],
  ['run gcbench --heap 0.5x', /from 1x/],
  ['lsit', /Did you mean list/],
])('%s fails with the cause', (line, message) => {
  expect(tricolor(line)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('sizes may be spelt in many ways', () => {
  for (const text of ['64M', '64mb', '64 MiB', ' 65536k', '0.0625G', '67108864'])
    expect(parseSize(text)).toBe(2 ** 26);
});

test('runs that disagree fail the command', () => {
  const runs = [1, 2].map((result) => ({ result, timeMs: 1, pausesMs: [] }));
  const wrong = { collector: 'b', ...summarise([{ status: 'ok', runs, peakBytes: 1 }], 1) };
  expect(wrong.status).toBe('wrong-result');
  expect(hasFailed([{ collector: 'a', status: 'ok' }, wrong], ['a', 'b'])).toBe(true);
});

test('scaling measures n and ten times n objects', () => {
  const { shapes } = JSON.parse(tricolor('scaling -c semispace --scale 0.04 --json').stdout);
  expect(shapes.map(({ shape }) => shape)).toEqual(['trees', 'list', 'wide-array', 'clique', 'cycle-chain']);
  for (const { small, large } of shapes) expect(large[0].result / small[0].result).toBeCloseTo(10, 0);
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
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  const [empty, broken] = ['empty.mjs', 'broken.mjs'].map((name) => join(folder, name));
  writeFileSync(empty, 'console.log("loading"); export default {};');
  writeFileSync(broken, 'export default (');
  const { stdout, status } = tricolor(`run cycles -c ${empty},${broken} --no-peers ${QUICK}`);
  rmSync(folder, { recursive: true });
  expect(stdout).toMatch(/empty\.mjs must be a collector/);
  expect(stdout).toMatch(/broken\.mjs: Unexpected end/);
  expect(status).toBe(1);
});
