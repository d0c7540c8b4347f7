import { expect, test } from 'vitest';
import { allGraphs, checkAll, randomGraphs } from './interleavings.mjs';

test.each([
  ['every graph of two nodes, on two threads', () => allGraphs(2, 2), 2],
  ['random graphs of four nodes, on two threads (seed 1)', () => randomGraphs(1, 8, 4), 2],
  ['a ring of three nodes, on three threads', () => [{ links: [[2], [0], [1]], roots: [], past: 2 }], 3],
])('every schedule is safe, complete and finite for %s', (_title, graphs, threads) => {
  const { merges, parkedGroups } = checkAll(graphs(), threads);
  expect([merges > 0, parkedGroups > 0]).toEqual([true, true]);
});

// Nodes 0, 1 and 2 are a, b and c.
test.each([
  ['a collector that meets itself does not put off recovery', [[2], [2], [1]], [0]],
  ['two collectors that meet each other end', [[1], [0]], []],
  ['the receiver does not clean while the donor phantomizes', [[2, 0], [0], [2]], [1]],
])('the printed merge, corrected: %s', (_title, links, roots) => {
  const graphs = [0, 1, 2].map((past) => ({ links, roots, past }));
  expect(checkAll(graphs, 2).merges).toBeGreaterThan(0);
});

test('the check finds the fault in a merge with a group that is still running', () => {
  const damage = (thread) => {
    const { meet, board, parts } = thread;
    thread.meet = () => {
      const status = board.statuses + thread.phases.met;
      if (parts.memory.words[status] < 0) board.park(thread.phases.met);
      meet.call(thread);
    };
  };
  expect(() => checkAll(allGraphs(2, 1), 2, damage)).toThrow(/with 2 threads on|The object at|field of NULL/);
});

test('the check finds the fault in collectors that claim nothing', () => {
  const damage = (thread) => {
    thread.phases.claim = () => true;
  };
  expect(() => checkAll(allGraphs(2, 1), 2, damage)).toThrow(/does not own it/);
});
