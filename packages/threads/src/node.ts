/* The little of Node that this package uses. It is looked up at run time, so that bundlers for browsers see no import. */

export interface NodeWorker {
  once(event: 'message' | 'exit', listener: () => void): void;
  on(event: 'error', listener: () => void): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

export interface WorkerThreads {
  Worker: new (url: URL, options: { workerData: unknown; execArgv: string[] }) => NodeWorker;
  workerData: unknown;
  parentPort: { postMessage(message: unknown): void };
}

interface NodeProcess {
  versions?: { node?: string };
  getBuiltinModule?(name: string): unknown;
  once(event: 'exit', listener: () => void): void;
}

/** Node's `process`, or `undefined` in a browser. */
export function nodeProcess(): NodeProcess | undefined {
  const { process } = globalThis as { process?: NodeProcess };
  return process?.versions?.node === undefined ? undefined : process;
}

/** Calls `use` at once from Node 20.16 on, and in older versions after an import. */
export function withBuiltin<T>(name: string, use: (module: T) => void, onError: () => void): void {
  const module = nodeProcess()?.getBuiltinModule?.(name);
  if (module !== undefined) use(module as T);
  else import(/* @vite-ignore */ /* webpackIgnore: true */ name).then(use, onError);
}

export function coreCount(): number {
  const os = nodeProcess()?.getBuiltinModule?.('node:os') as { availableParallelism(): number } | undefined;
  return os?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 2;
}
