import { setTimeout } from 'node:timers/promises';
import type { Heap, HeapEvent } from '@tricolor/heap';
import { type Run, WrongResultError } from '../workloads/workload';
import type { Job, Phase, RunSample } from './job';
import { SpaceMeter } from './space-meter';

/** `stats()` is read in the program's time, and some collectors pause every few microseconds. */
const READING_INTERVAL_MS = 0.5;

/** Times runs, and gathers what the collector reports in each. */
export class Recorder {
  readonly meter = new SpaceMeter();
  /** A peer has none. */
  heap: Heap | undefined;
  private readonly pauseStartsMs: number[] = [];
  private readonly pausesMs: number[] = [];
  private readonly phases: Phase[] = [];
  private readAtMs = 0;
  /** When the first phase of the collection now being reported began. */
  private collectingSinceMs: number | undefined;

  constructor(private readonly job: Job) {}

  get isThrashing(): boolean {
    return this.meter.collections > (this.job.maxCollections ?? Number.POSITIVE_INFINITY);
  }

  paused(startMs: number, durationMs: number): void {
    this.pauseStartsMs.push(startMs);
    this.pausesMs.push(durationMs);
  }

  listen(event: HeapEvent): void {
    if (event.type === 'phase' && this.job.trace) this.phases.push({ thread: 0, ...event });
    if (event.type === 'phase' && event.thread === undefined) this.collectingSinceMs ??= event.startMs;
    if (event.type === 'collection') {
      this.meter.collected(event, this.collectingSinceMs);
      this.collectingSinceMs = undefined;
      if (this.isThrashing) throw new Error(`It collected more than ${this.job.maxCollections} times`);
    }
    if (event.type !== 'pause') return;
    this.collectingSinceMs = undefined;
    this.paused(event.startMs, event.durationMs);
    if (this.heap === undefined || event.startMs + event.durationMs - this.readAtMs < READING_INTERVAL_MS)
      return;
    this.readAtMs = performance.now();
    this.meter.read(event.startMs + event.durationMs, this.heap.stats());
  }

  async record(run: Run): Promise<RunSample> {
    const { heap, meter } = this;
    if (heap) meter.start(performance.now(), heap.stats());
    const cpuBefore = process.cpuUsage();
    const startMs = performance.now();
    const result = run();
    const timeMs = performance.now() - startMs;
    const { user, system } = process.cpuUsage(cpuBefore);
    const space = heap && meter.finish(startMs + timeMs, heap.stats());
    if (!Number.isFinite(result))
      throw new WrongResultError(`A run must return a finite number, not ${String(result)}`);
    // V8 reports its pauses from the event loop.
    await setTimeout(1);
    await setTimeout(1);
    const isInside = (ms: number): boolean => ms >= 0 && ms < timeMs;
    const starts = this.pauseStartsMs.splice(0).map((ms) => ms - startMs);
    const phases = this.phases.splice(0).map((phase) => ({ ...phase, startMs: phase.startMs - startMs }));
    return {
      result,
      timeMs,
      cpuMs: (user + system) / 1000,
      pauseStartsMs: starts.filter(isInside),
      pausesMs: this.pausesMs.splice(0).filter((_, i) => isInside(starts[i])),
      space,
      phases: phases.filter((phase) => isInside(phase.startMs)),
    };
  }
}
