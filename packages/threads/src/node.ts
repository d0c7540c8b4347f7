/* The little of Node that this package uses. It is looked up at run time, so that bundlers for browsers see no import. */

export interface NodeWorker {
  on(event: 'message' | 'error' | 'exit', listener: (value: unknown) => void): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

export interface WorkerThreads {
  Worker: new (url: URL, options: { workerData: unknown; execArgv: string[] }) => NodeWorker;
  workerData: unknown;
  parentPort: { postMessage(message: unknown): void };
}

export interface FileSystem {
  readFileSync(url: URL, encoding: 'utf8'): string;
}

interface NodeProcess {
  execArgv: string[];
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
export function withBuiltin<T>(
  name: string,
  use: (module: T) => void,
  onError: (error: unknown) => void,
): void {
  const module = nodeProcess()?.getBuiltinModule?.(name);
  if (module !== undefined) use(module as T);
  else import(/* @vite-ignore */ /* webpackIgnore: true */ name).then(use, onError);
}

/** The flags that decide how modules are found and compiled: those with a value, and those without. */
const LOADER_OPTION = /^(--import|--require|-r|--loader|--experimental-loader|--conditions|-C)(=|$)/;
const LOADER_SWITCH =
  /^--(no-)?(experimental-)?((strip|transform)-types|(wasm|json)-modules|(detect|require)-module|preserve-symlinks)$/;

/** The flags of this process that a thread needs if it is to import the program's modules as the program does. */
export function loaderFlags(): string[] {
  const all = nodeProcess()?.execArgv ?? [];
  return all.flatMap((flag, i) => {
    const option = LOADER_OPTION.exec(flag);
    if (option === null) return LOADER_SWITCH.test(flag) ? [flag] : [];
    return option[2] === '=' ? [flag] : [flag, all[i + 1]];
  });
}

/** How many threads can run at once, or 2 where the platform does not say. */
export function coreCount(): number {
  const os = nodeProcess()?.getBuiltinModule?.('node:os') as { availableParallelism(): number } | undefined;
  return os?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 2;
}
