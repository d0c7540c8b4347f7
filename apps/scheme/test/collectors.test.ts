import { catalog } from '@tricolor/catalog';
import { OutOfMemoryError } from '@tricolor/heap';
import { describe, expect, test } from 'vitest';
import { loadPrograms, runScheme } from '../dist/index.js';
import { cases, MIB, run, withHeap } from './fixtures';

const programs = loadPrograms('small');
const stackBytes = MIB;

// Each program is the body of a library, so that one machine, and one compiled prelude, serves them all.
const together = {
  source: programs
    .map(({ name, source }) => `(define-library (${name}) ${source.replace(/^\(import .*/m, '$& (begin')}))`)
    .join('\n'),
  input: programs.map(({ input }) => input).join(' '),
  expected: programs.map(({ expected }) => expected).join(''),
};

// It keeps a window of lists alive, deep in the stack and in an old vector, while it fills the heap twice over.
const CHURN = `
  (define window (make-vector 50 '(0)))
  (define (count-down n) (if (zero? n) '() (cons n (count-down (- n 1)))))
  (do ((i 0 (+ i 1))) ((= i 700)) (vector-set! window (modulo i 50) (count-down 200)))
  (write (apply + (apply append (vector->list window))))`;

describe.each(Object.keys(catalog))('%s', (name) => {
  test.each([
    ['', {}],
    [' under stress', { stress: 29 }],
  ])('runs the programs%s', (_, options) => {
    withHeap({ collector: catalog[name](), ...options }, (heap) => {
      expect(runScheme(heap, together.source, { input: together.input, stackBytes })).toBe(together.expected);
      heap.verify();
    });
  });

  test('reports a full heap, and then runs a program that needs many collections', () => {
    withHeap({ collector: catalog[name]() }, (heap) => {
      const hoard = "(let grow ((all '())) (grow (cons (make-vector 500 0) all)))";
      expect(() => runScheme(heap, hoard, { stackBytes })).toThrow(OutOfMemoryError);
      expect(runScheme(heap, CHURN, { stackBytes })).toBe(String(50 * 20_100));
    });
  });
});

// A checked heap refuses a reference that was held across any allocation, which finds every rooting mistake.
test.each([...programs, ...cases])('$name holds no stale reference', ({ source, input, file, expected }) => {
  expect(run(source, { input, file }, { collector: catalog.semispace(), checked: true, stress: 1 })).toBe(
    expected,
  );
});

test('a finished program leaves nothing alive', () => {
  withHeap({}, (heap) => {
    runScheme(heap, '(define kept (list (make-vector 1000) (open-output-string)))');
    heap.collect();
    heap.runFinalizers();
    heap.collect();
    expect(heap.stats().usedBytes).toBe(0);
  });
});
