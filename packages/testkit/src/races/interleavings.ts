import { type ArrayType, type Collector, createHeap, type Heap, NULL, type Root } from '@tricolor/heap';
import { attachHeap, createSharedHeap } from '@tricolor/threads';
import { ConformanceError, expectTrue, withoutAdvice } from '../expect';
import { DELETIONS, describeStore, INSERTIONS, SmallGraph, type Store } from './small-graph';

const SIZE = 2 ** 18;
/** Garbage comes in arrays of this size, until a cycle starts or the heap has been filled twice. */
const GARBAGE_BYTES = 4000;
/** A cycle over five nodes that takes more steps than this is taken never to end. */
const MOST_STEPS = 100_000;

/** A heap in which `step(0)` takes a cycle forward one step at a time, and a mutator whose stores come between the steps. */
class Stepper {
  readonly graph: SmallGraph;
  private readonly heap: Heap;
  private readonly program: Heap;
  private readonly Bytes: ArrayType;
  private readonly ballast: Root;
  /** Each of two mutators on one thread has to stand still while the other may collect. */
  private readonly asCollector: <T>(work: () => T) => T;
  private readonly asProgram: (work: () => void) => void;
  /** A generational collector starts a cycle only for garbage that has grown old. */
  private agesGarbage = false;

  constructor(collector: Collector, isShared: boolean) {
    const heap = isShared ? createSharedHeap({ collector, size: SIZE }) : undefined;
    const program = heap && attachHeap(heap.share(), { collector });
    this.heap = heap ?? createHeap({ collector, size: SIZE });
    this.program = program ?? this.heap;
    this.asCollector = <T>(work: () => T): T => (program ? program.safeRegion(work) : work());
    this.asProgram = (work): void => (heap ? heap.safeRegion(work) : work());
    this.Bytes = this.heap.defineArray('Bytes', 'u8');
    this.ballast = this.heap.root(NULL);
    this.graph = new SmallGraph(this.program);
  }

  /** How many steps a cycle takes until the heap counts it, or `undefined` if none can be started. */
  measure(): number | undefined {
    this.agesGarbage = !this.start(0);
    if (this.agesGarbage && !this.start(0)) return undefined;
    const { collections } = this.heap.stats();
    let steps = 1;
    while (this.step() && this.heap.stats().collections === collections && steps < MOST_STEPS) steps++;
    return steps;
  }

  /** Runs a cycle, with `gaps[i]` steps before store i, and checks the heap when it has ended. */
  run(first: 0 | 1, stores: Store[], gaps: number[]): void {
    let isRunning = this.start(first);
    for (const [i, store] of stores.entries()) {
      for (let steps = gaps[i]; steps > 0 && isRunning; steps--) isRunning = this.step();
      this.graph.store(store);
    }
    for (let steps = 0; isRunning; steps++) {
      expectTrue(steps < MOST_STEPS, 'step() goes on saying that work remains.');
      isRunning = this.step(0.1);
    }
    this.asCollector(() => this.heap.verify());
    this.graph.check();
  }

  dispose(): void {
    if (this.program !== this.heap) this.program.dispose();
    this.heap.dispose();
  }

  private step(budgetMs = 0): boolean {
    return this.asCollector(() => this.heap.step(budgetMs));
  }

  private start(first: 0 | 1): boolean {
    const { heap, ballast } = this;
    this.asProgram(() => this.graph.reset(first));
    return this.asCollector(() => {
      for (let bytes = 0; bytes < 2 * SIZE; bytes += GARBAGE_BYTES) {
        if (heap.step(0)) return true;
        ballast.set(heap.allocArray(this.Bytes, GARBAGE_BYTES));
        if (this.agesGarbage) heap.collect('partial');
        ballast.set(NULL);
      }
      return false;
    });
  }
}

function withStepper<T>(collector: Collector, isShared: boolean, use: (stepper: Stepper) => T): T {
  const stepper = new Stepper(collector, isShared);
  try {
    return use(stepper);
  } finally {
    stepper.dispose();
  }
}

/** Whether a cycle can be started and left running. A collector that fails meanwhile gets the case, which reports it. */
export function worksInSteps(collector: Collector): boolean {
  try {
    return withStepper(collector, false, (stepper) => stepper.measure() !== undefined);
  } catch {
    return true;
  }
}

/**
 * Puts each insertion and each deletion at every pair of places in a cycle. A cycle with more steps than `mostPlaces`
 * gets that many places, evenly spaced. With `isShared`, a second mutator makes the stores.
 */
export function checkInterleavings(collector: Collector, isShared: boolean, mostPlaces: number): void {
  withStepper(collector, isShared, (stepper) => {
    const steps = stepper.measure();
    if (steps === undefined)
      throw new ConformanceError(`It starts no cycle that step() can advance, in a heap of ${SIZE} bytes.`);
    const count = Math.min(steps, mostPlaces);
    const places = Array.from({ length: count }, (_, i) => Math.floor((i * steps) / count));
    const schedules = places.flatMap((early, i) => places.slice(i).map((late) => [early, late - early]));
    const programs = INSERTIONS.flatMap((insertion) => DELETIONS.map((deletion) => [insertion, deletion]));
    for (const first of [0, 1] as const)
      for (const stores of programs) for (const gaps of schedules) runOne(stepper, first, stores, gaps);
  });
}

function runOne(stepper: Stepper, first: 0 | 1, stores: Store[], gaps: number[]): void {
  try {
    stepper.run(first, stores, gaps);
  } catch (cause) {
    const story = stores.map((store, i) => `take ${gaps[i]} steps, ${describeStore(store)}`).join(', ');
    throw new ConformanceError(
      `Nodes ${first} and ${1 - first} have roots, 0 refers to 2, and 2 and 3 to each other. Start a cycle, ${story}, and end the cycle. ${(withoutAdvice(cause) as Error).message}`,
      { cause },
    );
  }
}
