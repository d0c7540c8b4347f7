import { TricolorError } from '@tricolor/heap';

/** A collector broke one of the rules that all collectors share. */
export class ConformanceError extends TricolorError {
  override name = 'ConformanceError';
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
