import type { Address } from '@tricolor/heap/collector';
import { nodeProcess } from '../node';

/** Without `Atomics.waitAsync`, a timer looks this often. */
const POLL_MS = 10;

type WaitAsync = (words: Int32Array, index: number, value: number) => { value: unknown };

/** What a thread does for a heap when it is not inside a call to it. */
export interface Chores {
  poll(): void;
  /** The thread is ending. */
  exit(): void;
}

/** One listener serves all heaps of a thread, since Node warns of more than ten. */
let atExit: Set<Chores> | undefined;

/**
 * Has an idle thread answer stops from its event loop, each time that the word at `signal` changes. It keeps no
 * process alive. Returns the function that ends it.
 */
export function watchFromEventLoop(words: Int32Array, signal: Address, chores: Chores): () => void {
  const { waitAsync } = Atomics as { waitAsync?: WaitAsync };
  let watching = true;
  const look = (): void => {
    if (!watching) return;
    const seen = Atomics.load(words, signal);
    try {
      chores.poll();
    } catch {
      // There is no caller to tell. The thread's next call meets the same error, and the stopper has its timeout.
    }
    const changed = waitAsync?.(words, signal, seen).value;
    if (changed instanceof Promise) changed.then(look);
    else (setTimeout(look, changed === undefined ? POLL_MS : 0) as { unref?(): void }).unref?.();
  };
  (setTimeout(look, 0) as { unref?(): void }).unref?.();

  if (atExit === undefined) {
    atExit = new Set();
    nodeProcess()?.once('exit', () => {
      for (const each of atExit ?? []) each.exit();
    });
  }
  atExit.add(chores);
  return (): void => {
    watching = false;
    atExit?.delete(chores);
    Atomics.notify(words, signal);
  };
}
