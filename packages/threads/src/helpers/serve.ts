import type { Collector } from '@tricolor/heap';
import { checkFunction, type Host, Memory } from '@tricolor/heap/collector';
import { nodeProcess, type WorkerThreads, withBuiltin } from '../node';
import { checkHelperLayout, type Layout, layoutOf } from '../signature';
import { PhaseRing } from './phase-ring';
import type { Launch, Report } from './script';

/** What a helper needs to make the same plan. */
export interface HelperSetup {
  buffer: ArrayBufferLike;
  byteOffset: number;
  byteLength: number;
  poisons: boolean;
  options: object;
  layout: Layout;
  /** The buffer of this helper's `PhaseRing`, if the heap has a listener. */
  phases?: SharedArrayBuffer;
}

/**
 * Makes this thread a helper. It makes the mutator's plan again, from the same options and over the same memory,
 * so that each table and cell is the same one, and then serves that plan's jobs. If the layout turns out to
 * differ, it does not come up, and `stats().missingHelpers` says why. `ownMark` must equal `HelperScript.mark`.
 */
export function serveHelper(makeCollector: (options: never) => Collector, ownMark?: string): void {
  const serve = (
    { buffer, byteOffset, byteLength, poisons, options, layout, phases }: HelperSetup,
    announce: () => void,
  ): void => {
    const memory = new Memory(buffer, { byteOffset, byteLength, zeroed: true });
    memory.poisons = poisons;
    const { helpers } = checkFunction(
      "serveHelper's argument",
      makeCollector,
    )(options as never).create(helperHost(memory, phases && new PhaseRing(phases)));
    memory.seal();
    checkHelperLayout(layout, layoutOf(memory));
    helpers?.serve(announce);
  };
  serveThread(serve, ownMark);
}

/** Runs the body of a `HelperThread`, with the setup that it was started with. The body calls `announce` once it is up. */
export function serveThread<Setup>(
  serve: (setup: Setup, announce: () => void) => void | Promise<void>,
  ownMark?: string,
): void {
  const run = async ({ mark, setup }: Launch<Setup>, report: (report: Report) => void): Promise<void> => {
    try {
      checkMark(mark, ownMark);
      await serve(setup, () => report('up'));
    } catch (error) {
      report({ failure: String(error) });
    }
  };
  if (nodeProcess() === undefined) {
    self.onmessage = ({ data }: MessageEvent<Launch<Setup>>): Promise<void> =>
      run(data, (report) => self.postMessage(report));
    return;
  }
  withBuiltin<WorkerThreads>(
    'node:worker_threads',
    ({ workerData, parentPort }) =>
      run(workerData as Launch<Setup>, (report) => parentPort.postMessage(report)),
    () => {},
  );
}

/** A page cannot read a script before it starts it, and its cache may hold one from another version of the package. */
function checkMark(wanted: string | undefined, own: string | undefined): void {
  if (own !== wanted)
    throw new Error(
      `It is the ${own}, and the program needs the ${wanted}. Bundle both from the same packages.`,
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
