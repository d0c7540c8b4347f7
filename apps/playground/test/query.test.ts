import { expect, test } from 'vitest';
import { fromQuery, toQuery, withValue } from '../src/settings/query';

const defaults = fromQuery('').settings;

test('a query holds what differs from the defaults, and reads back the same', () => {
  const query = '?workload=trees&heap=512&left=residency&left.evacuationThreshold=0.35';
  const { settings, problems } = fromQuery(query);
  expect([toQuery(settings), problems]).toEqual([query, []]);
  expect(toQuery(defaults)).toBe('');
  expect(fromQuery(`${query}0`).settings).toEqual(settings);
});

test.each([
  'heap=-1',
  'heap=',
  'heap=1e99',
  'left=constructor',
  'workload=__proto__',
  '__proto__=1',
  'view=%E0%A4%A',
  'left.order=cheney',
  'left.allocator=worst-fit',
])('%s gives the defaults and one message', (query) => {
  const { settings, problems } = fromQuery(query);
  expect(settings).toEqual(defaults);
  expect(problems).toHaveLength(1);
});

test('a huge query gives a short list of short messages', () => {
  const { problems } = fromQuery(Array.from({ length: 500 }, (_, i) => `${i}${'x'.repeat(500)}=1`).join('&'));
  expect(problems.at(-1)).toBe('And 495 more.');
  expect(problems.join().length).toBeLessThan(500);
});

test("a new collector does not inherit the old one's options, and the other side keeps its own", () => {
  const { settings } = fromQuery(
    'left=incremental-mark-sweep&left.headroom=0.1&right=baker&right.headroom=0.1',
  );
  expect(toQuery(withValue(settings, 'left', 'brooks'))).toBe('?left=brooks&right=baker&right.headroom=0.1');
});
