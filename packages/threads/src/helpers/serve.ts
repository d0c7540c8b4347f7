import type { Collector } from '@tricolor/heap';
import { type Host, Memory } from '@tricolor/heap/collector';
import { nodeProcess, type WorkerThreads, withBuiltin } from '../node';
import { PhaseRing } from './phase-ring';
import type { HelperSetup } from './spawn';

/**
 * Makes this thread a helper. It makes the mutator's plan again, from the same options and over the same memory,
 * so that each table and cell is the same one, and then serves that plan's jobs.
 */
export function serveHelper(makeCollector: (options: never) => Collector): void {
  const serve = (
    { buffer, byteOffset, byteLength, poisons, options, phases }: HelperSetup,
    announce: () => void,
  ): void => {
    const memory = new Memory(buffer, { byteOffset, byteLength, zeroed: true });
    memory.poisons = poisons;
    const { helpers } = makeCollector(options as never).create(
      helperHost(memory, phases && new PhaseRing(phases)),
    );
    memory.seal();
    helpers?.serve(announce);
  };
  serveThread(serve);
}

/** Runs the body of a `HelperThread`, with the setup that it was started with. The body calls `announce` once it is up. */
export function serveThread<Setup>(serve: (setup: Setup, announce: () => void) => void): void {
  if (nodeProcess() === undefined) {
    self.onmessage = ({ data }: MessageEvent<Setup>): void => serve(data, () => self.postMessage('up'));
    return;
  }
  withBuiltin<WorkerThreads>(
    'node:worker_threads',
    ({ workerData, parentPort }) => serve(workerData as Setup, () => parentPort.postMessage('up')),
    () => {},
  );
}

function helperHost(memory: Memory, phases: PhaseRing | undefined): Host {
  const refuse = (what: string): never => {
    throw new Error(`A helper thread has no ${what}.`);
  };
  return {
    role: 'helper',
    shared: false,
    observed: phases !== undefined,
    memory,
    types: [],
    get roots(): never {
      return refuse('roots');
    },
    get references(): never {
      return refuse('weak references');
    },
    pause: (): never => refuse('pauses'),
    collected: (): never => refuse('collections of its own'),
    stall: <T>(work: () => T): T => work(),
    phase: (name, work): void => (phases ? phases.record(name, work) : work()),
    lock(): void {},
    unlock(): void {},
    fail(reason): never {
      throw new Error(reason);
    },
  };
}
