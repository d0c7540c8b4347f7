import type { Heap } from '@tricolor/heap';
import { SchemeExit } from './errors';
import { Scheme } from './scheme';
import { Source } from './syntax/source';

/** The options of `runScheme`. */
export interface RunOptions {
  /** The program's standard input. Default: none. */
  input?: string;
  /** The name of the source in messages, and the place that `include` starts from. */
  file?: string;
  /** The limit on recursion: a multiple of 4 from 4 KiB to 1 GiB. Untouched pages cost nothing. Default: 256 MiB. */
  stackBytes?: number;
  /** Gets the output as it comes, which keeps it if the program fails. */
  onOutput?: (text: string) => void;
}

/**
 * Runs a program on a heap, and returns what it wrote to its output and error ports. Afterwards all of its
 * objects are garbage, and the heap can run another. Throws a `SchemeError`, or the heap's `OutOfMemoryError`.
 */
export function runScheme(heap: Heap, source: string | Uint8Array, options: RunOptions = {}): string {
  const { input = '', file = 'program', stackBytes, onOutput } = options;
  if (stackBytes !== undefined && !(stackBytes % 4 === 0 && stackBytes >= 2 ** 12 && stackBytes <= 2 ** 30)) {
    throw new RangeError(`stackBytes must be a multiple of 4 from 4 KiB to 1 GiB, not ${stackBytes}.`);
  }
  let written = '';
  const output = (text: string): void => {
    written += text;
    onOutput?.(text);
  };
  const scheme = new Scheme(heap, {
    input: new Source('input', input),
    output,
    errorOutput: output,
    commandLine: [file],
    stackBytes,
  });
  try {
    scheme.load(source, file);
  } catch (error) {
    if (!(error instanceof SchemeExit && error.status === 0)) throw error;
  } finally {
    scheme.dispose();
  }
  return written;
}
