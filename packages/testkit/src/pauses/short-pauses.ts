import { type Collector, createHeap, growByLiveData, type HeapEvent } from '@tricolor/heap';
import { expectTrue } from '../expect';
import { BusyProgram } from './busy-program';

/** Each kind of root or slot is this much more than a pause may deal with. */
const EXCESS = 1.25;
const LEAST_TURNS = 2;
const LEAST_CYCLES = 2;
const MOST_TURNS = 100;

/** Runs a program that has more of everything than `pauseWork`, in a heap that grows, and checks the work of each pause. */
export function checkShortPauses(collector: Collector, pauseWork: number, seed: number): void {
  let phases: string[] = [];
  let isChecking = true;
  const onEvent = (event: HeapEvent): void => {
    if (event.type === 'phase' && event.thread === undefined) phases.push(event.name);
    if (event.type !== 'pause' || !isChecking) return;
    const { reason, work = 0 } = event;
    const what =
      phases.length === 0 ? 'A slice' : `A pause with the phases ${[...new Set(phases)].join(', ')}`;
    phases = [];
    expectTrue(
      reason === undefined,
      `The whole heap was collected in one pause (${reason}), though it could grow.`,
    );
    expectTrue(
      work <= pauseWork,
      `${what} did ${Math.round(work)} steps of work, and pauseWork is ${pauseWork}.`,
    );
  };
  const heap = createHeap({
    collector,
    size: 2 ** 20,
    maxSize: 2 ** 31,
    growth: growByLiveData({ factor: 2.5 }),
    onEvent,
  });
  try {
    const program = new BusyProgram(heap, Math.ceil(EXCESS * pauseWork), seed);
    const before = heap.stats().fullCollections;
    for (let turn = 0; turn < LEAST_TURNS || heap.stats().fullCollections < before + LEAST_CYCLES; turn++) {
      expectTrue(turn < MOST_TURNS, 'The old garbage was never collected.');
      program.turn();
    }
    isChecking = false;
    program.finish();
  } finally {
    heap.dispose();
  }
}
