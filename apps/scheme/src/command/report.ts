import { type Heap, OutOfMemoryError } from '@tricolor/heap';
import { SchemeError, SchemeSyntaxError } from '../errors';

const MAX_MESSAGE_CHARS = 2000;

/** The line for a failure of the program. Any other error is a bug of ours, and is thrown on. */
export function describeFailure(error: unknown): string {
  if (error instanceof OutOfMemoryError) return `error: ${error.message} The option --heap sets both.\n`;
  if (error instanceof SchemeSyntaxError) return `${error.message}\n`;
  if (!(error instanceof SchemeError)) throw error;
  const { message } = error;
  return `error: ${message.length > MAX_MESSAGE_CHARS ? `${message.slice(0, MAX_MESSAGE_CHARS)} …` : message}\n`;
}

export function describeStats(heap: Heap, collector: string, elapsedMs: number): string {
  const { collections, fullCollections, totalPauseMs, maxPauseMs, heapBytes, usedBytes } = heap.stats();
  const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;
  return [
    `collector    ${collector}`,
    `time         ${elapsedMs.toFixed(0)} ms`,
    `collections  ${collections} (${fullCollections} full)`,
    `pauses       ${totalPauseMs.toFixed(1)} ms in all, ${maxPauseMs.toFixed(1)} ms at most`,
    `heap         ${mebibytes(heapBytes)}, ${mebibytes(usedBytes)} in use at the end\n`,
  ].join('\n');
}
