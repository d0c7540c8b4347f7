import { type Collector, createHeap, type Heap, type HeapEvent, type HeapOptions } from '@tricolor/heap';
import fc from 'fast-check';
import { expectTrue, withoutAdvice } from '../expect';
import { type OperationName, operations } from './operations';
import { World } from './world';

const SIZE = 2 ** 19;
const MARGIN_BYTES = 4096;
const WEIGHTS: Partial<Record<OperationName, number>> = {
  alloc: 14,
  store: 14,
  load: 5,
  drop: 3,
  churn: 3,
  collectPartial: 3,
};

const MODES = {
  plain: (): Partial<HeapOptions> => ({}),
  checked: (): Partial<HeapOptions> => ({ checked: true }),
  stressed: (): Partial<HeapOptions> => ({ stress: 7 }),
  growing: (): Partial<HeapOptions> => ({ size: SIZE / 8, maxSize: SIZE }),
  /** It shrinks as soon and as far as it may. */
  shrinking: (): Partial<HeapOptions> => ({
    size: SIZE / 8,
    maxSize: SIZE,
    growth: Object.assign((): number => 0, { shrink: (): number => 0 }),
  }),
  embedded: (): Partial<HeapOptions> => ({
    memory: new Uint8Array(SIZE + 2 * MARGIN_BYTES).fill(0xa5).buffer,
    byteOffset: MARGIN_BYTES,
  }),
};

type Mode = keyof typeof MODES;
type Step = [OperationName, number, number, number];

function runSteps(heap: Heap, steps: Step[]): void {
  try {
    const world = new World(heap);
    for (const [name, a, b, c] of steps) operations[name](world, a, b, c);
    operations.collect(world, 0, 0, 0);
  } catch (error) {
    throw withoutAdvice(error);
  }
}

function programs(): fc.Arbitrary<Step[]> {
  const names = (Object.keys(operations) as OperationName[]).flatMap((name) =>
    new Array(WEIGHTS[name] ?? 1).fill(name),
  );
  const natural = fc.noBias(fc.nat(4095));
  const step = fc.tuple(fc.noBias(fc.constantFrom<OperationName>(...names)), natural, natural, natural);
  return fc.array(step, { maxLength: 250, size: 'max' });
}

function runProgram(collector: Collector, mode: Mode, steps: Step[]): void {
  const options = MODES[mode]();
  // A fault is caught after the pause that made it, before a further collection can run wild in the wreck.
  const onEvent = (event: HeapEvent): void => {
    if (event.type === 'pause') heap.verify();
  };
  const heap = createHeap({ collector, size: SIZE, onEvent, ...options });
  try {
    runSteps(heap, steps);
  } finally {
    heap.dispose();
  }
  if (options.memory === undefined) return;
  const bytes = new Uint8Array(options.memory as ArrayBuffer);
  const outside = [...bytes.subarray(0, MARGIN_BYTES), ...bytes.subarray(-MARGIN_BYTES)];
  expectTrue(
    outside.every((byte) => byte === 0xa5),
    'The heap wrote outside its region.',
  );
}

/** Runs random programs against a shadow graph. A failure names the seed and the shrunk program. */
export function checkRandomPrograms(collector: Collector, seed: number, runs: number): void {
  const mode = fc.noBias(fc.constantFrom(...(Object.keys(MODES) as Mode[])));
  fc.assert(
    fc.property(mode, programs(), (chosen, steps) => runProgram(collector, chosen, steps)),
    { seed, numRuns: runs, includeErrorInReport: true },
  );
}

/** As `checkRandomPrograms`, on heaps that `withHeap` provides. A race may not come again, so a failing program is not shrunk. */
export function checkRandomProgramsOn(
  withHeap: (size: number, use: (heap: Heap) => void) => Promise<void>,
  seed: number,
  runs: number,
): Promise<void> {
  return fc.assert(
    fc.asyncProperty(programs(), (steps) => withHeap(SIZE, (heap) => runSteps(heap, steps))),
    { seed, numRuns: runs, includeErrorInReport: true, endOnFailure: true },
  );
}
