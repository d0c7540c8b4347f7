import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Interruption extends Error {
  override name = 'Interruption';
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super('Interrupted.');
    this.exitCode = 128 + constants.signals[signal];
  }
}

const controller = new AbortController();

/** Aborts with an `Interruption`. */
export const interrupted = controller.signal;

/** From now on, Ctrl-C ends the process that is being measured, and leaves this one time to save. */
export function catchInterruptions(): void {
  for (const signal of SIGNALS) process.once(signal, () => controller.abort(new Interruption(signal)));
}
