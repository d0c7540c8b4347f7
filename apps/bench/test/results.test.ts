import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mergeResults } from '../src/report/merge';
import { readMeasurements } from '../src/results/read';
import { cellsCsv } from '../src/results/write';
import { SAMPLE, sampleWith, scratch, tricolor } from './command';

const read = (content) => readMeasurements(join(scratch({ 'a.json': content }), 'a.json'));
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('a file of version 1 opens', () => {
  const { cells } = read(SAMPLE);
  expect(
    cells.map(({ collector, heapFactor, status, samples }) => [
      collector,
      heapFactor,
      status,
      samples.length,
    ]),
  ).toEqual([
    ['semispace', 1.5, 'out-of-memory', 0],
    ['immix', 1.5, 'ok', 3],
    ['semispace', 3, 'ok', 3],
    ['immix', 3, 'ok', 3],
  ]);
});

test.each([
  ['a byte-order mark', `\ufeff${SAMPLE}`],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['UTF-16', utf16(`\ufeff${SAMPLE}`)],
  ['UTF-16 and no mark', utf16(SAMPLE)],
  ['big-endian UTF-16', utf16(`\ufeff${SAMPLE}`).swap16()],
])('a file saved with %s reads the same', (_, content) => {
  expect(read(content)).toEqual(read(SAMPLE));
});

test.each([
  [/is empty/, ' \n'],
  [/is cut short/, SAMPLE.slice(0, 900)],
  [/broken JSON in line 3/, SAMPLE.replace('"version": 1', '"version" 1')],
  [/is not JSON: it starts with "workload,/, 'workload,collector'],
  [/not valid UTF-8/, Buffer.from('{"é"}', 'latin1')],
  [/not a results file/, '[]'],
  [/of version 2/, sampleWith((results) => Object.assign(results, { version: 2 }))],
  [
    /damaged at cells\[1\]\.samples\[0\]\.timeMs/,
    sampleWith(({ cells }) => Object.assign(cells[1].samples[0], { timeMs: '3' })),
  ],
  [
    /pauses\. It is not a compressed HDR/,
    sampleWith(({ cells }) => Object.assign(cells[1].samples[0], { pauses: 'HISTx' })),
  ],
])('a damaged file gets the message %s', (message, content) => {
  expect(() => read(content)).toThrow(message);
});

test('compare tells a real change from noise, and prints names as text', () => {
  const timed = (times) =>
    sampleWith(({ cells }) => {
      for (const [i, cell] of cells.entries()) {
        cell.workload = '\x1b[2Jw';
        for (const [round, sample] of cell.samples.entries()) sample.timeMs = times[i] + round;
      }
    });
  const cwd = scratch({ 'a.json': timed([0, 99, 99, 99]), 'b.json': timed([0, 119, 100, 79]) });
  const { stdout } = tricolor('compare a.json b.json', { cwd });
  expect(stdout).toMatch(
    /out of memory\n.*\+20\.0% .* significantly higher\n.* not significant\n.*-20\.0% .* significantly lower\n/,
  );
  expect(stdout).toContain('?[2Jw');
});

test('CSV has a row for each cell, in which no name is a formula', () => {
  const results = read(
    sampleWith(({ cells }) => Object.assign(cells[1], { workload: '\t=1+1', collector: '@a,"b"' })),
  );
  const [head, , row, ...rest] = cellsCsv([results]).trimEnd().split('\n');
  expect(row).toMatch(/^'=1\+1,"'@a,""b""",/);
  const times = results.cells[3].samples.map(({ timeMs }) => timeMs);
  expect(Number(rest[1].split(',')[head.split(',').indexOf('timeMs')])).toBeCloseTo(
    (times[0] + times[1] + times[2]) / 3,
  );
});

test('a report joins shards, drops copies and keeps rival measurements apart', () => {
  const collectorsOf = (...texts) =>
    mergeResults(texts.map((text, i) => ({ path: `f${i}`, results: read(text) }))).experiments[0].cells.map(
      ({ collector }) => collector,
    );
  const [first, second] = [2, 0].map((start) => sampleWith(({ cells }) => cells.splice(start, 2)));
  expect(collectorsOf(first, second, SAMPLE)).toEqual(['semispace', 'immix', 'semispace', 'immix']);
  const later = sampleWith(({ cells }) => cells[1].samples.pop());
  expect(collectorsOf(first, later)).toEqual([
    'semispace',
    'immix (f0)',
    'immix (f1)',
    'semispace',
    'immix (f1)',
  ]);
});
