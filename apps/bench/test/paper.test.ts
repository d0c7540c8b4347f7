import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createHeap } from '@tricolor/heap';
import { hinted, hintReport } from '@tricolor/hinted';
import { markSweep } from '@tricolor/tracing';
import { expect, test, vi } from 'vitest';
import { paper } from '../src/commands/paper';
import { papers } from '../src/papers';
import { workloads } from '../src/workloads';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const tricolor = (line) => spawnSync(process.execPath, [CLI, ...line.split(' ')], { encoding: 'utf8' });

function rerun(name, scale) {
  const { stdout, stderr, status } = tricolor(`paper ${name} --scale ${scale} --rounds 1 --json`);
  expect([status, stderr]).toEqual([0, '']);
  const results = JSON.parse(stdout);
  expect(results).toMatchObject({ format: 'tricolor-results', version: 1, command: 'paper', paper: name });
  for (const claim of results.claims) expect(Object.keys(claim)).toEqual(['claim', 'paper', 'ours', 'holds']);
  for (const { columns, rows } of results.tables)
    for (const row of rows) expect(row).toHaveLength(columns.length);
  return { ...results, claim: (words) => results.claims.find(({ claim }) => claim.includes(words)) };
}

test('paper hinted measures every shape, and finds all hinted garbage reclaimed', () => {
  const { tables, claim } = rerun('hinted', 0.002);
  expect(tables.map(({ rows }) => rows.length)).toEqual([13, 13, 6, 7]);
  expect(claim('exactly hinted')).toMatchObject({ ours: '100.0%', holds: true });
  for (const [, , reclaimed, leaked] of tables[3].rows) expect([reclaimed, leaked]).toEqual([100, 0]);
});

test('paper strong-weak finds the steps for each edge constant, and runs on two threads', () => {
  const { tables, claims } = rerun('strong-weak', 0.1);
  expect(tables[0].rows).toHaveLength(24);
  for (const [, , steps] of tables[0].rows) expect(steps).toBeGreaterThan(1);
  for (const graph of ['wheel', 'list', 'separate', 'linked'])
    expect(claims.find(({ claim }) => claim.includes(graph)).holds).toBe(true);
  expect(tables[1].rows.slice(0, 2).map(([threads, , , , merges]) => [threads, merges])).toEqual([
    ['1', '0'],
    ['2', '0'],
  ]);
});

test.each(['forest', 'splay', 'fragment', 'raytrace'])(
  '%s hints all of its garbage, and only where hints are taken',
  (name) => {
    const parameters = { scale: 0.004, seed: 3 };
    const { onHeap, heapBytes } = workloads[name];
    const size = heapBytes(parameters.scale);
    const heap = createHeap({ collector: hinted({ report: true }), size });
    const result = onHeap(heap, parameters)();
    heap.collect();
    const { hintedBytes, ...rest } = hintReport(heap).total;
    expect(hintedBytes).toBeGreaterThan(0);
    expect(rest).toEqual({ reclaimedBytes: hintedBytes, wronglyHintedBytes: 0, leakedBytes: 0 });

    const deaf = createHeap({ collector: markSweep(), size });
    const hint = vi.spyOn(deaf, 'hint');
    expect(onHeap(deaf, parameters)()).toBe(result);
    expect(hint.mock.calls.length).toBe(0);
  },
);

test('a claim that does not hold is printed as such', () => {
  const claims = [true, false].map((holds) => ({ claim: `It is ${holds}`, paper: '2x', ours: '1x', holds }));
  vi.spyOn(papers.residency, 'rerun').mockReturnValueOnce([{ tables: [], claims }]);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  paper('residency', { scale: 1, rounds: 1 });
  const printed = log.mock.calls.join('\n');
  log.mockRestore();
  expect(printed).toMatch(/^It is true +2x +1x +holds\nIt is false +2x +1x +DOES NOT HOLD$/m);
});

test("residency's trials tell which heaps are too small, and count gaps", () => {
  const { semispace, times, gaps } = papers.residency.trials;
  const parameters = { scale: 0.02, seed: 1, maxDepth: 20, insertsPerCut: 100 };
  const programs = [64, 176, 1024].map((kib) => ({ workload: 'splay', parameters, heapBytes: kib * 1024 }));
  expect(semispace([programs[0], programs[2]])).toEqual([false, true]);
  const [[tiny], [tight]] = times({ programs, settings: [{}], rounds: 2 });
  expect([tiny, tight.overheadMs > 0]).toEqual([null, true]);
  const [{ requests, gapsTried, gapsUsed }] = gaps({ program: programs[1], settings: [{}] });
  expect([requests, gapsUsed > 0, gapsTried > gapsUsed]).toEqual([8000, true, true]);
});

test('an unknown paper is refused', () => {
  const { status, stderr } = tricolor('paper hint');
  expect(status).toBe(1);
  expect(stderr).toContain('Did you mean hinted?');
});
