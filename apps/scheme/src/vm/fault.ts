import type { Ref } from '@tricolor/heap';
import { SchemeError } from '../errors';

/**
 * An error that the program may handle. The machine turns it into an error object, and raises that.
 * The irritants are bare references, so nothing may allocate between the throw and the machine's catch.
 */
export class Fault extends SchemeError {
  /** The procedure that refused. */
  who?: string;

  constructor(
    message: string,
    readonly irritants: readonly Ref[] = [],
    readonly kind: 'error' | 'file' | 'read' = 'error',
  ) {
    super(message);
  }
}

export function refuse(expected: string, actual: Ref, who?: string): never {
  const fault = new Fault(`expected ${expected}, but got`, [actual]);
  fault.who = who;
  throw fault;
}
