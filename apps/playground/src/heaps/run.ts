import { type CollectionKind, type Collector, createHeap, type Heap, OutOfMemoryError } from '@tricolor/heap';
import type { Host, Memory, Plan } from '@tricolor/heap/collector';
import { showBytes } from '../ui/units';
import { type Census, CensusTaker } from './census';
import { History } from './history';
import { Program } from './program';
import type { Workload } from './workloads';

export interface Trial {
  workload: Workload;
  heapBytes: number;
  liveBytes: number;
}

/** The timeline covers the allocation of so many times the heap's size. */
const SPAN_HEAPS = 4;
const SAMPLES_PER_HEAP = 64;

/** One workload on one real heap. A failure stops it, and leaves the heap to look at. */
export class Run {
  readonly heap: Heap;
  readonly history: History;
  failure: string | null = null;
  private readonly taker: CensusTaker;
  private program: Program | null = null;
  private latest: Census | null = null;
  private turn = 0;
  private sampledAtBytes = 0;

  constructor(
    readonly collector: Collector,
    private readonly trial: Trial,
  ) {
    let memory!: Memory;
    // Only a collector is told of the memory, so the map listens in as the plan is made.
    const create = (host: Host): Plan => {
      memory = host.memory;
      return collector.create(host);
    };
    this.history = new History(SPAN_HEAPS * trial.heapBytes);
    this.history.sample(0, 0);
    this.heap = createHeap({
      collector: { ...collector, create },
      size: trial.heapBytes,
      onEvent: (event): void => this.history.hear(event, this.allocatedBytes),
    });
    this.taker = new CensusTaker(this.heap, memory);
    const slots = Math.ceil(trial.liveBytes / trial.workload.structureBytes);
    this.attempt(() => {
      this.program = new Program(this.heap, slots, (number, obj) => this.taker.noteBirth(number, obj));
    });
  }

  get allocatedBytes(): number {
    return this.program?.allocatedBytes ?? 0;
  }

  get census(): Census {
    this.latest ??= this.taker.take(this.program === null ? [] : [this.program.table]);
    return this.latest;
  }

  /** Runs the workload until it has allocated so many bytes in all. */
  advanceTo(bytes: number): void {
    const { program } = this;
    if (program === null || program.allocatedBytes >= bytes) return;
    this.attempt(() => {
      while (program.allocatedBytes < bytes) this.takeTurn(program);
    });
  }

  collect(kind: CollectionKind): void {
    this.attempt(() => this.heap.collect(kind));
  }

  private takeTurn(program: Program): void {
    const { workload, heapBytes } = this.trial;
    const turn = this.turn++;
    const structure = workload.build(program, turn);
    const slot = turn < program.slots ? turn : workload.slotFor(program, turn);
    if (slot === null) program.drop(structure);
    else program.keep(slot, structure);
    if (program.allocatedBytes - this.sampledAtBytes < heapBytes / SAMPLES_PER_HEAP) return;
    this.sampledAtBytes = program.allocatedBytes;
    this.history.sample(program.allocatedBytes, this.heap.stats().usedBytes);
  }

  private attempt(work: () => void): void {
    if (this.failure !== null) return;
    this.latest = null;
    try {
      work();
    } catch (error) {
      this.failure = error instanceof OutOfMemoryError ? this.explainOutOfMemory() : String(error);
    }
    this.history.trim(this.allocatedBytes);
  }

  private explainOutOfMemory(): string {
    const { usedBytes, heapBytes } = this.heap.stats();
    const leak = this.heap.capabilities.cycles ? '' : ' This collector does not reclaim cycles.';
    return (
      `Out of memory, with objects in ${showBytes(usedBytes)} of ${showBytes(heapBytes)}. ` +
      `The rest is side tables, copy reserve, or gaps too small to use.${leak} Try a larger heap or less live data.`
    );
  }
}
