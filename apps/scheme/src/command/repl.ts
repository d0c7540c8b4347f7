import { isatty } from 'node:tty';
import { SchemeExit } from '../errors';
import type { Scheme } from '../scheme';
import { readForm } from '../syntax/reader';
import type { Source } from '../syntax/source';
import { describeFailure } from './report';
import { writeAll } from './streams';

/** Reads, evaluates and prints until the input ends. Returns the exit status: piped input fails if a form did. */
export function repl(scheme: Scheme, input: Source): number {
  const interactive = isatty(0);
  let failed = false;
  const attempt = (action: () => void): boolean => {
    try {
      action();
      return true;
    } catch (error) {
      if (error instanceof SchemeExit) throw error;
      scheme.output.flush();
      writeAll(2, describeFailure(error));
      failed = true;
      return false;
    }
  };

  for (let ended = false; !ended; ) {
    if (interactive) scheme.output.write('> ');
    const wasRead = attempt(() => {
      const form = readForm(input);
      ended = form === undefined;
      if (form === undefined) return;
      const succeeded = attempt(() => {
        for (const result of scheme.evaluate(form)) scheme.output.write(`${result}\n`);
      });
      if (!succeeded) attempt(() => scheme.unwind());
    });
    // The rest of a line that could not be read would only give more errors.
    if (!wasRead) input.takeLine();
  }
  if (interactive) scheme.output.write('\n');
  return Number(failed && !interactive);
}
