import { type NodeWorker, nodeProcess, type WorkerThreads, withBuiltin } from '../node';

/** Where a package's helper thread starts: the module `helper.js`, which calls `serveHelper`. */
export interface HelperScript {
  /** The URL of a module in the same folder. */
  readonly base: string;
  /** Another module than `./helper.js`, for a thread that calls `serveThread`. */
  readonly file?: string;
  inBrowser(): Worker;
}

/** What a helper needs to make the same plan. */
export interface HelperSetup {
  buffer: ArrayBufferLike;
  byteOffset: number;
  byteLength: number;
  poisons: boolean;
  options: object;
  /** The buffer of this helper's `PhaseRing`, if the heap has a listener. */
  phases?: SharedArrayBuffer;
}

/** A thread that keeps no process alive, except while someone waits for it to come up. */
export class HelperThread {
  /** Only Node tells, and only through the event loop. */
  hasExited = false;
  private readonly settled: Promise<void>;
  private settle!: () => void;
  private worker: NodeWorker | Worker | null = null;
  private awaited = false;
  private done = false;
  private stopped = false;

  constructor(script: HelperScript, setup: object) {
    this.settled = new Promise((resolve) => {
      this.settle = (): void => {
        this.done = true;
        this.updateRef();
        resolve();
      };
    });
    if (nodeProcess() === undefined) this.attempt(() => this.startInBrowser(script, setup));
    else
      withBuiltin<WorkerThreads>(
        'node:worker_threads',
        (threads) => this.attempt(() => this.startInNode(threads, script, setup)),
        this.settle,
      );
  }

  /** Resolves when the thread is up, has failed, or has had its time. */
  ready(timeoutMs: number): Promise<void> {
    this.awaited = true;
    this.updateRef();
    const timer = setTimeout(this.settle, timeoutMs);
    return this.settled.finally(() => clearTimeout(timer));
  }

  stop(): void {
    this.stopped = true;
    this.worker?.terminate();
    this.settle();
  }

  /** A helper only adds speed, so one that cannot start is no error. */
  private attempt(start: () => void): void {
    try {
      if (!this.stopped) start();
    } catch {
      this.settle();
    }
  }

  private startInNode({ Worker }: WorkerThreads, script: HelperScript, workerData: object): void {
    const worker = new Worker(new URL(script.file ?? './helper.js', script.base), {
      workerData,
      execArgv: [],
    });
    worker.once('message', this.settle);
    worker.once('exit', () => {
      this.hasExited = true;
      this.settle();
    });
    worker.on('error', this.settle);
    this.worker = worker;
    this.updateRef();
  }

  private startInBrowser(script: HelperScript, setup: object): void {
    const worker = script.inBrowser();
    worker.onmessage = worker.onerror = this.settle;
    this.worker = worker;
    worker.postMessage(setup);
  }

  private updateRef(): void {
    if (this.worker === null || !('unref' in this.worker)) return;
    if (this.awaited && !this.done) this.worker.ref();
    else this.worker.unref();
  }
}
