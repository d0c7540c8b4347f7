import { TricolorError } from '@tricolor/heap';

/** A collector broke one of the rules that all collectors share. */
export class ConformanceError extends TricolorError {
  override name = 'ConformanceError';
}

/** The heap's errors go on to advise the program, which here has done nothing wrong. This keeps what has happened. */
export function withoutAdvice(error: unknown): unknown {
  if (!(error instanceof TricolorError) || error instanceof ConformanceError) return error;
  const facts = error.message.replace(
    / (Was a bare|Run with checked|Keep it in a root|Drop some data).*/s,
    '',
  );
  return new ConformanceError(`${error.name}: ${facts}`);
}

/** The error for a case that a collector has failed. */
export function blame(collector: string, name: string, cause: unknown): ConformanceError {
  const detail = (withoutAdvice(cause) as Error | null)?.message ?? String(cause);
  return new ConformanceError(
    `${collector} fails "${name}": the test's program keeps every rule, so the fault is in the collector. ${detail}`,
    { cause },
  );
}

export function expectTrue(condition: boolean, complaint: string): void {
  if (!condition) throw new ConformanceError(complaint);
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (!Object.is(actual, expected))
    throw new ConformanceError(`${what} is ${actual}, and should be ${expected}.`);
}

export function expectThrow(kind: new () => Error, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (error instanceof kind) return;
    throw error;
  }
  throw new ConformanceError(`A call should have thrown ${kind.name}.`);
}
