/* The standard streams, without the event loop: a Scheme program waits for its input and its output. */
import { readSync, writeSync } from 'node:fs';
import { SchemeError, SchemeExit } from '../errors';
import { encodingOf } from '../syntax/encoding';

/** What a shell reports for a process whose reader went away. */
const BROKEN_PIPE_STATUS = 141;

export function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(descriptor, bytes, done));
}

/** Returns a function that gives the next piece of standard input, or '' at its end. */
export function standardInput(beforeWaiting: () => void): () => string {
  const buffer = Buffer.alloc(65_536);
  let decoder: TextDecoder | undefined;
  return (): string => {
    beforeWaiting();
    for (;;) {
      const bytes = buffer.subarray(
        0,
        patiently(() => readSync(0, buffer)),
      );
      decoder ??= new TextDecoder(encodingOf(bytes));
      const text = decoder.decode(bytes, { stream: bytes.length > 0 });
      if (text !== '' || bytes.length === 0) return text;
    }
  };
}

/** A stream that the parent process made non-blocking refuses to wait, so this does the waiting. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code === 'EPIPE') throw new SchemeExit(BROKEN_PIPE_STATUS);
      if (code !== 'EAGAIN') throw new SchemeError(`a standard stream failed: ${message}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
