import {
  type FileSystem,
  loaderFlags,
  type NodeWorker,
  nodeProcess,
  type WorkerThreads,
  withBuiltin,
} from '../node';
import { BUNDLING_ADVICE, findScript, type HelperScript, type Launch, type Report } from './script';

/** A timer for longer than this would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A thread that keeps no process alive, except while someone waits for it to come up. Its script calls `serveThread`, which gets `setup`. */
export class HelperThread {
  /** Only Node tells, and only through the event loop. */
  hasExited = false;
  private readonly settled: Promise<void>;
  private settle!: () => void;
  private worker: NodeWorker | Worker | null = null;
  private awaited = false;
  private done = false;
  private stopped = false;
  private isUp = false;
  private cause: string | undefined;

  constructor(
    private readonly script: HelperScript,
    setup: object,
  ) {
    this.settled = new Promise((resolve) => {
      this.settle = (): void => {
        this.done = true;
        this.updateRef();
        resolve();
      };
    });
    this.start({ mark: script.mark, setup });
  }

  /** Why the thread could not start, or has ended. Most causes arrive through the event loop. */
  get failure(): string | undefined {
    return this.cause && `The thread of ${this.script.file} is not running: ${this.cause}`;
  }

  /** As `failure`, but also for a thread that has yet to say that it is up. */
  get whyMissing(): string | undefined {
    return this.failure ?? (this.isUp ? undefined : `The thread of ${this.script.file} has not come up yet.`);
  }

  /** Resolves when the thread is up, has failed, or has had its time. */
  ready(timeoutMs: number): Promise<void> {
    this.awaited = true;
    this.updateRef();
    const timer = setTimeout(this.settle, Math.min(timeoutMs, LONGEST_TIMER_MS));
    return this.settled.finally(() => clearTimeout(timer));
  }

  stop(): void {
    this.stopped = true;
    this.worker?.terminate();
    this.settle();
  }

  /** In the constructor, the closures that last would hold on to the setup, and so to a buffer that the heap has left. */
  private start(launch: Launch<object>): void {
    const fail = (error: unknown): void => this.fail(error);
    if (nodeProcess() === undefined) this.attempt(() => this.startInBrowser(launch));
    else
      withBuiltin<FileSystem>(
        'node:fs',
        (fs) =>
          withBuiltin<WorkerThreads>(
            'node:worker_threads',
            (threads) => this.attempt(() => this.startInNode(threads, findScript(this.script, fs), launch)),
            fail,
          ),
        fail,
      );
  }

  /** A helper only adds speed, so one that cannot start is no error. */
  private attempt(start: () => void): void {
    try {
      if (!this.stopped) start();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(cause: unknown): void {
    this.cause ??= (cause as Error | null)?.message ?? String(cause);
    this.settle();
  }

  private hear(report: Report): void {
    if (report !== 'up') this.fail(report.failure);
    else {
      this.isUp = true;
      this.settle();
    }
  }

  /** A thread would inherit every flag, and some, such as `--input-type`, would keep it from starting. */
  private startInNode({ Worker }: WorkerThreads, url: URL, workerData: Launch<object>): void {
    const worker = new Worker(url, {
      workerData,
      execArgv: this.script.importsUserCode ? loaderFlags() : [],
    });
    // A loader may send messages of its own.
    worker.on('message', (message) => isReport(message) && this.hear(message));
    worker.on('error', (error) => this.fail(error));
    worker.on('exit', () => {
      this.hasExited = true;
      this.fail(this.isUp ? 'it has ended.' : 'it has ended before it came up. Does it call serveHelper?');
    });
    this.worker = worker;
    this.updateRef();
  }

  private startInBrowser(launch: Launch<object>): void {
    const worker = this.script.inBrowser();
    worker.onmessage = ({ data }: MessageEvent<unknown>): unknown => isReport(data) && this.hear(data);
    // A script that cannot be fetched gives an event with no message.
    worker.onerror = ({ message }): void =>
      this.fail(message ?? `the page could not load it, or its headers forbid it. ${BUNDLING_ADVICE}`);
    this.worker = worker;
    worker.postMessage(launch);
  }

  private updateRef(): void {
    if (this.worker === null || !('unref' in this.worker)) return;
    if (this.awaited && !this.done) this.worker.ref();
    else this.worker.unref();
  }
}

function isReport(message: unknown): message is Report {
  return message === 'up' || typeof (message as { failure?: unknown } | null)?.failure === 'string';
}
