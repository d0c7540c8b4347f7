import { expect, test } from 'vitest';
import { estimate, significant, welch } from '../src/statistics/inference';
import { encodePauses, pauseFigures } from '../src/statistics/pause-histogram';
import { utilisation } from '../src/statistics/utilisation';
import { randomSource } from '../src/workloads/workload';

test('minimum and bounded utilisation agree with trying every window (seed 5)', () => {
  const random = randomSource(5);
  for (let trial = 0; trial < 300; trial++) {
    const timeline = { timeMs: 0, pauseStartsMs: [], pausesMs: [] };
    const running = [];
    for (let pauses = random(9); pauses > 0; pauses--) {
      running.push(...Array(random(8)).fill(1));
      timeline.pauseStartsMs.push(running.length);
      timeline.pausesMs.push(1 + random(6));
      running.push(...Array(timeline.pausesMs.at(-1)).fill(0));
    }
    timeline.timeMs = running.push(...Array(random(8)).fill(1));
    const windows = running.map((_, i) => i + 1);
    const least = windows.map((length) => {
      const starts = windows.slice(0, running.length - length + 1).map((each) => each - 1);
      return Math.min(...starts.map((at) => running.slice(at, at + length).reduce((a, b) => a + b))) / length;
    });
    for (const [i, { minimum, bounded }] of utilisation(timeline, windows).entries()) {
      expect(minimum).toBeCloseTo(least[i], 9);
      expect(bounded).toBeCloseTo(Math.min(...least.slice(i)), 9);
    }
  }
});

test("an interval uses Student's t", () => {
  // t is 2.7764 for four degrees of freedom, and the variance is 2.5.
  expect(estimate([1, 2, 3, 4, 5])).toEqual({ mean: 3, margin: expect.closeTo(2.7764 * Math.sqrt(0.5), 3) });
  expect(estimate([7])).toEqual({ mean: 7, margin: null });
});

test("Welch's test gives the p-value of the closed form for two degrees of freedom", () => {
  const t = 3 / Math.sqrt(1 / 3);
  expect(welch([1, 2, 3], [5, 5, 5, 5])).toBeCloseTo(1 - t / Math.sqrt(2 + t * t), 6);
  expect([welch([0.1, 0.1, 0.1], [0.1, 0.1]), welch([1, 1], [2, 2]), welch([1], [2, 3])]).toEqual([
    1,
    0,
    null,
  ]);
});

test("Holm's method stops at the first p-value over its threshold", () => {
  expect(significant([0.04, 0.001, null, 0.03, 0.016])).toEqual([false, true, false, false, true]);
});

test('histograms of several processes merge to three digits', () => {
  const pauses = Array.from({ length: 50_000 }, (_, i) => (i + 1) / 1e5);
  const { count, p50, p99, max } = pauseFigures(
    [pauses.slice(0, 9), [], pauses.slice(9), [900]].map(encodePauses),
  );
  expect(count).toBe(50_001);
  for (const ratio of [p50 / 0.25, p99 / 0.495, max / 900]) expect(ratio).toBeCloseTo(1, 2);
});
